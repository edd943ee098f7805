// The Calibrate tab.
#include "tests/ui/driver.h"

namespace r7::test {
namespace {

class Calibrate : public testing::Test, protected Driver {
protected:
    void start(int row) {
        connectTo("sim:?still");
        clickRow("stations", row);
        openSteps();
    }

    void moveTo(const QString& control, const QString& value, const QString& reading) {
        type("sim." + control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    void run(const QString& action, const QString& label) {
        answer(label);
        click("do." + action);
        shows("step.result", label);
    }
};

TEST_F(Calibrate, OffsetAndSpanFromTwoPositions) {
    window.files().create(styvs1());
    start(0);
    moveTo("shaft", "27", "27.00°");
    run("angle-offset", "Capture angle offset");
    shows("step.result", "Before: 27.00°. After: 0.00°.");
    EXPECT_EQ(station().draft().values.at("input.angle_offset"), Value(2700)); // or the next write would undo it
    clickRow("steps", 1);
    moveTo("shaft", "162", "135.00°");
    click("do.angle-span");
    confirmWrite();
    EXPECT_EQ(settingsOf(3).at("input.angle_span"), Value(13500));
    EXPECT_EQ(station().draft().values, settingsOf(3));
}

TEST_F(Calibrate, TeachingAllowsForAnActiveTableAndLeavesTheModuleAlone) {
    start(0);
    const ParameterSet active = valuesOf(styvs1(), "input.linearization=[[0,0],[50,100],[100,110]]");
    station().edit({}, [&](ParameterFile& file) { file.values = active; });
    click("tool.write");
    confirmWrite();
    clickRow("steps", 2);
    for (const auto& [shaft, reading, value] :
         {std::array{"27", "20.00 %", "5"}, {"54", "40.00 %", "40"}, {"108", "80.00 %", "90"}}) {
        moveTo("shaft", shaft, reading);
        type("teach.value", value);
    }
    click("teach.finish");
    click("fit.use");
    EXPECT_EQ(station().draft().values.at("input.linearization"),
              Value(Table{{1000, 500}, {2000, 4000}, {4000, 9000}}));
    EXPECT_EQ(settingsOf(3), merged(styvs1().defaults(), active));
}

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

} // namespace
} // namespace r7::test
