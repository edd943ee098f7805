#include "tests/cli/commissioning/commissioning.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commissioning, AWrongTargetIsRefusedBeforeAnythingIsSent) {
    ctl("new LC2 --station 09 -o other.r7.toml");
    const QString weigh = "do weigh --channel 0 --value 20,50,kg" + scale() + " --into ";
    EXPECT_THAT(ctl(weigh + "typo.r7.toml", 2).err, Says("typo.r7.toml"));
    EXPECT_THAT(ctl(weigh + "m/03.r7.toml --force", 2).err, Says("The file is for a STYVS1"));
    EXPECT_THAT(ctl(weigh + "other.r7.toml", 2).err, Says("for station 09"));
    EXPECT_THAT(stand(4, link()), Says("Channel 0 · Span adjustment: not done"));

    EXPECT_THAT(ctl(weigh + "other.r7.toml --force --duration 3").err,
                AllOf(Says("does not use --duration"), Not(Says("does not use --force"))));
    EXPECT_THAT(contentOf(folder_.path("other.r7.toml")), Says("kg"));
}

TEST_F(Commissioning, TheTargetsScalingIsUsedAndATareIsNamedAsTheCause) {
    machine_.keyIn(4, valuesOf(lc2(), "ch0.full_scale=2000"));
    ctl("set m/04.r7.toml ch0.full_scale=2000");
    machine_.move(4, "load0", 0);
    calibrate(0);

    machine_.move(4, "load0", 10);
    ctl("do auto-zero --channel 0 --file m" + scale());
    machine_.move(4, "load0", 40);
    EXPECT_THAT(ctl("do weigh --channel 0 --value 20,50,kg --into m/04.r7.toml" + scale(), 1).err,
                AllOf(Says("reads 15.00 kg, but should read 20.00 kg"), Says("off by 5.00 kg"), Says("Reset offset")));
    EXPECT_THAT(stand(4, link()), Says("the reading was wrong"));
}

TEST_F(Commissioning, ALostAnswerIsNotedAndOutdatesTheCheck) {
    calibrate(0);
    checkScale();
    machine_.inject("lost-answer");
    ctl("do auto-zero --channel 0" + scale(), 4);
    EXPECT_THAT(stand(4, link()), AllOf(Says("open outdated"), Says("result is unknown")));
}

TEST_F(Commissioning, ASpanThatIsWorkedOutOverAWatchLinkWaitsToBeEntered) {
    ctl("write m/03.r7.toml --partial --yes" + link());
    const QString watch = link().replace("m3", "watch") + "?model=STYVS1&holding=1289";
    ctl("do angle-span --into m/03.r7.toml" + watch);
    EXPECT_EQ(ctl("mark m/03.r7.toml --json").json()[1]["state"], "to_enter");

    ctl("checklist m/03.r7.toml --tick all" + watch);
    EXPECT_EQ(ctl("mark m/03.r7.toml --json").json()[1]["state"], "done");
}

TEST_F(Commissioning, WhatTheLinkStatesGoesBeforeTheFile) {
    const QString stated = " --station 05 --count 1 --file m" + link() + "?data_type=speed";
    EXPECT_EQ(rowsOf(ctl("monitor" + stated)).value(0), "time,speed,status,missed");
}

TEST_F(Ctl, ALostLinkWhileAnOutputIsDrivenIsNotPassedOver) {
    Simulator simulator({"--replug", "1000"});
    QProcess driver;
    start(driver,
          "do monitor-output --channel 0 --value 50 --yes --duration 1000 --station 04 --link " + simulator.link());
    awaitMessage(driver, "OUTPUT ACTIVE");
    simulator.command("fault unplug@1");
    driver.terminate();
    const Result result = finish(driver);
    EXPECT_EQ(result.status, 4);
    EXPECT_THAT(result.err, Says("may still be on"));
}

TEST_F(Ctl, BeingToldToEndReleasesADrivenOutput) {
    EXPECT_EQ(expectReleaseBy(&QProcess::terminate).status, 0);
}

TEST_F(Ctl, AnOutputLeftOnIsNamedByRestoreAndCancelledWithoutAQuestion) {
    const Simulator simulator({"--still"});
    const QString link = " --link " + simulator.link();
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=64"));
    ctl("write a.r7.toml --yes" + link);
    ctl("do monitor-output --station 04 --channel 0 --value 50 --keep --yes" + link);

    EXPECT_THAT(ctl("restore --station 04 --yes" + link).err, Says("To cancel it"));
    ctl("do cancel-monitor-output --station 04 --channel 0" + link);
    EXPECT_THAT(ctl("monitor --count 1 --station 04" + link).out, Says("4040"));
}

TEST_F(Ctl, CalibrationOnABadReadingIsRefusedWithTheFigures) {
    Simulator simulator({"--still", "--set", "03.input-broken=1", "--set", "04.load0=14.6"});
    const QString link = " --yes --link " + simulator.link();

    EXPECT_THAT(ctl("do angle-offset --station 03" + link, 3).err,
                AllOf(Says("-15.00 %"), Says("Input out of range"), Says("--force")));
    EXPECT_EQ(ctl("read --json --station 03 --link " + simulator.link())
                  .json()["parameters"]["input.angle_offset"]
                  .toDouble(),
              0);
    EXPECT_THAT(ctl("do span --station 04 --channel 0" + link, 3).err,
                AllOf(Says("16.02 %"), Says("100.00 %"), Says("cannot be undone")));
    ctl("do span --station 04 --channel 0 --force" + link);
}

TEST_F(Ctl, PointsTaughtUnderAnotherOffsetAreNotMixedIn) {
    Simulator simulator({"--still", "--set", "03.shaft=30"});
    const QString where = " --station 03 --yes --assume defaults --link " + simulator.link();
    ctl("do teach --value 10 -o p.csv" + where);
    ctl("do angle-offset" + where);
    simulator.command("03.shaft=90");

    EXPECT_THAT(ctl("do teach --value 50 -o p.csv" + where, 2).err, Says("Angle offset 0.00° → 30.00°"));
    EXPECT_EQ(contentOf(folder_.path("p.csv")), "X (%),Y (%)\r\n11.11,10.00\r\n");
}

TEST_F(Ctl, AnOutputIsNeverDrivenOnAnUnreadRangeWithoutSayingSo) {
    const Simulator simulator;
    putFile("a.r7.toml", fileOf(styvs1(), 3, "output.range=4..20mA output.zero_scale=0 output.full_scale=10000"));
    EXPECT_THAT(ctl("do test-output --station 03 --value 20 --file a.r7.toml --link " + simulator.link(), 2).err,
                AllOf(Says("cannot read these settings"), Says("4 … 20 mA"), Says("--yes")));
}

} // namespace
} // namespace r7::test
