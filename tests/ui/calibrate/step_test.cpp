#include "tests/ui/commission_fixture.h"
#include "tests/ui/keeping_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commission, UndoingACaptureSaysThatTheModuleKeepsIt) {
    openStep(0, 0);
    move("shaft", 48, "48.0");
    run("angle-offset", "Capture angle offset", "0.00°");
    press(Qt::Key_Z, Qt::ControlModifier);
    shows("notices", "undone in the file only");
}

TEST_F(Commission, ACalibrationStopsAtSettingsThatHaveChangedAndCanBeStartedAgain) {
    openStep(1, 0);
    move("load0", 0, "2.00 %");
    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    move("load0", 0, "1.00 %");

    run("zero", "Zero adjustment", "Nothing was sent");
    run("zero", "Zero adjustment", "After: ≈ 0.00 %");
}

TEST_F(Keeping, ABrokenWireIsNotCalledSteady) {
    connectTo("sim:?still");
    openSteps();
    click("sim.input-broken");
    shows("step.steadiness", "which is its limit");

    answer("Cancel");
    click("do.angle-offset");
    EXPECT_THAT(lastQuestion, testing::AllOf(Says("-15.00 %"), Says("overwritten")));
}

} // namespace
} // namespace r7::test
