#include "tests/ui/connect/controller_fixture.h"
#include "tests/ui/handover_fixture.h"
#include "tests/ui/trend/trend_fixture.h"
#include "ui/trend/trend_plot.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(AtAController, TheCurrentStationIsTimedByTheCycleAndHasSnapshots) {
    connectTo(simulator_.link());
    const Track& track = *session().live.spool()->stations().at(3);
    ASSERT_TRUE(eventually([&] { return track.size() > 300; }));
    EXPECT_NEAR(track.at(290).time - track.at(289).time, (1 + track.at(290).missed) * 1e6, 5e5);

    openTab(3);
    pickPath(folder_.path("a.r7rec"));
    click("trend.snapshot");
    ASSERT_TRUE(eventually([this] { return QFileInfo::exists(folder_.path("a.r7rec")); }));
    EXPECT_GT(Recording::open(folder_.path("a.r7rec"))->stations().at(3)->size(), 250);
}

TEST_F(Handover, CursorsOutOfSightLeaveTheStatisticsToTheChart) {
    connectTo("sim:?still");
    openTab(3);
    shows("trend.channels", "03 Input|135.00°|135.00|135.00");
    click("trend.cursors");
    click("trend.pause");
    choose("trend.width", 0);
    shows("trend.status", "B − A");

    type("sim.shaft", "27");
    shows("trend.channels", "03 Input|27.00°|27.00|27.00");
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

} // namespace
} // namespace r7::test
