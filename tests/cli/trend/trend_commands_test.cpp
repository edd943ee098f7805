#include "tests/cli/ctl.h"
#include "transport/open_link.h"

#include <QTcpSocket>
#include <QTimer>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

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

TEST_F(Ctl, RecordsEveryCycleAndExportsIt) {
    const QStringList rows = rowsOf(ctl("monitor --link sim:?cycle=125us --count 2000 --record a.r7rec"));
    ASSERT_EQ(rows.size(), 2001);
    EXPECT_TRUE(rows[0].startsWith("time,03.input,03.output,03.status,03.missed,04.total"));
    EXPECT_NEAR(rows[2000].section(',', 0, 0).toDouble() - rows[1].section(',', 0, 0).toDouble(), 1999 * 125e-6, 2e-6);
    ctl("export a.r7rec -o a.csv");
    const QStringList exported = QString(contentOf(folder_.path("a.csv"))).split("\r\n", Qt::SkipEmptyParts);
    ASSERT_EQ(exported.size(), rows.size());
    EXPECT_EQ(exported.last().section(',', 0, -2), rows.last());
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

TEST_F(Ctl, StopsPushingAPanelOffUnlessItIsToldToGoOn) {
    const Simulator simulator({"--fault", "drops-old-client"});
    QTcpSocket panel;
    int returns = 0;
    const auto comeBack = [&] {
        QTimer::singleShot(60 + 40 * (++returns % 3), &panel,
                           [&] { panel.connectToHost("127.0.0.1", simulator.port()); });
    };
    QObject::connect(&panel, &QTcpSocket::disconnected, &panel, comeBack);
    panel.connectToHost("127.0.0.1", simulator.port());
    ASSERT_TRUE(panel.waitForConnected());

    const QString line = "monitor --link " + simulator.watchLink("modbus") + "&model=LC2&holding=1299";
    QProcess monitor;
    start(monitor, line + " --record a.r7rec");
    ASSERT_TRUE(eventually([&] { return monitor.state() == QProcess::NotRunning; }));
    const Result stopped = finish(monitor);
    EXPECT_EQ(stopped.status, 3);
    EXPECT_THAT(stopped.err, AllOf(Says("operator panel"), Says("reconnect=always")));
    EXPECT_FALSE(ctl("export a.r7rec --json").json()["truncated"].toBool());

    returns = 0;
    start(monitor, line + "&reconnect=always");
    ASSERT_TRUE(eventually([&] { return returns > 8; }));
    monitor.terminate();
    EXPECT_EQ(finish(monitor).status, 0);
}

TEST_F(Ctl, NamesTheStationsThatGetNoLane) {
    const Simulator simulator({"--abilities", "samples,compact", "--base", "0"});
    const QString line = "monitor --interval 0 --count 20 --link " + simulator.link() + "?base=0";
    EXPECT_THAT(ctl(line).err, Says("only a few times a second: 04, 05"));
    EXPECT_THAT(ctl(line + " --station 04").err, Not(Says("lane")));
}

} // namespace
} // namespace r7::test
