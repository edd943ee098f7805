#include "ui/trend/analysis_window.h"

#include "core/analysis/spectrum.h"
#include "ui/theme/chart_style.h"
#include "ui/trend/comparison_bar.h"
#include "ui/widgets/controls.h"

#include <qcustomplot.h>

namespace r7::ui {
namespace {

using namespace analysis;

QVector<double> toVector(const std::vector<double>& numbers) {
    return {numbers.begin(), numbers.end()};
}

QString titled(const QString& title, const QString& unit) {
    return unit.isEmpty() ? title : title + " (" + unit + ')';
}

class AnalysisWindow : public QDialog {
public:
    AnalysisWindow(QWidget* parent, std::function<const Recording*()> recording, const TrendView& view,
                   const ChannelKey& chosen, const std::function<void()>& measureFaster)
        : QDialog(parent), recording_(std::move(recording)), view_(view), comparison_(new ComparisonBar(view)),
          isLive_(measureFaster) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("analysis");

        setProperty("manual", "trends#find-the-noise");
        kinds_->setObjectName("analysis.kind");
        kinds_->setAccessibleName(Text::tr("Analysis"));
        kinds_->addItems({Text::tr("Spectrum"), Text::tr("Noise and averaging"), Text::tr("Rate of change"),
                          Text::tr("X-Y plot"), Text::tr("Over time")});
        channel_->setObjectName("analysis.channel");
        channel_->setAccessibleName(Text::tr("Channel"));
        other_->setAccessibleName("X");
        bool isSimulated = false;
        for (const TrendChannel& entry : channelsIn(*recording_())) {
            isSimulated = isSimulated || entry.info->simulated;
            if (!entry.channel.isStatus()) {
                keys_.push_back(entry.key);
                channel_->addItem(entry.title());
                other_->addItem("X: " + entry.title());
            }
        }
        setWindowTitle(isSimulated ? Text::tr("%1 (simulated)").arg(Text::tr("Analysis")) : Text::tr("Analysis"));
        channel_->setCurrentIndex(static_cast<int>((std::ranges::find(keys_, chosen) - keys_.begin()) %
                                                   std::max<std::ptrdiff_t>(1, std::ssize(keys_))));
        other_->setCurrentIndex((channel_->currentIndex() + 1) % std::max(1, other_->count()));
        stylePlot(*plot_);
        styleAxis(plot_->xAxis);
        styleAxis(plot_->yAxis);
        plot_->setMinimumHeight(160);
        plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        plot_->axisRect()->setRangeDrag(Qt::Horizontal);
        plot_->axisRect()->setRangeZoom(Qt::Horizontal);
        figures_->setObjectName("analysis.figures");
        rows_->setFixedHeight(140);
        faster_ = button(Text::tr("Measure faster to find hum"), "analysis.faster", this, measureFaster);
        QPushButton* compare = button(Text::tr("Compare with a recording…"), "analysis.compare", this, [this] {
            if (recording_() != nullptr) {
                attempt(caveats_, [this] { comparison_->choose(*recording_()); });
            }
        });
        for (QPushButton* each : {faster_, compare}) {
            each->setAutoDefault(false);
        }
        connect(comparison_, &ComparisonBar::changed, this, &AnalysisWindow::refresh);
        plot_->legend->setBrush(palette().base());
        plot_->legend->setBorderPen(Qt::NoPen);
        plot_->legend->setTextColor(colorOf(Tone::Plain));
        plot_->legend->setFont(scaledFont(0.9));
        plot_->setAutoAddPlottableToLegend(false);
        QVBoxLayout* content = column({row({kinds_, channel_, other_, stretch(), faster_, compare}), comparison_,
                                       card(column({plot_})), figures_, rows_, caveats_});
        content->setStretch(2, 1);
        content->setContentsMargins(14, 12, 14, 12);
        setLayout(content);
        resize(roomFor(*this, 880, 620));

        for (QComboBox* box : {kinds_, channel_, other_}) {
            connect(box, &QComboBox::currentIndexChanged, this, [this] {
                zoomed_ = false;
                refresh();
            });
        }
        connect(plot_, &QCustomPlot::mouseWheel, this, [this] { zoomed_ = true; });
        connect(plot_, &QCustomPlot::mouseDoubleClick, this, [this] {
            zoomed_ = false;
            refresh();
        });
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this] {
            if (range() != shown_) {
                refresh();
            }
        });
        timer->start(400);
        refresh();
    }

private:
    enum Kind { Tones, Spread, Rate, Pairs, Course };

    std::pair<Nanoseconds, Nanoseconds> range() const {
        const Nanoseconds end = recording_() != nullptr ? recording_()->end() : 0;
        return view_.following && !view_.cursors ? std::pair(end - view_.width, end)
                                                 : std::pair(view_.range().first, std::min(end, view_.range().second));
    }

    std::int64_t most() const {
        constexpr std::int64_t mostLive = 1 << 16; // which takes less than a frame
        return view_.following ? mostLive : mostSamples;
    }

    Signal signalAt(int index) const {
        return signalOf(*recording_(), view_.traceOf(keys_.at(index)), shown_.first, shown_.second, most());
    }

    /// What keeps it from being shown goes among the caveats of `first`.
    std::optional<Signal> secondSignal(Signal& first) const {
        try {
            auto second = comparison_->signalLike(*recording_(), view_.traceOf(keys_.at(channel_->currentIndex())),
                                                  shown_, most());
            if (second && second->scale.unit != first.scale.unit) {
                throw Error(ErrorCode::Usage,
                            Text::tr("%1 has this channel in another unit. Show the trend in percent or counts.")
                                .arg(comparison_->name()));
            }
            if (second && !second->caveats.empty()) {
                first.caveats.push_back(Text("%1: %2").arg(comparison_->name(), sentences(second->caveats)));
            }
            return second;
        } catch (const Error& error) {
            first.caveats.push_back(error.text());
            return std::nullopt;
        }
    }

    void refresh() {
        if (recording_() == nullptr || keys_.empty()) {
            return;
        }
        shown_ = range();
        Signal signal = signalAt(channel_->currentIndex());
        const int kind = kinds_->currentIndex();
        const std::optional<Signal> second = secondSignal(signal);
        plot_->clearPlottables();
        plot_->clearItems();
        plot_->legend->setVisible(second && kind != Pairs);
        rows_->setVisible(kind == Tones || kind == Spread);
        other_->setVisible(kind == Pairs);
        faster_->setVisible(isLive_ && signal.hidesMains());

        const Text own = signal.size() > 0 ? describe(noiseOf(signal.values), signal.scale)
                                           : Text::tr("There are no samples in this range.");
        figures_->setText(!second ? own
                                  : Text("%1: %2\n%3: %4")
                                        .arg(Text::tr("This trend"), own, comparison_->name(),
                                             describe(noiseOf(second->values), second->scale)));
        const QString name = titled(channel_->currentText(), signal.scale.unit);
        const auto drawBoth = [&](const auto& seriesOf, const QString& x, const QString& y) {
            addGraph(seriesOf(signal), x, y);
            if (second) {
                addGraph(seriesOf(*second), x, y);
            }
        };
        if (kind == Tones) {
            drawSpectra(signal, second);
        } else if (kind == Spread) {
            drawSpread(signal, second, name);
        } else if (kind == Rate) {
            drawBoth(rateOf, Text::tr("Elapsed (s)"), titled(Text::tr("Rate of change"), signal.scale.unit + "/s"));
        } else if (kind == Course) {
            drawBoth([](const Signal& each) { return Series{each.times, each.values}; }, Text::tr("Elapsed (s)"), name);
        } else {
            const Signal x = signalAt(other_->currentIndex());
            QCPGraph* dots = addGraph(pairsOf(x, signal), titled(other_->currentText().mid(3), x.scale.unit), name);
            dots->setLineStyle(QCPGraph::lsNone);
            dots->setScatterStyle({QCPScatterStyle::ssDisc, 3});
        }
        const QCPRange across = plot_->xAxis->range();
        plot_->rescaleAxes();
        plot_->yAxis->scaleRange(1.15,
                                 rows_->isHidden() ? plot_->yAxis->range().center() : plot_->yAxis->range().lower);
        if (kind == Pairs) {
            plot_->xAxis->scaleRange(1.1);
        }
        if (zoomed_) {
            plot_->xAxis->setRange(across);
        }
        plot_->replot(QCustomPlot::rpQueuedReplot);
        caveats_->say(Tone::Muted, sentences(signal.caveats));
    }

    /// The first that is drawn is this trend's, and the second the other recording's.
    QColor nameAndColor(QCPAbstractPlottable* drawn) {
        const int index = plot_->plottableCount() - 1;
        drawn->setName(index == 0 ? Text::tr("This trend").str() : comparison_->name());
        drawn->addToLegend();
        return seriesColor(index);
    }

    QCPGraph* addGraph(const Series& series, const QString& x, const QString& y) {
        QCPGraph* graph = plot_->addGraph();
        graph->setPen(QPen(nameAndColor(graph), 0));
        graph->setData(toVector(series.x), toVector(series.y));
        plot_->xAxis->setLabel(x);
        plot_->yAxis->setLabel(y);
        return graph;
    }

    /// In place, so that a live table stays where it was scrolled to.
    void list(const QStringList& titles, const std::vector<QStringList>& rows) {
        rows_->setColumnCount(static_cast<int>(titles.size()));
        rows_->setHeaderLabels(titles);
        while (rows_->topLevelItemCount() > std::ssize(rows)) {
            delete rows_->takeTopLevelItem(rows_->topLevelItemCount() - 1);
        }

        for (int i = 0; i < std::ssize(rows); ++i) {
            QTreeWidgetItem* item =
                i < rows_->topLevelItemCount() ? rows_->topLevelItem(i) : new QTreeWidgetItem(rows_);
            for (int column = 0; column < rows[i].size(); ++column) {
                item->setText(column, rows[i][column]);
            }
        }

        rows_->setColumnWidth(0, px(150));
        rows_->setColumnWidth(1, px(170));
        rows_->setColumnWidth(2, px(300));
    }

    void drawSpectra(Signal& signal, const std::optional<Signal>& second) {
        QStringList titles{Text::tr("Frequency"), Text::tr("Amplitude"), Text::tr("Possible cause")};
        std::vector<QStringList> rows = drawSpectrum(signal);
        if (second) {
            titles << Text::tr("Source", "of samples");
            for (QStringList& cells : rows) {
                cells << Text::tr("This trend");
            }
            for (const QStringList& cells : drawSpectrum(*second)) {
                rows.push_back(cells + QStringList{comparison_->name()});
            }
        }
        if (rows.empty() && signal.size() >= 32) {
            signal.caveats.push_back(Text::tr("No frequency stands out from the noise."));
        }
        list(titles, rows);
    }

    std::vector<QStringList> drawSpectrum(const Signal& signal) {
        const Spectrum spectrum = spectrumOf(signal);
        Series line{{}, spectrum.amplitudes};
        for (std::size_t bin = 0; bin < line.y.size(); ++bin) {
            line.x.push_back(spectrum.step * static_cast<double>(bin));
        }

        addGraph(line, titled(Text::tr("Frequency"), "Hz"), titled(Text::tr("Amplitude"), signal.scale.unit));
        for (const Peak& peak : std::span(spectrum.peaks).first(std::min<std::size_t>(3, spectrum.peaks.size()))) {
            auto* mark = new QCPItemText(plot_);
            mark->position->setCoords(peak.hz, peak.amplitude);
            mark->setPositionAlignment(Qt::AlignLeft | Qt::AlignBottom);
            mark->setText(QString::number(peak.hz, 'f', 2) + " Hz");
            mark->setFont(scaledFont(0.9));
            mark->setColor(colorOf(Tone::Plain));
        }
        return rowsOf(spectrum, signal.scale);
    }

    void drawHistogram(const Signal& signal, int alpha) {
        const Series bins = histogramOf(signal);
        auto* bars = new QCPBars(plot_->xAxis, plot_->yAxis);
        bars->setData(toVector(bins.x), toVector(bins.y), true);
        bars->setWidth(0.9 * (bins.x.size() > 1 ? bins.x[1] - bins.x[0] : std::abs(signal.scale.factor)));
        bars->setPen(Qt::NoPen);
        QColor color = nameAndColor(bars);
        color.setAlpha(alpha);
        bars->setBrush(color);
    }

    void drawSpread(Signal& signal, const std::optional<Signal>& second, const QString& name) {
        drawHistogram(signal, 255);
        if (second) {
            drawHistogram(*second, 150);
        }

        plot_->xAxis->setLabel(name);
        plot_->yAxis->setLabel(Text::tr("Samples"));
        for (const TrendChannel& entry : channelsIn(*recording_())) {
            if (entry.key == keys_.at(channel_->currentIndex())) {
                const std::vector<Smoothing> estimates = smoothingOf(signal, entry.info->file, entry.channel);
                list({Text::tr("Averaging"), Text::tr("Std. dev."), Text::tr("Delay")},
                     rowsOf(estimates, signal.scale));
                signal.caveats.push_back(
                    estimates.empty()
                        ? Text::tr("There is no estimate, because this channel's averaging count is unknown.")
                        : smoothingCaveat());
            }
        }
    }

    std::function<const Recording*()> recording_;
    const TrendView& view_;
    ComparisonBar* comparison_;
    bool isLive_;
    QPushButton* faster_ = nullptr;
    std::vector<ChannelKey> keys_;
    std::pair<Nanoseconds, Nanoseconds> shown_;
    bool zoomed_ = false;
    QComboBox* kinds_ = new QComboBox;
    QComboBox* channel_ = new QComboBox;
    QComboBox* other_ = new QComboBox;
    QCustomPlot* plot_ = new QCustomPlot;
    QLabel* figures_ = paragraph({}, Tone::Plain);
    QTreeWidget* rows_ = table({{}, {}, {}}, "analysis.rows");
    Message* caveats_ = new Message("analysis.caveats");
};

} // namespace

void showAnalysis(QWidget* parent, const std::function<const Recording*()>& recording, const TrendView& view,
                  const ChannelKey& channel, const std::function<void()>& measureFaster) {
    delete parent->findChild<QDialog*>("analysis");
    (new AnalysisWindow(parent, recording, view, channel, measureFaster))->show();
}

} // namespace r7::ui
