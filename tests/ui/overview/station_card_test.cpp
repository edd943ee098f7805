#include "tests/ui/overview/overview_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Overview, AFaultShowsInTheListTheHeaderAndTheCard) {
    connect();
    clickRow("stations", 1);
    machine.move(3, "input-broken", 1);
    shows("stations", "Dancer arm, STYVS1, Input out of range (assumed bit)");

    click("showOverview");
    shows("overview.summary", "Fault at station 03.");
    const QPoint button = find("next.03")->mapToGlobal(QPoint());
    shows("card.03", "Terminals to check: 7 (S1), 8 (S2), 9 (S3), 14 (R1), 5 (R2), 12 (IO), 13 (ICOM).");
    click("card.03");
    shows("live.condition", "a synchro wire or, at -15 %, the 4 to 20 mA loop");

    machine.move(3, "input-broken", 0);
    shows("live.condition", "No fault seen");
    press(Qt::Key_F12);
    shows("card.03", "No fault seen");
    EXPECT_EQ(find("next.03")->mapToGlobal(QPoint()), button);
}

TEST_F(Overview, TrippedAlarmsAreNotNormal) {
    connect();
    clickRow("stations", 2);
    shows("live.2", "Normal");

    type("alarm.position_setpoint_a", "-100");
    type("alarm.position_setpoint_b", "-200");

    shows("live.condition", "Alarm A tripped, Alarm B tripped. Position has passed the upper setpoint. Terminals to "
                            "check: 8 (OCA), 9 (OCB). Calculated from setpoints that are not confirmed");
    shows("live.2", "Fault");
    shows("stations", "Alarm A tripped");
}

TEST_F(Overview, AnOutputIsInPercentUntilItsRangeIsConfirmed) {
    connect();
    shows("card.03", "Output|≈ 0.00 %");
    EXPECT_THAT(textOf("card.03"), Says("until this is confirmed: Output range"));
    EXPECT_EQ(session().live.spool()->stations().at(3)->channels().at(1).bestScale().unit, "%");

    clickRow("stations", 0);
    press(Qt::Key_F7);
    tickChecklist();
    shows("live.1", "≈ 4.000 mA");
    choose("output.range", 2);
    shows("live.1", "≈ 0.00 %");
}

} // namespace
} // namespace r7::test
