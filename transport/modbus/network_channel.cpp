#include "transport/modbus/network_channel.h"

#include <QHostAddress>

namespace r7 {

QByteArray NetworkChannel::numbered(const QByteArray& request) {
    number_ = (number_ + 1) % framing_.numbers;
    otherNumber_.reset();
    return framing_.wrap(request, number_);
}

std::optional<QByteArray> NetworkChannel::takeAnswer(QByteArray& received) {
    for (Framing::Found found = framing_.find(received); found.kind != Framing::Found::TooFew;
         found = framing_.find(received)) {
        if (found.kind == Framing::Found::Foreign) {
            logUndecodable(received.left(260));
            throw Error(
                ErrorCode::BadAnswer,
                Text::tr("%1 answers, but not in %2. Check the port and the protocol.").arg(name(), framing_.name));
        }

        received.remove(0, found.size);
        if (found.number == number_) {
            return found.body;
        }
        otherNumber_ = found.number;
    }
    return std::nullopt;
}

void NetworkChannel::throwIfMisanswered(const QByteArray& received) const {
    if (!received.isEmpty()) {
        logUndecodable(received);
        throw Error(ErrorCode::BadAnswer,
                    Text::tr("%1 sent only %2 bytes of its reply. Check the network, and any gateway on the way.")
                        .arg(name(), received.size()));
    }
    if (otherNumber_) {
        throw Error(ErrorCode::BadAnswer, Text::tr("%1 answered with transaction number %2, not %3. Its %4 server, or "
                                                   "a gateway on the way, must copy that number from the request.")
                                              .arg(name(), *otherNumber_, number_, framing_.name));
    }
}

void NetworkChannel::takeLocalPort(QAbstractSocket& socket) const {
    const auto local = static_cast<quint16>(settings().localPort);
    const QHostAddress any(host_.contains(':') ? QHostAddress::AnyIPv6 : QHostAddress::AnyIPv4);
    if (local == 0 || socket.localPort() == local || socket.bind(any, local)) {
        return;
    }

    throw Error(ErrorCode::Disconnected,
                socket.error() == QAbstractSocket::SocketAccessError
                    ? Text::tr("This PC does not let a program use port %1. Give the controller's connection a remote "
                               "port above 1023, and use that as local_port.")
                          .arg(local)
                    : Text::tr("Port %1 of this PC (local_port) is in use. Close the program that has it, which may be "
                               "another R7 Studio or r7ctl.")
                          .arg(local));
}

Text NetworkChannel::checkLocalPort() const {
    if (settings().localPort == 0) {
        return Text::tr("If the controller's connection fixes the remote port, give that port as local_port.");
    }
    return Text::tr("Check that the controller's connection expects this PC's address, and port %1 (local_port).")
        .arg(settings().localPort);
}

Text NetworkChannel::silence(const Deadline& deadline) const {
    return Text::tr("%1 did not answer within %2 ms. Check the cable, or increase the timeout.")
        .arg(name(), deadline.milliseconds());
}

Text NetworkChannel::checkProtocol() const {
    return Text::tr("Check that this port is set to %1, and any unit number.").arg(framing_.name);
}

Text NetworkChannel::cannotConnect(QAbstractSocket::SocketError error) const {
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
    case QAbstractSocket::RemoteHostClosedError:
        return Text::tr("%1 refused the connection. Check the port, and that the controller's %2 server is running.")
            .arg(name(), framing_.name);
    case QAbstractSocket::HostNotFoundError:
        return Text::tr("There is no host named %1. Check the spelling, or give its IP address.").arg(host_);
    default:
        return Text::tr("%1 cannot be reached. Check the cable, the address and this PC's network settings.")
            .arg(name());
    }
}

} // namespace r7
