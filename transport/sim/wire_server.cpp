#include "transport/sim/wire_server.h"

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
    connect(&server_, &QTcpServer::newConnection, this, &TcpServer::accept);
}

void TcpServer::accept() {
    while (QTcpSocket* socket = server_.nextPendingConnection()) {
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        auto* writer = new WireWriter(
            [socket](const QByteArray& bytes) {
                socket->write(bytes);
                socket->flush();
            },
            socket);
        connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        connect(socket, &QTcpSocket::readyRead, this, [this, socket, writer] {
            constexpr int headerSize = 7;
            while (socket->bytesAvailable() > headerSize) {
                const Registers header = registersFrom(socket->peek(6));
                const bool isModbus = header[1] == 0 && header[2] >= 2 && header[2] <= 254;
                if (isModbus && socket->bytesAvailable() < 6 + header[2]) {
                    return;
                }
                const QByteArray adu = socket->read(6 + header[2]);
                const Reply reply = isModbus ? endpoint_.serve(adu.mid(headerSize)) : Reply{Delivery::Unplugged};
                if (reply.delivery == Delivery::Unplugged) {
                    socket->abort();
                    return;
                }
                writer->send(reply.delivery,
                             registerBytes({header[0], 0, static_cast<std::uint16_t>(reply.pdu.size() + 1)}) + adu[6] +
                                 reply.pdu,
                             headerSize);
            }
        });
    }
}

QByteArray withCrc(const QByteArray& bytes) {
    unsigned crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc & 1) != 0 ? crc >> 1 ^ 0xA001 : crc >> 1;
        }
    }
    return bytes + static_cast<char>(crc) + static_cast<char>(crc >> 8);
}

} // namespace r7::sim
