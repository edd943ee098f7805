#include "tests/ui/at_work_fixture.h"
#include "tests/ui/handover_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, AScaleIsWeighedCheckedAndGivenRoundNumbers) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openSteps();
    load("0", "2.00 %");
    answer("Zero adjustment");
    click("do.zero");
    shows("step.result", "After: 0.00 %");
    EXPECT_TRUE(eventually([this] { return window.focusWidget() == find("do.zero"); }));
    clickRow("steps", 1);
    load("40", "38.40 %");
    type("weigh.weight", "20", false);
    type("weigh.full", "50", false);
    type("weigh.unit", "kg", false);
    answer("Span adjustment");
    click("do.weigh");
    shows("live.1", "20.000 kg");

    clickRow("steps", 5);
    for (const auto& [percent, reading, applied] :
         {std::array{"20", "10.000 kg", "10"}, {"60", "30.000 kg", "30"}, {"20.04", "10.020 kg", "10"}}) {
        load(percent, reading);
        ASSERT_TRUE(eventually([this] { return station().steadiness(station().channels().at(1)).spread == 0; }));
        type("check.applied", applied);
    }
    type("check.tolerance", "0.05", false);
    click("check.record");
    shows("step.result", "As left · PASS: largest error 0.020 kg, hysteresis 0.020 kg");

    click("tool.calculators");
    clickRow("calc.list", 1);
    type("calc.step", "0.01", false);
    shows("calc.result", "Channel 0 · Full scale: 5000");
    click("calc.use");
    confirmWrite();
    shows("live.1", "10.02 kg");
    EXPECT_THAT(saveReport(), AllOf(Says("PASS"), Says("38.40 %,20.000 kg,\"Test weight 20 kg, full load 50 kg")));
}

TEST_F(AtWork, ACheckIsAskedAboutUntilItIsSavedAndThenStaysOnShow) {
    openStep(1, 5);
    takePoint("0", "2.00 %");
    shows("steps", "Not saved yet");
    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("accuracy check"));
    click("tool.report");
    shows("report.leftOut", "check at station 04 is not saved");
    click("report.close");

    takePoint("40", "40.40 %");
    type("check.tolerance", "1 %", false);
    click("check.record");
    shows("steps", "Not passed");
    clickRow("stations", 0);
    clickRow("stations", 1);
    shows("check.points", "40.00 %|40.40 %|0.40 %");
    EXPECT_FALSE(station().hasLoosePoints());
}

} // namespace
} // namespace r7::test
