#include "tests/ui/at_work_fixture.h"
#include "tests/ui/calibrate/calibrate_fixture.h"
#include "tests/ui/commission_fixture.h"
#include "tests/ui/handover_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Calibrate, AnOutputNeedsArmingShowsABannerAndIsReleasedOnLeaving) {
    start(0);
    clickRow("steps", 3);
    type("output.value", "5");
    EXPECT_FALSE(find("do.test-output")->isEnabled());
    click("step.arm");
    click("do.test-output");
    shows("notices", "OUTPUT ACTIVE: 03 Test the analog output (5.000 V)");
    shows("live.1", "5.000 V");
    openTab(0);
    shows("live.1", "-10.000 V");
    EXPECT_TRUE(eventually([this] { return session().notices.all().empty(); }));
}

TEST_F(Calibrate, ClosingWaitsUntilTheMonitorOutputIsOff) {
    start(1);
    const Folder folder;
    station().save(folder.path("a.r7.toml"));
    clickRow("steps", 4);
    type("monitor.value", "77");
    click("step.arm");
    click("do.monitor-output");
    shows("live.1", "77.00 %");
    const std::shared_ptr<sim::Rack> rack = session().connection.rack();
    EXPECT_FALSE(window.close());
    ASSERT_TRUE(eventually([this] { return !window.isVisible(); }));
    const auto lock = rack->lock();
    EXPECT_EQ(wordAt(rack->find(4)->response(), 6), 4040);
}

TEST_F(Commission, AnOutputThatALostLinkLeavesOnIsNamedAndThenCancelled) {
    openStep(1, 4);
    type("monitor.value", "50", false);
    click("step.arm");
    click("do.monitor-output");
    shows("live.1", "50.00 %");
    machine.inject("unplug@1");
    shows("notices", "Reconnecting");
    clickRow("stations", 0);
    shows("notices", "Station 04: \"Channel 0 · Monitor output\" was not cancelled");
    shows("stations", "Output forced");

    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("Channel 0 · Monitor output"));

    machine.replug();
    shows("notices", "is cancelled now");
    clickRow("stations", 1);
    shows("live.1", "40.40 %");
    EXPECT_TRUE(session().stillForced().empty());
}

TEST_F(Handover, AtALogOffTheOutputIsReleasedBeforeTheHandlerReturns) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", 4);
    click("step.arm");
    type("monitor.value", "50", false);
    click("do.monitor-output");
    shows("live.1", "50.00 %");
    const auto rack = session().connection.rack();

    QTimer::singleShot(0, &window, [this] { window.abandon(); });
    QApplication::exec();

    const auto lock = rack->lock();
    EXPECT_EQ(channelsOf(lc2(), {}).at(1).read(rack->find(4)->response()), 4040);
}

TEST_F(AtWork, ADialogEndsATestOutput) {
    openStep(0, 3);
    type("output.value", "５Ｖ");
    click("step.arm");
    click("do.test-output");
    shows("live.1", "5.000 V");

    click("tool.report");
    shows("live.1", "-10.000 V");
    shows("notices", "ended because a dialog opened");
    click("report.close");
}

TEST_F(AtWork, ReleaseIsTheOneButtonAndStaysOnShow) {
    openStep(1, 4);
    type("monitor.value", "77");
    click("step.arm");
    click("do.monitor-output");
    shows("live.1", "77.00 %");
    for (const QString id : {"a", "b"}) {
        session().notices.post({id, ui::Tone::Bad, id, {}, false});
    }
    EXPECT_EQ(visible("do.cancel-monitor-output"), nullptr);

    click("notice.Release");
    shows("live.1", "40.40 %");
    EXPECT_TRUE(eventually([this] { return !session().isHolding(); }));
}

} // namespace
} // namespace r7::test
