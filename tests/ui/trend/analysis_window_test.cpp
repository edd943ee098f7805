#include "tests/ui/handover_fixture.h"
#include "tests/ui/trend/trend_fixture.h"

#include <QComboBox>
#include <QToolButton>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, TheSpectrumFindsTheSimulatorsHumAndABitTriggers) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    type("sim.hum", "2");
    openTab(3);
    shows("trend.channels", "04 Total|");
    click("trend.spectrum");
    shows("analysis.rows", "Likely mains hum, 50 Hz");
    choose("analysis.channel", 3);
    choose("analysis.kind", 1);
    shows("analysis.caveats", "This is an estimate");
    for (const int kind : {2, 3}) {
        choose("analysis.kind", kind);
    }
    find("analysis")->close();

    clickRow("stations", 0);
    for (const auto& [source, control] :
         {std::pair{"03 Input out of range", "sim.input-broken"}, {"03 Live data is lost", "sim.unplug"}}) {
        whenModal([this, source = source](QWidget*) {
            choose("trigger.source", find<QComboBox>("trigger.source")->findText(source, Qt::MatchStartsWith));
            type("trigger.after", "0.05");
        });
        click("trend.trigger");
        shows("trend.status", "Waiting for the trigger");
        click(control);
        shows("trend.message", "Triggered at");
        clickRow("stations", 1);
        EXPECT_TRUE(eventually([this] { return find<QToolButton>("trend.pause")->text() == "Pause"; }));
        clickRow("stations", 0);
    }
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

} // namespace
} // namespace r7::test
