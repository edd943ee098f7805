// Redraws and dragging, against plain QCustomPlot.
#include "core/curve/shapes.h"
#include "tests/bench/bench.h"
#include "ui/linearization/curve_chart.h"
#include "ui/trend/trend_plot.h"
#include "ui/window/main_window.h"

#include <QtTest/QTest>

#include <qcustomplot.h>

namespace r7::bench {
namespace {

constexpr std::int64_t million = 1'000'000;

void show(QWidget& widget) {
    widget.resize(1200, 600);
    widget.show();
    std::ignore = QTest::qWaitForWindowExposed(&widget);
}

/// The real trend widget, showing all of a recording on shared axes as the baseline does.
struct OurChart {
    OurChart(const QString& path, std::int64_t samples, const std::function<void(std::span<const Reading>)>& also = {})
        : recording(NoisySource::start(path)) {
        NoisySource().feed(*recording, samples, also);
        plot.setRecording(recording.get());
        show(plot);
    }

    /// The range shifts a little each time, so that nothing could come from a cache.
    void redraw() {
        view.from = ++shifts % 7 * NoisySource::cycle;
        view.width = recording->end();
        plot.redraw();
    }

    std::unique_ptr<Recording> recording;
    ui::TrendView view{.shown = {{4, "total"}, {4, "ch0"}, {4, "ch1"}}, .units = Units::Counts, .stacked = false};
    ui::TrendPlot plot{view};
    int shifts = 0;
};

class FirstPaint : public QObject {
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            QTimer::singleShot(0, this, [] { std::_Exit(0); });
        }
        return false;
    }
};

} // namespace

QJsonObject trendSpeed(const QString& folder) {
    ui::applyTheme("light");
    const std::vector<Channel> channels = channelsOf(lc2(), {});
    std::array<QVector<QCPGraphData>, 3> points;
    OurChart large(folder + "/large", 10 * million, [&](std::span<const Reading> batch) {
        for (std::size_t c = 0; c < points.size(); ++c) {
            for (const Reading& reading : batch) {
                points[c].push_back(
                    {toSeconds(reading.sample.time), static_cast<double>(channels[c].read(reading.sample.payload))});
            }
        }
    });
    OurChart small(folder + "/small", million);
    QCustomPlot plain;
    for (int c = 0; c < 3; ++c) {
        plain.addGraph()->data()->set(std::exchange(points.at(c), {}), true);
        plain.graph(c)->setPen(QPen(ui::seriesColor(c), 1));
    }
    plain.rescaleAxes();
    show(plain);

    // A live chart redraws many times in a row, so each is timed in bursts of its own.
    std::array<std::vector<double>, 3> bursts;
    for (int round = 0; round < 5; ++round) {
        bursts[0].push_back(medians(21, {[&] { large.redraw(); }})[0]);
        bursts[1].push_back(medians(21, {[&] { small.redraw(); }})[0]);
        bursts[2].push_back(medians(3, {[&] { plain.replot(); }})[0]);
    }

    for (std::vector<double>& list : bursts) {
        std::ranges::sort(list);
    }

    const auto [ours, oursSmall, baseline] = std::array{bursts[0][2], bursts[1][2], bursts[2][2]};
    return {{"trend_speedup", baseline / ours},
            {"trend_growth", ours / oursSmall},
            {"trend_10m_ms", ours},
            {"trend_1m_ms", oursSmall},
            {"trend_baseline_ms", baseline}};
}

QJsonObject frameTimes(const QString& folder) {
    ui::applyTheme("light");
    OurChart trend(folder + "/frames", 10 * million);
    double worst = 0;
    for (Nanoseconds width = trend.recording->end(); width > 1'000'000; width /= 2) {
        trend.view.width = width;
        worst = std::max(worst, medians(7, {[&] { trend.plot.redraw(); }})[0]);
    }

    ui::CurveChart curve(true);
    const Table table = fitTable(sampleShape("sphere"), 32, true).table;
    curve.setTable(table);
    curve.setGhost(table);
    curve.setSpan(270);
    show(curve);

    const QPoint start = curve.pixelOf(table[10]);
    QTest::mousePress(curve.canvas(), Qt::LeftButton, {}, start);
    const double drag = medians(41, {[&, step = 0]() mutable {
                                    QTest::mouseMove(curve.canvas(), start - QPoint(0, 10 + ++step));
                                    QCoreApplication::processEvents(); // the queued replot
                                    QCoreApplication::processEvents(); // and the paint
                                }})[0];
    return {{"trend_frame_worst_zoom_ms", worst}, {"drag_frame_ms", drag}};
}

void paintOnce(bool baseline) {
    std::unique_ptr<QMainWindow> window;
    if (baseline) {
        window = std::make_unique<QMainWindow>();
        window->setCentralWidget(new QCustomPlot);
    } else {
        ui::applyAppearance();
        window = std::make_unique<ui::MainWindow>();
    }
    FirstPaint watcher;
    window->resize(1280, 760);
    qApp->installEventFilter(&watcher);
    window->show();
    QApplication::exec();
}

} // namespace r7::bench
