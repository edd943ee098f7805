// r7ctl against controllers and adapters with habits, and against ones that hang.
#include "core/machine/backup_store.h"
#include "tests/cli/ctl.h"

#include <QTcpSocket>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

class Habit : public Ctl, public testing::WithParamInterface<const char*> {};
INSTANTIATE_TEST_SUITE_P(Controllers, Habit,
                         testing::Values("idle-close", "closes-after-replies", "slow-listener", "register-limit",
                                         "flaky-gateway"),
                         [](const auto& each) { return QString(each.param).replace('-', '_').toStdString(); });

TEST_P(Habit, NeedsNoOptionAndCausesNoOutage) {
    const Simulator simulator({"--fault", GetParam(), "--abilities", "none"});
    const QString link = " --link " + simulator.link() + "?unit=0";
    putFile("a.r7.toml",
            {.model = &styvs1(), .values = {{"input.linearization", allChanged(styvs1()).at("input.linearization")}}});

    ctl("write a.r7.toml --yes" + link);
    ctl("diff a.r7.toml" + link);
    const Result watched = ctl("monitor --count 4 --interval 130" + link);
    EXPECT_THAT(watched.err, Not(Says("Reconnecting")));
    EXPECT_THAT(watched.out, Not(Says(",,")));
}

TEST_F(Ctl, WhatCannotWorkIsNamedByItsCause) {
    for (const auto& [fault, cause] : {std::pair{"wrong-transaction", "transaction number"},
                                       {"refused-reads", "refused a read"},
                                       {"always-busy", "busy"}}) {
        const Simulator simulator({"--fault", fault});
        EXPECT_THAT(ctl("scan --timeout 1000 --link " + simulator.link(), 3).err,
                    AllOf(Says(cause), Not(Says("load"))));
    }

    const Simulator simulator({"--fault", "one-connection"});
    QTcpSocket panel;
    panel.connectToHost("127.0.0.1", simulator.port());
    ASSERT_TRUE(panel.waitForConnected());
    EXPECT_THAT(ctl("scan --timeout 1000 --link " + simulator.link(), 3).err, Says("only one connection"));
}

TEST_F(Ctl, AReplyThatLacksItsLastByteEndsAtTheTimeout) {
    const Simulator simulator({"--fault", "cut-reply@w2"});
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=4"));
    EXPECT_THAT(ctl("write a.r7.toml --yes --trace --timeout 1000 --link " + simulator.link()).err,
                Says("sent only 11 bytes"));
}

TEST_F(Ctl, AResponseWithAnAlarmIsNoSample) {
    const Simulator simulator({"--fault", "cmd-alarm"});
    const QString where = " --station 03 --link " + simulator.link();

    EXPECT_EQ(ctl("alarms --json" + where).json()["cmd_alm"].toInt(), 0xA);
    EXPECT_THAT(ctl("do teach --value 5 --assume defaults" + where, 3).err, Says("CMD_ALM A"));
    for (const char* interval : {"0", "10"}) {
        const Result watched = ctl(QString("monitor --duration 0.15 --interval ") + interval + where, 3);
        EXPECT_THAT(watched.err, Says("CMD_ALM A"));
        EXPECT_THAT(rowsOf(watched).value(1), Says(",,,,"));
    }
}

TEST_F(Ctl, WatchingNeverConnectsAStation) {
    const Simulator simulator({"--fault", "unconnected"});
    const Result result = ctl("monitor --station 03 --count 1 --trace --link " + simulator.link(), 3);
    EXPECT_THAT(result.err, AllOf(Says("no live data"), Not(Says("CONNECT command"))));
}

TEST_F(Ctl, AWriteThatReachesNothingClaimsNothing) {
    const Simulator simulator;
    putFile("a.r7.toml", fileOf(pa1j(), 5, "position.min=5 position.max=50 position.reset_value=5"));
    const Result result = ctl("write a.r7.toml --partial --yes --link " + simulator.link());
    EXPECT_THAT(result.out, AllOf(Says("no value was confirmed"), Says("neither set nor confirmed: 3"),
                                  Not(Says("matches")), Not(Says("Nothing to change"))));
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

TEST_F(Ctl, AReplacementNeverTakesAnotherLinesBackupUnasked) {
    const Simulator otherLine({"--set", "04.ch0.averaging=512"});
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch1.averaging=4"));
    ctl("write a.r7.toml --yes --link " + otherLine.link());

    const Simulator thisLine({"--fault", "swapped-module@1"});
    EXPECT_THAT(ctl("restore --replacement --station 04 --yes --timeout 1000 --link " + thisLine.link(), 2).err,
                AllOf(Says("serial SIM00004 on " + otherLine.link()), Says("r7ctl restore BACKUP")));
}

} // namespace
} // namespace r7::test
