// A controller's connection that takes only one port of the PC.
#include "tests/support/support.h"
#include "transport/open_link.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

#include <future>

namespace r7::test {
namespace {

/// What it is told when it polls a port that never answers.
Text silenceOf(const QString& protocol, int port, const QString& options) {
    const QString link = QString("watch://127.0.0.1:%1?model=LC2&register=MW100&protocol=").arg(port) + protocol;
    return failure([&] { openLink(parseLink(link + options), {std::chrono::milliseconds(30)})->open(3)->latest(); })
        .text();
}

template <class Socket>
quint16 unusedPort() {
    Socket socket;
    EXPECT_TRUE(socket.bind(QHostAddress::LocalHost, 0));
    return socket.localPort();
}

TEST(NetworkChannel, EveryTcpConnectionComesFromTheLocalPort) {
    const quint16 local = unusedPort<QTcpSocket>();
    std::promise<quint16> listening;
    std::vector<quint16> senders;
    std::atomic<bool> stopping = false;
    std::thread controller([&] {
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        listening.set_value(server.serverPort());
        while (!stopping) {
            if (server.waitForNewConnection(5)) {
                senders.push_back(server.nextPendingConnection()->peerPort());
            }
        }
    });
    const quint16 port = listening.get_future().get();

    // The port must be free again at once.
    for (int round = 0; round < 3; ++round) {
        EXPECT_THAT(silenceOf("memobus", port, QString("&local_port=%1").arg(local)),
                    Says("this PC's address, and port"));
    }
    stopping = true;
    controller.join();

    std::erase(senders, 0); // of a connection that had ended before it was looked at
    EXPECT_THAT(senders, testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(local)));
}

TEST(NetworkChannel, SilenceAndAPortInUseNameTheLocalPort) {
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    EXPECT_THAT(silenceOf("memobus", server.serverPort(), {}), Says("give that port as local_port"));
    EXPECT_THAT(silenceOf("memobus", server.serverPort(), QString("&local_port=%1").arg(server.serverPort())),
                Says("is in use"));
}

TEST(NetworkChannel, ARefusedConnectionDoesNotKeepTheLocalPort) {
    const QString link =
        QString("m3://127.0.0.1:%1?local_port=%2").arg(unusedPort<QTcpSocket>()).arg(unusedPort<QTcpSocket>());
    const auto controller = openLink(parseLink(link), {std::chrono::milliseconds(100)});
    for (int round = 0; round < 2; ++round) {
        EXPECT_THAT(failure([&] { controller->stations(); }).text(), testing::Not(Says("is in use")));
    }
}

TEST(NetworkChannel, EveryDatagramComesFromTheLocalPort) {
    QUdpSocket controller;
    ASSERT_TRUE(controller.bind(QHostAddress::LocalHost, 0));
    const quint16 local = unusedPort<QUdpSocket>();
    EXPECT_THAT(silenceOf("memobus-udp", controller.localPort(), QString("&local_port=%1").arg(local)),
                Says("local_port"));

    ASSERT_TRUE(controller.hasPendingDatagrams());
    while (controller.hasPendingDatagrams()) {
        quint16 sender = 0;
        controller.readDatagram(nullptr, 0, nullptr, &sender);
        EXPECT_EQ(sender, local);
    }
}

} // namespace
} // namespace r7::test
