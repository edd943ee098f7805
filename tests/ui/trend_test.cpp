// The trend: what is drawn, and its tools.
#include "tests/ui/driver.h"
#include "ui/trend/envelope.h"
#include "ui/trend/replay_window.h"
#include "ui/trend/trend_plot.h"

#include <QAction>
#include <QToolButton>

namespace r7::test {
namespace {

using testing::AllOf;

/// 40 s of zeros at 8 kHz, with one spike at 10 s and an outage from 20 to 30 s.
std::unique_ptr<Recording> spikeAndOutage(const QString& path) {
    auto recording = Recording::create(path, QDateTime::currentDateTimeUtc(), 0, false);
    recording->declare({{.model = &lc2(), .station = 4}});
    std::vector<Reading> readings;
    for (Nanoseconds time = 0; time <= 40 * oneSecond; time += 125'000) {
        readings.push_back({4, {time}, time <= 20 * oneSecond || time >= 30 * oneSecond});
        putField(readings.back().sample.payload, 6, 2, time == 10 * oneSecond ? 9000 : 0);
    }
    recording->add(readings);
    return recording;
}

TEST(TrendPlot, AOneSampleSpikeIsOnScreenAtAnyZoomAndAnOutageHasItsTrueLength) {
    const Folder folder;
    const auto recording = spikeAndOutage(folder.path("a"));
    ui::TrendView view{.shown = {{4, "ch0"}}, .units = Units::Counts};
    ui::TrendPlot plot(view);
    plot.setRecording(recording.get());
    plot.resize(892, 300);
    plot.show();
    for (view.width = 1'000'000; view.width < 20'000 * oneSecond; view.width *= 5) {
        view.from = 10 * oneSecond - view.width / 2;
        plot.redraw();
        const QImage image = plot.canvas()->grab().toImage();
        const QRect area = plot.scene().panes[0].area;
        int inked = 0;
        for (int x = area.center().x() - 15; x < area.center().x() + 15; ++x) {
            inked += image.pixelColor(x, area.top() + area.height() / 8) == ui::seriesColor(1) ? 1 : 0;
        }
        EXPECT_GT(inked, 0) << view.width;
    }
    view.from = 0;
    view.width = 40 * oneSecond;
    plot.redraw();
    EXPECT_NEAR(std::ranges::count_if(plot.scene().panes[0].curves[0].envelope.spans, &ui::Span::isEmpty), 200,
                2); // of 800 columns
}

class Trend : public testing::Test, protected Driver {
protected:
    Folder folder_;
};

TEST_F(Trend, ARecordingOpensWithoutALinkForCursorsUnitsAndExports) {
    spikeAndOutage(folder_.path("a.r7rec"));
    window.files().open({folder_.path("a.r7rec")});
    shows("trend.channels", "04 Channel 0|0.00 %|0.00|90.00");
    click("trend.cursors");
    shows("trend.status", "B − A = 13.33 s");
    const QRect area = find<ui::TrendPlot>()->scene().panes[0].area;
    drag(find("trend.chart"), {area.left() + area.width() / 3, 50}, {area.left() + area.width() / 8, 50});
    clickRow("trend.channels", 1);
    whenModal([this](QWidget*) {
        type("unit.name", "kg", false);
        type("unit.high", "500");
    });
    click("trend.ruler");
    shows("trend.channels", "0.00 kg|0.00|–|–|0.00|450.00");
    pickPath(folder_.path("a.csv"));
    find<ui::ReplayWindow>()->findChild<QAction*>("export.range")->trigger();
    shows("trend.message", "Exported");
    EXPECT_THAT(contentOf(folder_.path("a.csv")),
                AllOf(Says("ch0 (kg)"), Says("\r\n10.000000,0,450,0,0,"), testing::Not(Says("\r\n1.000000"))));
    for (const auto& [name, start] : {std::pair{"a.png", "\x89PNG"}, {"a.pdf", "%PDF"}}) {
        pickPath(folder_.path(name));
        find<ui::ReplayWindow>()->findChild<QAction*>("export.chart")->trigger();
        EXPECT_TRUE(contentOf(folder_.path(name)).startsWith(start));
    }
}

TEST_F(Trend, AcquiresWhilePausedOrHiddenButDrawsOnlyInSight) {
    connectTo("sim:?cycle=2ms");
    openTab(3);
    const auto* plot = find<ui::TrendPlot>();
    pickPath(folder_.path("a"));
    click("trend.record");
    click("trend.pause");
    openTab(0);
    const int redraws = plot->redraws();
    const Nanoseconds from = monotonicNow(); // the spool may still end before the recording began
    ASSERT_TRUE(eventually([&] { return session().live.spool()->end() > from + oneSecond / 4; }));
    EXPECT_EQ(plot->redraws(), redraws);
    openTab(3);
    click("trend.record");
    const auto recording = Recording::open(folder_.path("a.r7rec"));
    const Summary all = recording->stations().at(4)->summary(0, INT64_MAX);
    EXPECT_EQ(all.count, (all.last - all.first) / 2'000'000 + 1);
    EXPECT_EQ(recording->stations().at(4)->info().file.values, lc2().defaults());
}

TEST_F(Trend, ATriggerPausesTheChartAroundTheCrossing) {
    connectTo("sim:?still");
    openTab(3);
    shows("trend.channels", "135.00°");
    whenModal([this](QWidget*) {
        type("trigger.after", "0.05", false);
        type("trigger.level", "150");
    });
    click("trend.trigger");
    shows("trend.status", "Waiting for the trigger");
    type("sim.shaft", "200");
    shows("trend.message", "Triggered at");
    shows("trend.channels", "|135.00|199.99|");
    EXPECT_EQ(session().live.spool()->events().back().kind, Event::Kind::Trigger);
}

TEST_F(Trend, ATriggerThatGoesOnCountsAndItsListLeadsThere) {
    connectTo("sim:?still");
    openTab(3);
    shows("trend.channels", "135.00°");
    whenModal([this](QWidget*) {
        click("trigger.goesOn");
        type("trigger.level", "150");
    });
    click("trend.trigger");
    for (const char* count : {"Times triggered: 1", "Times triggered: 2"}) {
        type("sim.shaft", "160");
        shows("trend.status", count);
        shows("trend.channels", "|160.00°");
        type("sim.shaft", "135");
        shows("trend.channels", "|135.00°");
    }

    click("trend.history");
    shows("events.rows", "Input ≥ 150°");
    EXPECT_EQ(find("events.rows")->window(), &window);
    EXPECT_EQ(session().live.spool()->events().back().label().str(), "Input ≥ 150°");
    whenModal([this](QWidget*) { type("note.text", "<b>changed the roll"); });
    click("events.note");
    shows("events.rows", "<b>changed the roll");
    clickRow("events.rows", 0);
    EXPECT_EQ(find<QToolButton>("trend.pause")->text(), "Follow");
}

TEST_F(Trend, ASecondRecordingIsLaidOverTheFirst) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openTab(3);
    shows("trend.channels", "04 Total|");
    click("trend.spectrum");
    pickPath(sourcePath("tests/samples/format1.r7rec"));
    click("analysis.compare");
    shows("analysis.figures", "format1.r7rec: Mean");
    choose("analysis.kind", 4);
    type("compare.shift", "5000");
    shows("analysis.caveats", "Align it differently");
}

TEST_F(Trend, APolledLinkSaysThatHumMayHideAndMeasuresFaster) {
    const Simulator simulator({"--still", "--set", "04.hum=2", "--set", "04.ch0.averaging=2"});
    connectTo(simulator.watchLink("modbus") + "&model=LC2&holding=1299");
    openTab(3);
    shows("trend.channels", "Total|");
    click("trend.spectrum");
    choose("analysis.channel", 1);
    shows("analysis.caveats", "does not rule it out");
    shows("analysis.caveats", "cannot read the scaling");
    click("analysis.faster");
    shows("analysis.rows", "Likely mains hum, 50 Hz");
}

TEST(Chart, DrawsNoLineAcrossAWrapAtAnyZoomYetShowsASpike) {
    const Folder folder;
    const auto recording = Recording::create(folder.path("a"), QDateTime::currentDateTimeUtc(), 0, false);
    recording->declare({fileOf(styvs1(), 3, "input.angle_span=360")});
    for (int at = 0; at < 60'000; ++at) {
        Reading reading{3, {at * Nanoseconds{1'000'000}}};
        putField(reading.sample.payload, 4, 2,
                 at == 30'050 ? 900 : (10'000 + std::lround(50 * std::sin(at * 0.02))) % 10'000);
        recording->add({&reading, 1});
    }

    for (const Nanoseconds width : {oneSecond / 5, 3 * oneSecond, 60 * oneSecond}) {
        ui::Slice slice(*recording, 30 * oneSecond - width / 2, 30 * oneSecond + width / 2, 300);
        const ui::Envelope envelope = ui::envelopeOf(slice, {3, "input"});
        const auto covers = [&envelope](double value) {
            const auto has = [value](const ui::Span& span) { return span.low <= value && value <= span.high; };
            return std::ranges::any_of(envelope.spans, has) || std::ranges::any_of(envelope.others, has);
        };
        EXPECT_EQ(std::tuple(covers(5000), covers(900), covers(9990)), std::tuple(false, true, true)) << width;
    }
}

} // namespace
} // namespace r7::test
