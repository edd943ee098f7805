#include "tests/ui/trend/trend_fixture.h"

#include <QToolButton>

namespace r7::test {
namespace {

using testing::AllOf;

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

} // namespace
} // namespace r7::test
