// watch:// in each protocol, against r7sim on real sockets, and sharing a controller with another client.
#include "tests/cli/ctl.h"
#include "transport/open_link.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

class Watching : public Ctl, public testing::WithParamInterface<const char*> {
protected:
    static bool is(const QString& protocol) { return GetParam() == protocol; }
    /// The register with that number in the simulator's map.
    static QString at(int number) { return (is("hostlink") ? "DM" : "MW") + QString::number(number); }
    static QStringList serving(const QStringList& more = {}) {
        return QStringList{"--still"} + more +
               (is("modbus") ? QStringList() : QStringList{QString("--") + GetParam(), "0"});
    }
    static std::unique_ptr<Link> linkTo(const Simulator& simulator) {
        return openLink(parseLink(simulator.watchLink(GetParam()) + "&model=LC2&register=" + at(1299)),
                        {std::chrono::milliseconds(400)});
    }
};

INSTANTIATE_TEST_SUITE_P(Protocols, Watching, testing::Values("modbus", "memobus", "memobus-udp", "hostlink"),
                         [](const auto& each) { return QString(each.param).replace('-', '_').toStdString(); });

TEST_P(Watching, AMachineFromItsFilesWithWarningsAFinderAndALog) {
    Simulator simulator(serving());
    const QString link = " --link " + simulator.watchLink(GetParam());
    putFile("m/3.r7.toml", fileOf(styvs1(), 3, ""));
    putFile("m/4.r7.toml", fileOf(lc2(), 4, ""));
    ctl("set m/3.r7.toml watch.register=" + QString(is("hostlink") ? "W509" : "IW0509"));
    ctl("set m/4.r7.toml units.ch0.unit=kg units.ch0.full=50 watch.register=" + at(1299));

    const Result watched = ctl("monitor --count 2 --units engineering --trace --file m" + link);
    EXPECT_THAT(watched.err, AllOf(Not(Says("Check the address")), Says("Station 04: 6465 4040 2425")));
    EXPECT_THAT(watched.out, AllOf(Says(",135,-10,0,0,"), Says(",6465,20.2,24.25,0")));

    ctl("set m/4.r7.toml watch.register=" + at(1300));
    EXPECT_THAT(ctl("monitor --count 1 --file m" + link).err, AllOf(Says("sum of its channels"), Says("1299")));
    EXPECT_THAT(ctl("monitor --count 1" + link + "&model=LC2&register=" + at(20), 3).err, Says("Check"));

    QProcess finder;
    start(finder, "find " + at(1000) + " --count 500 --duration 1000 --json" + link);
    awaitMessage(finder, "Now turn");
    simulator.command("03.shaft=200");
    awaitMessage(finder, "1289 moves");
    finder.terminate();
    finish(finder);
}

TEST_P(Watching, NoDamagedReplyBecomesAValueAndTheNextReadWorks) {
    for (const QString fault :
         {"lost-request", "late-answer", "corrupt-bytes", "split-reply", "cut-reply", "dropped-connection"}) {
        Simulator simulator(serving({"--fault", fault + "@2"}));
        const auto link = linkTo(simulator);
        std::vector<Reading> readings;
        link->poll({3}, readings);
        try {
            link->poll({3}, readings);
            EXPECT_TRUE(is("memobus-udp") || fault == "split-reply" || fault == "dropped-connection")
                << fault.toStdString();
            EXPECT_EQ(readings.back().sample.payload, readings.front().sample.payload);
        } catch (const Error& error) {
            EXPECT_TRUE(error.isAnswerLost()) << error.what();
        }

        simulator.command("04.ch0.full_scale=5000");
        link->poll({3}, readings);
        EXPECT_EQ(channelsOf(lc2(), {}).at(1).read(readings.back().sample.payload), 2020) << fault.toStdString();
    }
}

TEST_P(Watching, HabitsCauseNoOutageAndWhatCannotWorkIsNamed) {
    std::vector<Reading> readings;
    for (const QString habit : {"closes-after-replies", "slow-listener", "register-limit"}) {
        const Simulator simulator(serving({"--fault", habit}));
        const auto link = linkTo(simulator);
        for (int poll = 0; poll < 100; ++poll) {
            link->poll({3}, readings);
        }
    }
    EXPECT_EQ(readings.size(), 300U);

    for (const auto& [fault, cause] :
         {std::pair{"wrong-transaction", is("hostlink") ? "does not belong" : "transaction number"},
          {"refused-reads", "refused"}}) {
        Simulator other(serving({"--fault", fault}));
        EXPECT_THAT(failure([&] { linkTo(other)->poll({3}, readings); }).text(), Says(cause));
    }
}

TEST_P(Watching, AnOutageIsAGapAndMonitoringGoesOn) {
    Simulator simulator(serving({"--replug", "1000"}));
    QProcess monitor;
    start(monitor,
          "monitor --timeout 200 --link " + simulator.watchLink(GetParam()) + "&model=LC2&register=" + at(1299));
    QByteArray rows;
    ASSERT_TRUE(eventually([&] { return (rows += monitor.readAllStandardOutput()).count('\n') > 1; }));
    simulator.command("fault unplug@1");
    awaitMessage(monitor, "Reconnecting");
    simulator.command("recover");
    awaitMessage(monitor, "The connection is restored");
    monitor.terminate();
    EXPECT_EQ(finish(monitor).status, 0);
}

} // namespace
} // namespace r7::test
