#include "core/machine/backup_store.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, CommissionsOverTcp) {
    const Simulator simulator({"--still"});
    const QString link = " --link " + simulator.link();
    const QJsonDocument found = ctl("scan --json" + link).json();
    EXPECT_EQ(std::tuple(found[2]["station"].toInt(), found[2]["model"].toString(), found[0]["firmware"].toString()),
              std::tuple(5, "R7G4HML3-6-PA1J", "1.00"));
    EXPECT_THAT(ctl("info --station 03" + link).out, Says("R7G4HML3-6-STYVS1"));
    EXPECT_EQ(ctl("alarms --station 03 --clear --json" + link).json()["cmd_stat"].toInt(), 4);
    EXPECT_THAT(ctl("read --station 03 -o a.r7.toml" + link).err, Says("output.range"));

    ctl("set a.r7.toml input.angle_span=180");
    EXPECT_THAT(ctl("write a.r7.toml --dry-run" + link).out, Says("270.00°  ->  180.00°"));
    EXPECT_THAT(ctl("write a.r7.toml" + link, 2).err, Says("--yes"));

    ctl("diff a.r7.toml" + link, 1);
    EXPECT_THAT(ctl("write a.r7.toml --yes --trace" + link).err,
                Says("03 42 00 00 7F 00 00 21 00 00 00 06 00 02 01 02 46 50"));
    ctl("diff a.r7.toml" + link);

    const QStringList rows = rowsOf(ctl("monitor --station 03 --count 3" + link));
    ASSERT_EQ(rows.size(), 4);
    EXPECT_EQ(rows[0], "time,input,output,status,missed");
    EXPECT_EQ(rows[3].section(',', 1, 1), "7500");
    EXPECT_EQ(ctl("backups --json").json().array().size(), 1);
    ctl("restore --station 03 --yes" + link);
    EXPECT_EQ(ctl("read --station 03 --json" + link).json()["parameters"]["input.angle_span"].toDouble(), 270);
}

TEST_F(Ctl, WhatALinkCannotReachIsNamedNeverPassedOver) {
    const Simulator simulator;
    const QString link = " --link " + simulator.link();
    ctl("new STYVS1 -o a.r7.toml");
    EXPECT_EQ(ctl("diff a.r7.toml --json" + link, 1).json()["unread"].toArray().size(), 12);
    EXPECT_THAT(ctl("write a.r7.toml --yes" + link, 2).err, AllOf(Says("input.direction"), Says("--partial")));
    EXPECT_THAT(ctl("write a.r7.toml --yes --partial" + link).err, Says("input.direction"));
    EXPECT_THAT(ctl("write a.r7.toml --yes --station 04" + link, 2).err, Says("The file is for a STYVS1"));
    EXPECT_THAT(ctl("monitor --station 05 --count 1" + link).err, Says("factory defaults are assumed"));
    EXPECT_EQ(rowsOf(ctl("monitor --station 05 --count 1 --data-type speed" + link))[0], "time,speed,status,missed");
    EXPECT_THAT(ctl("do test-output --station 03 --value 1 --yes" + link, 2).err, Says("--file"));
}

TEST_F(Ctl, AWriteThatIsKilledIsFlaggedAndCanBeRestoredOrFinished) {
    for (const bool finishIt : {false, true}) {
        Simulator simulator({"--fault", "hang@w2"});
        const QString link = " --link " + simulator.link();
        putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=4 common.lowpass=2Hz"));

        QProcess writer;
        start(writer, "write a.r7.toml --yes --timeout 60000" + link);
        awaitMessage(writer, "[2/4]");
        simulator.command("04.load0=1"); // by now, or soon, the second write hangs
        writer.kill();
        finish(writer);
        simulator.command("recover");

        QProcess flush; // takes the fault if the kill came first
        start(flush, "do cancel-monitor-output --station 04 --channel 0 --yes --timeout 1000" + link);
        finish(flush);
        simulator.command("recover");

        const Result half = ctl("read --station 04" + link);
        EXPECT_THAT(half.err, AllOf(Says("was interrupted"), Says("r7ctl restore")));
        EXPECT_EQ(parseParameterFile(half.out).file.values,
                  valuesOf(lc2(), "ch0.averaging=2 ch1.averaging=16 common.lowpass=2kHz common.excitation=5V"));

        ctl((finishIt ? "restore --yes --finish" : "restore --yes") + link);
        const Result whole = ctl("diff a.r7.toml --json" + link, finishIt ? 0 : 1);
        EXPECT_EQ(whole.json()["differences"].toArray().size(), finishIt ? 0 : 3);
        EXPECT_THAT(whole.err, testing::Not(Says("interrupted")));
    }
}

TEST_F(Ctl, ExitStatusTellsRestoredFromPartlyWritten) {
    Simulator simulator({"--fault", "refusal@w2", "--replug", "1000"});
    const QString link = " --link " + simulator.link();
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=4"));
    EXPECT_THAT(ctl("write a.r7.toml --yes" + link, 3).err, Says("restored and verified"));
    simulator.command("fault lost-answer");
    EXPECT_THAT(ctl("do auto-zero --station 04 --channel 0 --yes --timeout 1000" + link, 4).err,
                Says("result is unknown"));
    simulator.command("fault unplug@w2");
    EXPECT_THAT(ctl("write a.r7.toml --yes" + link, 4).err,
                AllOf(Says("may be partly written"), Says("r7ctl restore")));
    ctl("scan" + link, 3);
}

TEST_F(Ctl, AWriteThatReachesNothingClaimsNothing) {
    const Simulator simulator;
    putFile("a.r7.toml", fileOf(pa1j(), 5, "position.min=5 position.max=50 position.reset_value=5"));
    const Result result = ctl("write a.r7.toml --partial --yes --link " + simulator.link());
    EXPECT_THAT(result.out, AllOf(Says("no value was confirmed"), Says("neither set nor confirmed: 3"),
                                  Not(Says("matches")), Not(Says("Nothing to change"))));
}

} // namespace
} // namespace r7::test
