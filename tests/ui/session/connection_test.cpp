#include "tests/ui/connect/controller_fixture.h"
#include "tests/ui/linked_fixture.h"

#include <QTcpSocket>

namespace r7::test {
namespace {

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

TEST_F(Linked, StaysResponsiveWhileTheLinkHangs) {
    Simulator simulator;
    connectTo(simulator.link(), 600'000);
    simulator.command("fault hang@1");
    click("tool.read");
    shows("linkBadge", "Working");
    type("input.angle_span", "100");
    shows("stations", "Differs");
    shows("live.0", "–"); // an old number does not pass for a live one
    session().disconnectLink();
    shows("stations", "Offline · Unsaved");
}

TEST_F(Linked, AFloodFromTheLinkLeavesRoomForOtherEvents) {
    const auto send = session().connection.messenger(&window);
    bool heard = false;
    int rounds = 0;
    std::function<void()> flood = [&] {
        if (!heard && ++rounds < 1000) {
            send(flood);
        }
    };
    send(flood);
    QTimer::singleShot(0, &window, [&heard] { heard = true; });
    ASSERT_TRUE(eventually([&heard] { return heard; }));
    QCoreApplication::processEvents(); // the last round
    EXPECT_LT(rounds, 1000);
}

TEST_F(Linked, UnpluggingGivesOneNoticeAndTheTrendCarriesOn) {
    connectTo("sim:?still");
    shows("live.0", "135.00°");
    click("sim.unplug");
    shows("notices", "Reconnecting");
    shows("stations", "Offline");
    EXPECT_EQ(session().notices.all().size(), 1U);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    click("sim.unplug");
    shows("live.0", "135.00°");
    EXPECT_TRUE(eventually([this] { return session().notices.all().empty(); }));
    const Event& outage = session().live.spool()->events().at(0);
    EXPECT_TRUE(outage.kind == Event::Kind::Outage && outage.end > outage.time);
}

} // namespace
} // namespace r7::test
