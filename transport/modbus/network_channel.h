// What the TCP and the UDP channel share: numbering requests, and saying what was wrong with the reply.
#pragma once

#include "core/watch/protocol.h"
#include "transport/modbus/wire_channel.h"

#include <QAbstractSocket>

namespace r7 {

class NetworkChannel : public WireChannel {
protected:
    NetworkChannel(QString host, int port, Framing framing, const LinkSettings& settings)
        : WireChannel(settings), host_(std::move(host)), port_(port), framing_(std::move(framing)) {}

    const QString& host() const { return host_; }
    quint16 port() const { return static_cast<quint16>(port_); }
    QString name() const { return hostAndPort(host_, port_); }
    const Framing& framing() const { return framing_; }

    /// Frames the request under the next number.
    QByteArray numbered(const QByteArray& request);
    /// Takes whole replies off `received`, up to the one with that number. Throws for bytes of another protocol.
    std::optional<QByteArray> takeAnswer(QByteArray& received);
    /// For when the wait is over: throws if part of a reply came, or one with another number.
    void throwIfMisanswered(const QByteArray& received) const;

    /// Gives an unconnected socket the port that the settings name, if any. Throws if that cannot be had.
    void takeLocalPort(QAbstractSocket& socket) const;

    Text silence(const Deadline& deadline) const;
    Text checkProtocol() const;
    /// For a peer that has never answered.
    Text checkLocalPort() const;
    Text cannotConnect(QAbstractSocket::SocketError error) const;

private:
    QString host_;
    int port_;
    Framing framing_;
    int number_ = 0;
    std::optional<int> otherNumber_;
};

} // namespace r7
