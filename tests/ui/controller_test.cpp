// The window at a controller: its check, every cycle, snapshots, and watching a machine from its files.
#include "tests/ui/driver.h"

#include <QTcpSocket>

namespace r7::test {
namespace {

class AtAController : public testing::Test, protected Driver {
protected:
    Simulator simulator_{{"--still"}};
    Folder folder_;
};

TEST_F(AtAController, TheConnectDialogChecksIt) {
    click("start.connect");
    type("connect.host", "127.0.0.1:" + QString::number(simulator_.port()), false);
    click("connect.check");
    shows("check.abilities", "Buffers every cycle|Yes");
    shows("check.rules", "The answer's number is set last|OK");
    click("check.close");
    click("connect.cancel");
}

TEST_F(AtAController, TheCurrentStationIsTimedByTheCycleAndHasSnapshots) {
    connectTo(simulator_.link());
    const Track& track = *session().live.spool()->stations().at(3);
    ASSERT_TRUE(eventually([&] { return track.size() > 300; }));
    EXPECT_NEAR(track.at(290).time - track.at(289).time, (1 + track.at(290).missed) * 1e6, 5e5);

    openTab(3);
    pickPath(folder_.path("a.r7rec"));
    click("trend.snapshot");
    ASSERT_TRUE(eventually([this] { return QFileInfo::exists(folder_.path("a.r7rec")); }));
    EXPECT_GT(Recording::open(folder_.path("a.r7rec"))->stations().at(3)->size(), 250);
}

TEST_F(AtAController, TheFinderGivesAFileItsRegisters) {
    window.files().create(lc2());
    connectTo("watch://127.0.0.1:" + QString::number(simulator_.port()));
    shows("next", "Find the registers");
    click("next");
    type("finder.first", "MW1286");
    shows("finder.message", "Now turn");

    simulator_.command("04.load1=60");
    shows("finder.rows", "Moved");
    clickRow("finder.rows", 15);
    choose("finder.channel", 2);
    click("finder.use");
    clickRow("stations", 0);
    shows("registers.conversion", "MW01299 = holding register 1299");
    shows("live.1", "40.40 %");
}

TEST_F(AtAController, WatchesAKeyenceControllerFromTheDialog) {
    const Simulator keyence({"--still", "--hostlink", "0"});
    press(Qt::Key_F3);
    clickRow("connect.kind", 2);
    type("connect.host", parseLink(keyence.watchLink("hostlink")).place().mid(8), false);
    choose("option.protocol", 3);
    choose("option.model", 1);
    type("connect.register", "MW1299", false);
    click("connect.go");
    shows("connect.problem", "like DM100");

    type("connect.register", "DM1299", false);
    click("connect.go");
    ASSERT_TRUE(eventually([this] { return session().isConnected(); }));
    clickRow("stations", 0);
    shows("live.1", "40.40 %");
}

TEST_F(AtAController, StopsAndAsksWhenItSeemsToPushAPanelOff) {
    simulator_.command("fault drops-old-client");
    connectTo(simulator_.link());
    QTcpSocket panel;
    for (int round = 0; round < 40 && session().isConnected(); ++round) {
        panel.abort();
        panel.connectToHost("127.0.0.1", simulator_.port());
        QTest::qWait(40 + 30 * (round % 3));
    }
    ASSERT_FALSE(session().isConnected());

    panel.abort();
    click("notice.There is no other client: connect again");
    EXPECT_TRUE(eventually([this] { return session().isConnected(); }));
}

} // namespace
} // namespace r7::test
