// Calibrations, checks and the report's verdict, through the window and our own controller block.
#include "tests/ui/commission_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commission, TheExampleMachineIsFinishedUntilItIsChangedOrSwapped) {
    press(Qt::Key_F6, Qt::ShiftModifier);

    click("review.write");
    shows("review.title", "all values that this connection can write");
    for (const int address : {3, 5}) {
        machine.keyIn(address, session().workspace.at(address)->draft().values);
    }
    click("review.checklist");
    tickChecklist();
    click("review.cancel");
    shows("stations", "Matches · 4 to do");

    openStep(0, 0);
    move("shaft", 0, "0.00 %");
    move("shaft", 48, "30.90 %");
    run("angle-offset", "Capture angle offset", "0.00 %");
    calibrateScale();
    choose("channel", 1);
    for (const int step : {0, 1}) {
        clickRow("steps", step);
        click("mark.unneeded");
        shows("step.status", "marked as not needed");
    }
    choose("channel", 0);
    takePoints();
    click("check.record");
    shows("step.result", "PASS");
    shows("stations", "Finished · Matches");
    EXPECT_THAT(firstPage(), AllOf(Says("PASS"), Not(Says("NOT FINISHED"))));

    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    EXPECT_THAT(firstPage(), AllOf(Says("1 differ"), Says("outdated"), Not(Says("PASS"))));
    shows("check.last", "from 5 V to 2.5 V");

    machine.swapModules();
    EXPECT_THAT(firstPage(), AllOf(Says("SIM90004"), Not(Says(">SIM00004")), Not(Says("Finished"))));
    EXPECT_TRUE(eventually([this] { return !textOf("stations").contains("Finished"); }));
}

TEST_F(Commission, PointsEndWithTheirUnitOfMeasureAndWithTheirModule) {
    calibrateScale();
    takePoints();
    click("tool.calculators");
    click("calc.remove");
    shows("step.result", "The unit was changed from kg to %");
    EXPECT_EQ(textOf("check.points") + textOf("check.tolerance"), "");

    clickRow("stations", 1); // or a field would take the key
    press(Qt::Key_Z, Qt::ControlModifier);
    takePoints();
    machine.swapModules();
    click("check.record");
    shows("step.result", "A different module");
    EXPECT_TRUE(eventually([this] { return textOf("check.points").isEmpty(); }));
}

TEST_F(Commission, SavingDoesNotStampValuesAsVerified) {
    clickRow("stations", 1);
    ASSERT_TRUE(eventually([this] { return station().proofs.contains("common.excitation"); }));
    const QDateTime read = station().proofs.at("common.excitation").time;
    station().set(lc2().parameter("ch0.averaging"), 2);
    station().setHistory({});

    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_TRUE(eventually([this] { return station().history.has_value(); }));
    EXPECT_EQ(station().proofs.at("common.excitation").time, read);
}

} // namespace
} // namespace r7::test
