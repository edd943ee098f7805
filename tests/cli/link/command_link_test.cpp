#include "tests/cli/commissioning/commissioning.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, AConnectedModuleWithoutAFileIsNamed) {
    const Simulator simulator({"--still", "--fault", "not-a-simulator"});
    QDir(folder_.path()).mkdir("m");
    putFile("m/a.r7.toml", fileOf(styvs1(), 3, "input.angle_span=180"));
    const QString link = " --link " + simulator.link();

    for (const QString command : {"write m --yes", "diff m", "report m -o a.csv"}) {
        EXPECT_THAT(ctl(command + link).err,
                    testing::AllOf(Says("LC2 at 04"), Says("PA1J at 05"), Says("has no file")));
    }
    EXPECT_THAT(ctl("diff m/a.r7.toml" + link).err, testing::Not(Says("has no file")));
}

TEST_F(Commissioning, AForcedOutputIsNamedUntilItIsCancelled) {
    ctl("write m/04.r7.toml --yes" + link());
    ctl("do monitor-output --channel 1 --value 50 --keep" + scale());
    EXPECT_THAT(ctl("scan" + link()).err, AllOf(Says("Station 04"), Says("cancel-monitor-output --channel 1")));
    for (int twice = 0; twice < 2; ++twice) {
        EXPECT_THAT(ctl("do zero --channel 0 --force" + scale(), 3).err, Says("Channel 1 · Monitor output"));
    }
    EXPECT_THAT(stand(4, {}), Says("may still be on"));
    ctl("do cancel-monitor-output --channel 1" + scale());
    EXPECT_THAT(ctl("scan" + link()).err, Not(Says("Monitor output")));

    QProcess driver;
    start(driver, "do monitor-output --channel 0 --value 50 --duration 1000" + scale());
    awaitMessage(driver, "OUTPUT ACTIVE");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Not(Says("is cancelled now")));
    driver.kill();
    finish(driver);
    const auto channel0 = [&] {
        return rowsOf(ctl("monitor --count 1 --station 04" + link())).value(1).section(',', 2, 2);
    };
    EXPECT_EQ(channel0(), "5000");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("is cancelled now"));
    EXPECT_EQ(channel0(), "4040");
}

TEST_F(Ctl, TwoFilesForAStationAreNeverChosenBetween) {
    QDir(folder_.path()).mkdir("m");
    putFile("m/a.r7.toml", fileOf(lc2(), 4, ""));
    putFile("m/Copy of a.r7.toml", fileOf(lc2(), 4, ""));

    EXPECT_THAT(ctl("monitor --count 1 --station 04 --file m", 2).err, Says("Copy of a.r7.toml"));
}

} // namespace
} // namespace r7::test
