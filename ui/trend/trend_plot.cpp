#include "ui/trend/trend_plot.h"

#include "core/platform/text_file.h"
#include "ui/theme/chart_style.h"
#include "ui/widgets/controls.h"

namespace r7::ui {
namespace {

constexpr int leftMargin = 78;
constexpr int rightMargin = 14;
constexpr Nanoseconds narrowest = 1'000'000;
constexpr Nanoseconds widest = oneSecond * 3600 * 24 * 14;

/// Seconds since the local midnight before the recording's start, so that ticks fall on round times of day.
double clockSeconds(const Recording& recording, Nanoseconds time) {
    return recording.start().toLocalTime().time().msecsSinceStartOfDay() / 1000.0 +
           toSeconds(time - recording.origin());
}

QString formatClock(double seconds, int decimals) {
    const auto perSecond = static_cast<qint64>(std::pow(10, decimals));
    const qint64 day = 86400 * perSecond;
    const qint64 ticks = (std::llround(seconds * static_cast<double>(perSecond)) % day + day) % day;
    const QString whole = QTime(0, 0).addSecs(static_cast<int>(ticks / perSecond)).toString("HH:mm:ss");
    return decimals == 0 ? whole : whole + '.' + QString::number(ticks % perSecond).rightJustified(decimals, '0');
}

/// Draws straight onto the window. QCustomPlot's own buffer would cost three more passes over every pixel.
class DirectPlot : public QCustomPlot {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QCPPainter painter(this);
        painter.fillRect(rect(), mBackgroundBrush);
        draw(&painter);
    }
};

class ClockTicker : public QCPAxisTickerTime {
protected:
    double getTickStep(const QCPRange& range) override {
        const double rough = range.size() / mTickCount;
        const double step =
            rough < 1 ? std::pow(10, std::floor(std::log10(rough))) * pickClosest(getMantissa(rough), {1, 2, 5, 10})
                      : pickClosest(rough, {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600, 86400,
                                            259200});
        decimals_ = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
        return step;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return formatClock(tick, decimals_);
    }

private:
    int decimals_ = 0;
};

/// One number alone gives no scale, so this takes finer steps until two fit, unless the pane has room for just one.
class ValueTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        double step = QCPAxisTicker::getTickStep(range);
        while (mTickCount > 1 && std::floor(range.upper / step) <= std::ceil(range.lower / step) &&
               step > range.size() / 4) {
            step = cleanMantissa(step * 0.45);
        }
        return step;
    }
};

} // namespace

QString clockText(const Recording& recording, Nanoseconds time, int decimals) {
    return formatClock(clockSeconds(recording, time), decimals);
}

class TrendPlot::Curves : public QCPLayerable {
public:
    explicit Curves(TrendPlot& owner) : QCPLayerable(owner.plot_, "main"), owner_(owner) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }

    void draw(QCPPainter* painter) override {
        if (owner_.recording_ == nullptr) {
            return;
        }
        const QList<QCPAxisRect*> rects = mParentPlot->axisRects();
        for (int i = 0; i < rects.size(); ++i) {
            owner_.scene_.panes.at(i).area = rects[i]->rect();
        }
        paintScene(*painter, owner_.scene_, *owner_.recording_, owner_.view_, owner_.pixelRatio_);
    }

private:
    TrendPlot& owner_;
};

TrendPlot::TrendPlot(TrendView& view) : view_(view), plot_(new DirectPlot) {
    plot_->setAttribute(Qt::WA_OpaquePaintEvent);
    stylePlot(*plot_);
    plot_->setObjectName("trend.chart");
    plot_->setAccessibleName(Text::tr("Trend"));
    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->plotLayout()->clear();
    plot_->plotLayout()->setRowSpacing(0);
    plot_->installEventFilter(this);
    new Curves(*this);
    connect(plot_, &QCustomPlot::beforeReplot, this, &TrendPlot::compose);
    setLayout(column({plot_}));
    setMinimumHeight(100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QWidget* TrendPlot::canvas() const {
    return plot_;
}

void TrendPlot::setRecording(const Recording* recording) {
    recording_ = recording;
    fixedRanges_.clear();
}

void TrendPlot::redraw() {
    compose();
    plot_->repaint();
}

void TrendPlot::compose() {
    ++redraws_;
    pixelRatio_ = plot_->devicePixelRatioF();
    plot_->setBufferDevicePixelRatio(pixelRatio_); // for the cached tick labels
    const int columns = std::max(1, qRound((plot_->width() - leftMargin - rightMargin) * pixelRatio_));
    scene_ = recording_ != nullptr ? composeScene(*recording_, view_, columns) : Scene{{Pane{.range = {0, 1}}}};
    arrangePanes();
}

void TrendPlot::arrangePanes() {
    QCPLayoutGrid& grid = *plot_->plotLayout();
    const int count = static_cast<int>(scene_.panes.size());
    while (grid.rowCount() > count) {
        grid.removeAt(grid.rowCount() - 1);
        grid.simplify();
    }

    while (grid.rowCount() < count) {
        auto* rect = new QCPAxisRect(plot_);
        grid.addElement(grid.rowCount(), 0, rect);
        rect->setAutoMargins(QCP::msNone);
        rect->axis(QCPAxis::atBottom)->setTicker(QSharedPointer<ClockTicker>::create());
        rect->axis(QCPAxis::atLeft)->setTicker(QSharedPointer<ValueTicker>::create());
        for (QCPAxis* axis : rect->axes()) {
            styleAxis(axis);
            axis->grid()->setLayer("grid");
            axis->setLayer("axes");
        }
    }

    for (int i = 0; i < count; ++i) {
        Pane& pane = scene_.panes[i];
        QCPAxisRect& rect = *plot_->axisRect(i);
        const bool last = i == count - 1;
        const int lanes = static_cast<int>(pane.curves.size()) * laneHeight;
        rect.setMargins({leftMargin, i == 0 ? 12 : 7, rightMargin, last ? 26 : 3});
        rect.setMinimumSize(0, pane.lanes ? lanes : 10);
        rect.setMaximumSize(QWIDGETSIZE_MAX, pane.lanes ? lanes : QWIDGETSIZE_MAX);
        if (!pane.curves.empty() && fixedRanges_.contains(pane.curves[0].title)) {
            pane.range = fixedRanges_[pane.curves[0].title];
        }

        QCPAxis& values = *rect.axis(QCPAxis::atLeft);
        values.setVisible(!pane.lanes);
        if (!pane.lanes) {
            values.setRange(pane.range.low, pane.range.high);
        }
        values.ticker()->setTickCount(std::clamp(plot_->height() / count / 35, 1, 6));

        QCPAxis& time = *rect.axis(QCPAxis::atBottom);
        time.setTickLabels(last);
        time.ticker()->setTickCount(std::max(2, plot_->width() / 150));
        if (recording_ != nullptr) {
            time.setRange(clockSeconds(*recording_, view_.from), clockSeconds(*recording_, view_.to()));
        }
    }
}

void TrendPlot::save(const QString& path) {
    // Painted into memory first, so that a failure leaves no half-written file.
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    redraw();

    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter writer(&buffer);
        writer.setResolution(plot_->logicalDpiX());
        writer.setPageSize(
            QPageSize(QSizeF(plot_->size()) / plot_->logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        plot_->toPainter(&painter);
    } else {
        plot_->grab().save(&buffer, "PNG");
    }
    writeFile(path, buffer.data());
}

Nanoseconds TrendPlot::timeAt(double x) const {
    return view_.from + std::llround((x - leftMargin) / (plot_->width() - leftMargin - rightMargin) *
                                     static_cast<double>(view_.width));
}

std::optional<std::size_t> TrendPlot::cursorAt(double x) const {
    for (std::size_t i = 0; view_.cursors && i < 2; ++i) {
        if (view_.cursors->at(i) >= timeAt(x - 8) && view_.cursors->at(i) <= timeAt(x + 8)) {
            return i;
        }
    }
    return std::nullopt;
}

void TrendPlot::zoom(double factor, Nanoseconds around) {
    const Nanoseconds width =
        std::clamp<Nanoseconds>(std::llround(static_cast<double>(view_.width) * factor), narrowest, widest);
    view_.from = around - std::llround(static_cast<double>(around - view_.from) * static_cast<double>(width) /
                                       static_cast<double>(view_.width));
    view_.width = width;
}

void TrendPlot::zoomValues(double factor, const QPoint& around) {
    for (const Pane& pane : scene_.panes) {
        if (pane.lanes || pane.curves.empty() || around.y() < pane.area.top() || around.y() > pane.area.bottom()) {
            continue;
        }
        const double pivot = std::lerp(pane.range.high, pane.range.low,
                                       static_cast<double>(around.y() - pane.area.top()) / pane.area.height());
        const Span range{pivot + (pane.range.low - pivot) * factor, pivot + (pane.range.high - pivot) * factor};
        if (range.high - range.low > 1e-5 && range.high - range.low < 1e12) {
            fixedRanges_[pane.curves[0].title] = range;
        }
    }
}

void TrendPlot::drag(double x) {
    drag_->moving = drag_->moving || std::abs(x - drag_->x) > 3;
    if (!drag_->moving) {
        return;
    }
    view_.following = false;
    if (drag_->cursor) {
        view_.cursors->at(*drag_->cursor) = std::clamp(timeAt(x), view_.from, view_.to());
    } else {
        view_.from = drag_->from - (timeAt(x) - timeAt(drag_->x));
    }
}

bool TrendPlot::pressKey(const QKeyEvent& event) {
    const int key = event.key();
    if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Plus ? 0.5 : 2, view_.from + view_.width / 2);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const Nanoseconds step = (key == Qt::Key_Left ? -view_.width : view_.width) / 10;
        const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
        view_.following = false;
        if (view_.cursors && (shift || event.modifiers().testFlag(Qt::ControlModifier))) {
            view_.cursors->at(shift ? 0 : 1) += step / 20;
        } else {
            view_.from += step;
        }
    } else {
        return false;
    }
    return true;
}

bool TrendPlot::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    const double x = event->isSinglePointEvent() ? static_cast<QSinglePointEvent*>(event)->position().x() : 0;
    if (type == QEvent::MouseButtonPress) {
        plot_->setFocus();
        drag_ = Drag{x, view_.from, cursorAt(x)};
        return true;
    }
    if (type == QEvent::MouseButtonRelease || (type == QEvent::MouseMove && !drag_)) {
        drag_.reset();
        plot_->setCursor(cursorAt(x) ? Qt::SplitHCursor : Qt::OpenHandCursor);
        return true;
    }

    if (type == QEvent::MouseMove) {
        drag(x);
    } else if (type == QEvent::MouseButtonDblClick) {
        fixedRanges_.clear();
    } else if (type == QEvent::Wheel) {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        const double factor = std::pow(0.75, wheel->angleDelta().y() / 120.0);
        if (x < leftMargin || wheel->modifiers().testFlag(Qt::ControlModifier)) {
            zoomValues(factor, wheel->position().toPoint());
        } else {
            zoom(factor, timeAt(x));
        }
    } else if (type != QEvent::KeyPress || !pressKey(*static_cast<QKeyEvent*>(event))) {
        return false;
    }

    emit viewChanged();
    return true;
}

} // namespace r7::ui
