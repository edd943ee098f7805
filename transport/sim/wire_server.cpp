#include "transport/sim/wire_server.h"

#include "core/modbus/rtu_frame.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace r7::sim {
namespace {

Error cannotListen(int port, const QString& why) {
    return {ErrorCode::Disconnected, Text::tr("Cannot listen on port %1: %2. Choose another port.").arg(port, why)};
}

} // namespace

void WireWriter::send(Delivery delivery, QByteArray adu, qsizetype damageAt) {
    if (!late_.isEmpty()) {
        write_(std::exchange(late_, {}));
    }
    if (delivery == Delivery::Corrupt) {
        adu[damageAt] = static_cast<char>(adu[damageAt] ^ 0x55);
    }

    if (delivery == Delivery::Late) {
        late_ = adu;
    } else if (delivery == Delivery::Cut) {
        write_(adu.chopped(1));
    } else if (delivery == Delivery::Split) {
        write_(adu.left(3));
        QTimer::singleShot(16, this, [this, adu] { write_(adu.mid(3)); }); // the latency of a common USB adapter
    } else if (delivery == Delivery::Whole || delivery == Delivery::Corrupt) {
        write_(adu);
    }
}

TcpServer::TcpServer(Rack& rack, std::unique_ptr<RegisterMap> map, int port, const Service& service)
    : service_(service), endpoint_(rack, std::move(map), service.longestRead) {
    server_.setProxy(QNetworkProxy::NoProxy);
    if (!server_.listen(QHostAddress::LocalHost, static_cast<quint16>(port))) {
        throw cannotListen(port, server_.errorString());
    }
    port_ = server_.serverPort();
    connect(&server_, &QTcpServer::newConnection, this, &TcpServer::accept);
}

void TcpServer::accept() {
    while (QTcpSocket* socket = server_.nextPendingConnection()) {
        const auto hasHabit = [this](FaultKind habit) {
            const auto lock = endpoint_.rack().lock();
            return endpoint_.rack().quirks.has(habit);
        };
        for (QTcpSocket* other : server_.findChildren<QTcpSocket*>()) {
            if (other != socket && other->findChild<QTimer*>() != nullptr && hasHabit(FaultKind::DropsOldClient)) {
                other->abort();
            }
        }
        if (connections_ > 0 && hasHabit(FaultKind::OneConnection)) {
            socket->abort();
            socket->deleteLater();
            continue;
        }

        ++connections_;
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        auto* writer = new WireWriter(
            [socket](const QByteArray& bytes) {
                socket->write(bytes);
                socket->flush();
            },
            socket);
        auto* idle = new QTimer(socket);
        idle->setSingleShot(true);
        connect(idle, &QTimer::timeout, socket, &QTcpSocket::disconnectFromHost);
        connect(socket, &QTcpSocket::disconnected, &server_, [this, socket] {
            --connections_;
            socket->deleteLater();
        });
        connect(socket, &QTcpSocket::readyRead, this, [this, socket, writer, idle] { serve(*socket, *writer, *idle); });
    }
}

void TcpServer::serve(QTcpSocket& socket, WireWriter& writer, QTimer& idle) {
    while (socket.state() == QAbstractSocket::ConnectedState) {
        const qsizetype size = service_.requestSize(socket.peek(4096));
        if (size == 0) {
            return;
        }

        const Service::Framed framed =
            size < 0 ? Service::Framed{{Delivery::Dropped}} : service_.serve(endpoint_, socket.read(size));
        if (framed.reply.delivery == Delivery::Unplugged || framed.reply.delivery == Delivery::Dropped) {
            socket.abort();
            return;
        }
        writer.send(framed.reply.delivery, framed.bytes, framed.damageAt);
        actOutHabits(socket, idle, framed.reply.habits);
    }
}

void TcpServer::actOutHabits(QTcpSocket& socket, QTimer& idle, const std::set<FaultKind>& habits) {
    ++replies_;
    if (habits.contains(FaultKind::IdleClose)) {
        idle.start(100);
    }
    if (habits.contains(FaultKind::ClosesAfterReplies) && replies_ % 3 == 0) {
        socket.disconnectFromHost();
    }
    if (habits.contains(FaultKind::SlowListener) && replies_ % 20 == 0) {
        server_.close();
        socket.disconnectFromHost();
        QTimer::singleShot(50, this, [this] { server_.listen(QHostAddress::LocalHost, static_cast<quint16>(port_)); });
    }
}

UdpServer::UdpServer(Rack& rack, std::unique_ptr<RegisterMap> map, int port, const Service& service)
    : service_(service), endpoint_(rack, std::move(map), service.longestRead) {
    socket_.setProxy(QNetworkProxy::NoProxy);
    if (!socket_.bind(QHostAddress::LocalHost, static_cast<quint16>(port), QUdpSocket::DontShareAddress)) {
        throw cannotListen(port, socket_.errorString());
    }
    connect(&socket_, &QUdpSocket::readyRead, this, &UdpServer::serve);
}

void UdpServer::serve() {
    while (socket_.hasPendingDatagrams()) {
        const QNetworkDatagram request = socket_.receiveDatagram();
        if (service_.requestSize(request.data()) <= 0) {
            continue;
        }

        client_ = request.senderAddress();
        clientPort_ = static_cast<quint16>(request.senderPort());
        const Service::Framed framed = service_.serve(endpoint_, request.data());
        writer_.send(framed.reply.delivery == Delivery::Split ? Delivery::Whole : framed.reply.delivery, framed.bytes,
                     framed.damageAt);
    }
}

QByteArray withCrc(const QByteArray& bytes) {
    return rtu::frame(bytes.at(0), bytes.mid(1));
}

} // namespace r7::sim
