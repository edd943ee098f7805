#include "transport/sim/wire_server.h"

#include "core/modbus/rtu_frame.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace r7::sim {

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

TcpServer::TcpServer(Rack& rack, std::unique_ptr<RegisterMap> map, int port) : endpoint_(rack, std::move(map)) {
    server_.setProxy(QNetworkProxy::NoProxy);
    if (!server_.listen(QHostAddress::LocalHost, static_cast<quint16>(port))) {
        throw Error(ErrorCode::Disconnected,
                    Text::tr("Cannot listen on port %1: %2. Choose another port.").arg(port, server_.errorString()));
    }
    port_ = server_.serverPort();
    connect(&server_, &QTcpServer::newConnection, this, &TcpServer::accept);
}

void TcpServer::accept() {
    while (QTcpSocket* socket = server_.nextPendingConnection()) {
        if (const auto lock = endpoint_.rack().lock();
            connections_ > 0 && endpoint_.rack().quirks.has(FaultKind::OneConnection)) {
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
    constexpr int headerSize = 7;
    while (socket.state() == QAbstractSocket::ConnectedState && socket.bytesAvailable() > headerSize) {
        const Registers header = registersFrom(socket.peek(6));
        const bool isModbus = header[1] == 0 && header[2] >= 2 && header[2] <= 254;
        if (isModbus && socket.bytesAvailable() < 6 + header[2]) {
            return;
        }

        const QByteArray adu = socket.read(6 + header[2]);
        const Reply reply = isModbus ? endpoint_.serve(adu.mid(headerSize)) : Reply{Delivery::Dropped};
        if (reply.delivery == Delivery::Unplugged || reply.delivery == Delivery::Dropped) {
            socket.abort();
            return;
        }

        const auto transaction =
            static_cast<std::uint16_t>(header[0] + (reply.habits.contains(FaultKind::WrongTransaction) ? 1000 : 0));
        writer.send(reply.delivery,
                    registerBytes({transaction, 0, static_cast<std::uint16_t>(reply.pdu.size() + 1)}) + adu[6] +
                        reply.pdu,
                    headerSize);
        actOutHabits(socket, idle, reply.habits);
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

QByteArray withCrc(const QByteArray& bytes) {
    return rtu::frame(bytes.at(0), bytes.mid(1));
}

} // namespace r7::sim
