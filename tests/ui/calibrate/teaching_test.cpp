#include "tests/ui/calibrate/calibrate_fixture.h"
#include "tests/ui/keeping_fixture.h"

namespace r7::test {
namespace {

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

TEST_F(Keeping, TaughtPointsOutliveTheLinkAndAreAskedAboutAtQuit) {
    teachOne();
    session().disconnectLink();

    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("taught points"));
    EXPECT_EQ(station().taught, (Table{{5000, 4000}}));
}

TEST_F(Keeping, PointsAreNotMixedAcrossANewOffset) {
    teachOne();
    clickRow("steps", 0);
    answer("Capture angle offset");
    click("do.angle-offset");
    shows("step.result", "done");

    clickRow("steps", 2);
    click("teach.finish");
    shows("step.result", "Angle offset 0.00° → 135.00°");
}

} // namespace
} // namespace r7::test
