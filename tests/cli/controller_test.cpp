// check-controller, the sample buffer and watch:// for a machine, through r7ctl.
#include "tests/cli/ctl.h"
#include "tests/support/relay.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, ChecksAController) {
    const Simulator simulator({"--abilities", "inputs,compact,identities", "--base", "0"});
    const QJsonDocument result = ctl("check-controller --json --link " + simulator.link() + "?base=0").json();
    EXPECT_TRUE(result["abilities"]["compact"].toBool());
    EXPECT_FALSE(result["abilities"]["samples"].toBool(true));
    EXPECT_THAT(ctl("check-controller --link " + simulator.link() + "?base=1", 3).out,
                Says("starts at register 0, not 1"));
}

TEST_F(Ctl, KeepsWithinItsRequestsOnAControllerWithoutAbilities) {
    const Simulator simulator({"--abilities", "none"});
    Relay relay(simulator.port(), std::chrono::milliseconds(0));
    const QString link = " --link " + relay.link();
    const auto requestsOf = [&](const QString& line) {
        const int before = relay.requests();
        ctl(line + link);
        return relay.requests() - before;
    };

    EXPECT_LE(requestsOf("scan"), 3 * 18);
    EXPECT_LE(requestsOf("read --station 03 -o a.r7.toml"), 36);
    ctl("set a.r7.toml input.angle_span=180");
    EXPECT_LE(requestsOf("write a.r7.toml --yes"), 110);
}

TEST_F(Ctl, ASnapshotHasConsecutiveCyclesThatTheLinkCouldNotCarry) {
    const Simulator simulator({"--cycle", "125us"});
    const QStringList rows = rowsOf(ctl("monitor --station 04 --snapshot 600 --link " + simulator.link()));
    ASSERT_EQ(rows.size(), 601);
    EXPECT_EQ(rows[600].section(',', 0, 0), "0.074875");
    EXPECT_EQ(rows.filter(QRegularExpression(",0$")).size(), 600);
}

TEST_F(Ctl, WatchesAMachineFromItsFilesAndWarnsOfAWrongAddress) {
    Simulator simulator({"--still"});
    const QString link = " --link watch://127.0.0.1:" + QString::number(simulator.port());
    putFile("m/3.r7.toml", fileOf(styvs1(), 3, ""));
    putFile("m/4.r7.toml", fileOf(lc2(), 4, ""));
    EXPECT_THAT(ctl("set m/3.r7.toml watch.register=41290").err, Says("41290 = holding register 1289"));
    ctl("set m/4.r7.toml watch.register=MW1299 units.ch0.unit=kg units.ch0.full=50");

    const Result watched = ctl("monitor --count 1 --units engineering --file m" + link);
    EXPECT_THAT(watched.err, testing::Not(Says("Check the address")));
    EXPECT_THAT(watched.out, AllOf(Says("04.ch0 (kg)"), Says(",135,-10,0,0,6465,20.2,24.25,0")));

    ctl("set m/4.r7.toml watch.register=MW1300");
    EXPECT_THAT(ctl("monitor --count 1 --file m" + link).err,
                AllOf(Says("sum of its channels"), Says("start at MW01299")));

    QProcess finder;
    start(finder, "find MW1286 --count 20 --duration 1000 --json" + link);
    awaitMessage(finder, "Now turn");
    simulator.command("03.shaft=200");
    awaitMessage(finder, "MW01289 moves");
    finder.terminate();
    EXPECT_EQ(finish(finder).out.count("\"moved\": true"), 1);
}

} // namespace
} // namespace r7::test
