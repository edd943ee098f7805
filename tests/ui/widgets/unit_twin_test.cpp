#include "tests/ui/handover_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, SetpointsAndThePresetAreTypedInMillimetres) {
    connectTo("sim:?still");
    clickRow("stations", 2);
    EXPECT_EQ(visible("unit.alarm.position_setpoint_a"), nullptr);
    click("tool.calculators");
    type("calc.pulses", "1000", false);
    type("calc.diameter", "200");

    type("unit.alarm.position_setpoint_a", "500000");
    shows("row.alarm.position_setpoint_a", "3183099");
    type("alarm.position_hysteresis_a", "4000");
    shows("unit.alarm.position_hysteresis_a", "628.3");

    // Neither a thousand counts nor an unset value.
    for (const QString typo : {"1,000", ""}) {
        type("unit.alarm.position_setpoint_a", typo);
        shows("problem.alarm.position_setpoint_a", "not a number");
        QTest::keyClick(find("unit.alarm.position_setpoint_a"), Qt::Key_Escape);
        shows("unit.alarm.position_setpoint_a", "500000.0");
    }

    click("tool.write");
    shows("review.changes", "3183099 (500000.0 mm)");
    confirmWrite();
    EXPECT_EQ(settingsOf(5).at("alarm.position_setpoint_a"), Value(3183099));
    EXPECT_THAT(saveReport(), Says("500000.0 mm"));

    openSteps();
    clickRow("steps", 1);
    type("unit.preset.value", "628.3");
    shows("preset.value", "4000");
    answer("Preset");
    click("do.preset");
    shows("step.result", "After: 628.3 mm");

    click("tool.calculators");
    click("calc.remove");
    shows("step.reading", "4000");
}

} // namespace
} // namespace r7::test
