#include "ui/linearization/curve_chart.h"

#include "core/curve/linearization.h"
#include "ui/theme/chart_style.h"
#include "ui/widgets/controls.h"

namespace r7::ui {
namespace {

constexpr double grabRadius = 10;

double percent(std::int64_t hundredths) {
    return static_cast<double>(hundredths) / 100;
}

void fill(QCPGraph* graph, const Table& table) {
    graph->data()->clear();
    for (const Point& point : table) {
        graph->addData(percent(point.x), percent(point.y));
    }
}

/// The lowest and highest `value` in each tenth of a percent, which is all that the eye can tell of a million rows.
template <class Value>
void fillThinned(QCPGraph* graph, std::span<const Datum> data, const Value& value) {
    std::vector<std::optional<std::pair<Datum, Datum>>> bins((highestPercent - lowestPercent) / 10 + 1);
    for (const Datum& row : data) {
        const Datum shown{row.x / 100, value(row) / 100};
        auto& bin = bins.at(static_cast<std::size_t>(row.x - lowestPercent) / 10);
        bin = !bin ? std::pair(shown, shown)
                   : std::pair(shown.y < bin->first.y ? shown : bin->first,
                               shown.y > bin->second.y ? shown : bin->second);
    }

    QVector<QCPGraphData> points;
    for (const auto& bin : bins) {
        if (bin) {
            points << QCPGraphData(bin->first.x, bin->first.y) << QCPGraphData(bin->second.x, bin->second.y);
        }
    }
    graph->data()->set(points);
}

QCPGraph* addGraph(QCustomPlot& plot, const Text& name, const QPen& line, const QCPScatterStyle& marks) {
    QCPGraph* graph = plot.addGraph();
    graph->setName(name);
    graph->setPen(line);
    graph->setLineStyle(line.style() == Qt::NoPen ? QCPGraph::lsNone : QCPGraph::lsLine);
    graph->setScatterStyle(marks);
    return graph;
}

} // namespace

CurveChart::CurveChart(bool editable) : plot_(new QCustomPlot) {
    const QColor accent = colorOf(Tone::Accent);
    const QColor base = QApplication::palette().base().color();
    stylePlot(*plot_);
    plot_->setObjectName("curve.chart");
    plot_->setAccessibleName(Text::tr("Linearization"));
    plot_->setMinimumSize(280, 220);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->setAutoAddPlottableToLegend(false);
    for (QCPAxis* axis : plot_->axisRect()->axes()) {
        styleAxis(axis);
    }

    plot_->xAxis->setLabel(Text::tr("Input X (%)"));
    plot_->yAxis->setLabel(Text::tr("Output Y (%)"));
    data_ = addGraph(*plot_, {}, Qt::NoPen, {QCPScatterStyle::ssDisc, seriesColor(1), 2});
    ghost_ = addGraph(*plot_, Text::tr("In the module"), QPen(colorOf(Tone::Muted), 1, Qt::DashLine), {});
    curve_ = addGraph(*plot_, Text::tr("File"), QPen(accent, editable ? 2 : 1),
                      {QCPScatterStyle::ssCircle, QPen(accent, 2), base, editable ? 9.0 : 6.0});
    chosen_ = addGraph(*plot_, {}, Qt::NoPen, {QCPScatterStyle::ssCircle, QPen(colorOf(Tone::Plain), 1.5), accent, 13});
    live_ = addGraph(*plot_, Text::tr("Live (signal chain assumed)"), Qt::NoPen,
                     {QCPScatterStyle::ssDiamond, QPen(base, 1), seriesColor(1), 14});
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range) { plot_->xAxis2->setRange(range * (span_ / 100)); });
    connect(plot_->yAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this](const QCPRange& range) {
        plot_->yAxis2->setRange(outputScale_.apply(range.lower), outputScale_.apply(range.upper));
    });

    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                [axis](const QCPRange& range) { axis->setRange(range.bounded(-18, 118)); });
    }

    if (editable) {
        for (QCPGraph* graph : {curve_, ghost_, live_}) {
            graph->addToLegend();
        }
        plot_->legend->setVisible(true);
        plot_->legend->setBorderPen(Qt::NoPen);
        plot_->legend->setBrush(Qt::NoBrush);
        plot_->legend->setTextColor(colorOf(Tone::Muted));
        plot_->legend->setFont(scaledFont(0.88));
        plot_->legend->setRowSpacing(0);
        plot_->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignBottom | Qt::AlignRight);
        plot_->setFocusPolicy(Qt::StrongFocus);
        plot_->installEventFilter(this);
    } else {
        addResidual();
    }

    setLayout(column({card(column({plot_}))}));
    plot_->parentWidget()->layout()->setContentsMargins(4, 4, 4, 4);
    resetZoom();
}

void CurveChart::addResidual() {
    auto* rect = new QCPAxisRect(plot_);
    plot_->plotLayout()->addElement(1, 0, rect);
    plot_->plotLayout()->setRowStretchFactor(1, 0.5);

    auto* margins = new QCPMarginGroup(plot_);
    for (QCPAxisRect* each : plot_->axisRects()) {
        each->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
    }

    for (QCPAxis* axis : rect->axes()) {
        styleAxis(axis);
        axis->grid()->setLayer("grid");
    }

    rect->setRangeDrag({});
    rect->setRangeZoom({});
    rect->axis(QCPAxis::atLeft)->setLabel(Text::tr("Error (%)"));
    rect->axis(QCPAxis::atLeft)->ticker()->setTickCount(3);
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), rect->axis(QCPAxis::atBottom),
            qOverload<const QCPRange&>(&QCPAxis::setRange));
    residual_ = plot_->addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft));
    residual_->setPen(QPen(seriesColor(1), 0));
}

QWidget* CurveChart::canvas() const {
    return plot_;
}

QPoint CurveChart::pixelOf(const Point& point) const {
    return QPointF(plot_->xAxis->coordToPixel(percent(point.x)), plot_->yAxis->coordToPixel(percent(point.y)))
        .toPoint();
}

void CurveChart::redraw() {
    fill(curve_, table_);
    fill(chosen_, selected_ >= 0 ? Table{table_[selected_]} : Table());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void CurveChart::setTable(const Table& table) {
    if (table == table_ || (drag_ && table == drag_->before)) {
        return;
    }
    drag_.reset();
    table_ = table;
    selected_ = std::min(selected_, static_cast<int>(table.size()) - 1);
    redraw();
}

void CurveChart::setGhost(const Table& table) {
    fill(ghost_, table);
    redraw();
}

void CurveChart::setData(std::span<const Datum> data) {
    fillThinned(data_, data, [](const Datum& row) { return row.y; });
    fillThinned(residual_, data, [this](const Datum& row) { return row.y - evaluate(table_, row.x); });
    const double reach = std::max(0.01, worstError(table_, data) / 100 * 1.25);
    residual_->valueAxis()->setRange(-reach, reach);
    redraw();
}

void CurveChart::setOperatingPoint(const std::optional<Datum>& point) {
    if (std::exchange(operatingPoint_, point) == point) {
        return;
    }
    live_->data()->clear();
    if (point) {
        live_->addData(point->x / 100, point->y / 100);
    }
    redraw();
}

void CurveChart::setOutputScale(const Scale& scale) {
    outputScale_ = scale;
    QCPAxis* axis = plot_->yAxis2;
    axis->setVisible(!scale.unit.isEmpty());
    axis->setLabel("Y (" + scale.unit + ')');
    axis->setRangeReversed(scale.factor < 0);
    axis->setRange(scale.apply(plot_->yAxis->range().lower), scale.apply(plot_->yAxis->range().upper));
}

void CurveChart::setSpan(double degrees) {
    span_ = degrees;
    plot_->xAxis2->setVisible(true);
    plot_->xAxis2->setLabel(Text::tr("Shaft angle (°)"));
    plot_->xAxis2->setRange(plot_->xAxis->range() * (span_ / 100));
    redraw();
}

void CurveChart::select(int index) {
    index = index < std::ssize(table_) ? index : -1;
    if (std::exchange(selected_, index) == index) {
        return;
    }
    redraw();
    emit selectionChanged(index);
}

void CurveChart::resetZoom() {
    plot_->xAxis->setRange(-18, 118);
    plot_->yAxis->setRange(-18, 118);
    redraw();
}

void CurveChart::removeSelected() {
    if (selected_ < 0) {
        emit refused(Text::tr("Select a point first."));
    } else if (table_.size() <= fewestPoints) {
        emit refused(Text::tr("A table needs at least 3 points. If you need no table, switch linearization off."));
    } else {
        Table table = table_;
        table.erase(table.begin() + selected_);
        emit edited(table);
    }
}

int CurveChart::pointAt(const QPointF& position) const {
    const auto distance = [&](const Point& point) { return QLineF(position, pixelOf(point)).length(); };
    const auto nearest = std::ranges::min_element(table_, {}, distance);
    return nearest != table_.end() && distance(*nearest) <= grabRadius ? static_cast<int>(nearest - table_.begin())
                                                                       : -1;
}

Point CurveChart::valueAt(const QPointF& position) const {
    const auto snapped = [this](double value) {
        return std::llround(value * 100 / static_cast<double>(snap_)) * snap_;
    };
    return {snapped(plot_->xAxis->pixelToCoord(position.x())), snapped(plot_->yAxis->pixelToCoord(position.y()))};
}

bool CurveChart::press(const QMouseEvent& event) {
    const int index = event.button() == Qt::LeftButton ? pointAt(event.position()) : -1;
    if (index < 0) {
        return false;
    }
    plot_->setFocus();
    select(index);
    drag_ = Drag{event.position(), table_};
    return true;
}

bool CurveChart::move(const QMouseEvent& event) {
    if (!drag_) {
        plot_->setCursor(pointAt(event.position()) >= 0 ? Qt::SizeAllCursor : Qt::ArrowCursor);
        return false;
    }

    const QPointF travel = event.position() - drag_->press;
    drag_->moving = drag_->moving || travel.manhattanLength() > 4; // a hand shakes a little when it clicks
    if (drag_->moving) {
        // The point follows the hand's travel; it does not jump to the pointer.
        const Point& start = drag_->before[selected_];
        table_[selected_] = constrained(table_, selected_,
                                        valueAt(QPointF(plot_->xAxis->coordToPixel(percent(start.x)),
                                                        plot_->yAxis->coordToPixel(percent(start.y))) +
                                                travel));
        redraw();
        emit dragged(table_);
    }
    return true;
}

bool CurveChart::addAt(const QPointF& position) {
    if (pointAt(position) >= 0 || !plot_->axisRect()->rect().contains(position.toPoint())) {
        return true;
    }

    try {
        if (table_.empty()) {
            throw Error(ErrorCode::Invalid, Text::tr("Switch linearization on first."));
        }
        Table table = table_;
        const std::size_t index = insertPoint(table, valueAt(position));
        emit edited(table);
        select(static_cast<int>(index));
    } catch (const Error& error) {
        emit refused(error.text());
    }
    return true;
}

bool CurveChart::pressKey(const QKeyEvent& event) {
    const int key = event.key();
    if (drag_) {
        if (key == Qt::Key_Escape) {
            table_ = std::exchange(drag_, std::nullopt)->before;
            redraw();
            emit dragged(table_);
        }
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeSelected();
    } else if ((key == Qt::Key_PageDown || key == Qt::Key_PageUp) && !table_.empty()) {
        select(std::clamp(selected_ + (key == Qt::Key_PageDown ? 1 : -1), 0, static_cast<int>(table_.size()) - 1));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        const Point centre = selected_ >= 0 ? table_[selected_] : Point{5000, 5000};
        plot_->xAxis->scaleRange(key == Qt::Key_Plus ? 0.7 : 1 / 0.7, percent(centre.x));
        plot_->yAxis->scaleRange(key == Qt::Key_Plus ? 0.7 : 1 / 0.7, percent(centre.y));
        redraw();
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down && selected_ >= 0) {
        const std::int64_t step = snap_ * (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
        Table table = table_;
        Point point = table[selected_];
        auto& moved = key == Qt::Key_Left || key == Qt::Key_Right ? point.x : point.y;
        moved += key == Qt::Key_Right || key == Qt::Key_Up ? step : -step;
        table[selected_] = constrained(table, selected_, point);
        emit edited(table);
    } else {
        return false;
    }
    return true;
}

bool CurveChart::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return move(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonDblClick:
        return addAt(static_cast<QMouseEvent*>(event)->position());
    case QEvent::KeyPress:
        return pressKey(*static_cast<QKeyEvent*>(event));
    case QEvent::Wheel:
        return drag_.has_value();
    case QEvent::MouseButtonRelease:
        if (const auto drag = std::exchange(drag_, std::nullopt)) {
            if (table_ != drag->before) {
                emit edited(Table(table_));
            }
            return true;
        }
        return false;
    default:
        return false;
    }
}

} // namespace r7::ui
