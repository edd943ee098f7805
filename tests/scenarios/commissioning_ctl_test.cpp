// Calibrations, checks and the report's verdict, through r7ctl and our own controller block.
#include "tests/cli/commissioning/commissioning.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commissioning, TheExampleMachineIsFinishedUntilItsExcitationChanges) {
    ctl("write m --partial --yes" + link());
    for (const int station : {3, 5}) {
        const QString path = "m/" + hex(station) + ".r7.toml";
        machine_.keyIn(station, loadParameterFile(folder_.path(path)).file.values);
        ctl("checklist --tick all " + path + link());
    }
    EXPECT_THAT(stand(4, link()), AllOf(Says("open none"), Says("Channel 1 · Span adjustment: not done")));

    machine_.move(3, "shaft", 33);
    ctl("do angle-offset --station 03 --yes --into m/03.r7.toml" + link());
    EXPECT_EQ(ctl("show m/03.r7.toml --json").json()["parameters"]["input.angle_offset"], 33);
    calibrate(0);
    ctl("mark m/04.r7.toml ch1.zero not-needed");
    ctl("mark m/04.r7.toml ch1.span done-elsewhere");
    checkScale();
    for (const QString& options : {link(), QString()}) {
        EXPECT_EQ(stand(3, options) + stand(4, options) + stand(5, options),
                  "finished none finished passed finished none ");
    }
    EXPECT_THAT(firstPage(), AllOf(Says("PASS"), Says("marked as not needed"), Not(Says("NOT FINISHED"))));

    ctl("set m/04.r7.toml common.excitation=2.5V");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("outdated and must be repeated: Channel 0 · Zero"));
    EXPECT_THAT(stand(4, link()), AllOf(Says("open outdated"), Says("Channel 0 · Span adjustment: outdated")));
    EXPECT_THAT(firstPage(), AllOf(Says("from 5 V to 2.5 V"), Says("NOT FINISHED"), Not(Says("PASS"))));
    EXPECT_THAT(contentOf(folder_.path("r.html")), Says("Its result was: PASS"));
    ctl("checklist m/04.r7.toml" + link());
}

TEST_F(Commissioning, AReplacementStartsAgainAndItsReviewSaysSo) {
    ctl("write m/04.r7.toml --yes" + link());
    calibrate(0);
    machine_.swapModules();

    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("still needs these calibrations: Channel 0 · Zero"));
    EXPECT_THAT(stand(4, {}), Says("Channel 0 · Zero adjustment: not done"));
}

TEST_F(Commissioning, ARehearsalNeitherCountsNorDisplacesTheRealUnit) {
    ctl("write m --yes --link sim:");
    ctl("checklist m/05.r7.toml", 1);

    ctl("checklist m/05.r7.toml --tick all" + link());
    ctl("write m --yes --link sim:");
    EXPECT_EQ(stand(5, {}), "finished none ");
    EXPECT_THAT(firstPage(), AllOf(Says("12 entered by hand"), Not(Says("SIMULATED"))));
}

TEST_F(Commissioning, ASimulatorThatWasMetStaysOneOverAWatchLink) {
    const Simulator simulator({"--still"});
    ctl("checklist m/03.r7.toml --link " + simulator.link(), 1);
    const QString watch = " --link " + simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289";
    ctl("checklist m/03.r7.toml --tick all" + watch);
    ctl("mark m/03.r7.toml angle-offset done-elsewhere" + watch);

    EXPECT_EQ(stand(3, watch), "finished none ");
    EXPECT_THAT(firstPage(), Says("Finished (simulated)"));
    EXPECT_THAT(stand(3, {}), AllOf(Says("not confirmed"), Says("not done yet")));
}

} // namespace
} // namespace r7::test
