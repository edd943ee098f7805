#include "tests/ui/at_work_fixture.h"
#include "tests/ui/calibrate/calibrate_fixture.h"

namespace r7::test {
namespace {

TEST_F(Calibrate, TrimsTheOutputFromTheMeter) {
    start(0);
    clickRow("steps", 4);
    click("step.arm");
    for (const auto& [end, meter] : {std::pair{"0", "-9.950"}, {"100", "9.970"}}) {
        click(QString("trim.drive") + end);
        shows("sim.meter0", meter);
        type(QString("trim.meter") + end, meter);
    }
    click("do.trim-output");
    confirmWrite();
    shows("sim.meter0", "-10.000 V");
    shows("step.result", "Gain: done. Before: 1.0000. After: 1.0040.");
    EXPECT_EQ(session().store.journal(station().module->device.identity).back().measured, "-9.95 … 9.97 V");
}

TEST_F(Calibrate, ALoadCellWithAPartialLoad) {
    start(1);
    choose("channel", 1);
    moveTo("load1", "0", "-1.50 %");
    run("zero", "Zero adjustment");
    clickRow("steps", 1);
    moveTo("load1", "20", "20.60 %");
    click("do.weigh");
    shows("step.result", "Test weight: Type a number");

    type("weigh.weight", "２０ kg", false);
    type("weigh.full", "100", false);
    type("weigh.unit", "kg", false);
    EXPECT_TRUE(find("do.weigh")->property("primary").toBool());
    run("weigh", "Span adjustment");
    EXPECT_THAT(lastQuestion, Says("Channel 1: 20.60 % becomes 20.00 kg (20.00 %)."));
    shows("step.result", "After: 20.00 kg");
}

TEST_F(Calibrate, AnEncodersCommands) {
    start(2);
    clickRow("steps", 1);
    type("preset.value", "-4321");
    EXPECT_TRUE(find("do.preset")->property("primary").toBool());
    run("preset", "Preset");
    EXPECT_THAT(lastQuestion, Says("Position becomes -4321."));
    clickRow("steps", 2);
    run("latch", "Latch");
    shows("step.reading", "-4321");
    clickRow("steps", 4);
    shows("step.obstacle", "Outputs by MECHATROLINK-III");
}

TEST_F(AtWork, AMetersReadingEndsWithTheSettingsThatItDescribes) {
    openStep(0, 4);
    type("trim.meter0", "-9.95", false);
    openTab(0);
    type("output.gain", "1.01");
    click("tool.write");
    confirmWrite();
    openSteps();
    find("trim.meter0");
    EXPECT_EQ(textOf("trim.meter0"), "");
}

} // namespace
} // namespace r7::test
