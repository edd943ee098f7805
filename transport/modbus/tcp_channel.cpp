// Requests over TCP, in Modbus/TCP or in another framing.
#include "transport/modbus/network_channel.h"
#include "transport/modbus/qt_channel.h"
#include "transport/modbus/rival_watch.h"
#include "transport/modbus/socket_reset.h"

#include <QElapsedTimer>
#include <QNetworkProxy>
#include <QTcpSocket>

namespace r7 {
namespace {

Framing::Found findModbus(const QByteArray& received) {
    constexpr int headerSize = 7;
    if (received.size() < headerSize) {
        return {};
    }

    const Registers header = registersFrom(received.left(6));
    if (header[1] != 0 || header[2] < 2 || header[2] > 254) {
        return {Framing::Found::Foreign};
    }
    if (received.size() < 6 + header[2]) {
        return {};
    }
    return {Framing::Found::Reply, 6 + header[2], header[0], received.mid(headerSize, header[2] - 1)};
}

class TcpChannel : public NetworkChannel {
public:
    TcpChannel(QString host, int port, Framing framing, const LinkSettings& settings)
        : NetworkChannel(std::move(host), port, std::move(framing), settings) {}

    QString peer() override {
        if (address_.isEmpty()) {
            connect();
        }
        return address_;
    }

    void giveWay() override {
        if (rivals_.seesRival() && !settings().insists) {
            socket_->abort();
            throw Error(ErrorCode::Contended,
                        Text::tr("%1 keeps dropping this connection, as a controller does when another client wants "
                                 "it. Connecting again may disconnect an operator panel, so R7 Studio has stopped. "
                                 "Give this PC a connection or port of its own.")
                            .arg(name()));
        }
    }

protected:
    QByteArray exchange(const QByteArray& request) override {
        // An idle connection may have been closed, which only its events tell.
        pause_ = std::chrono::milliseconds(idle_.isValid() ? idle_.elapsed() : 0);
        if (pause_.count() > 5) {
            takeEvents();
        }
        if (!isConnected()) {
            noteEnd(/*byPeer=*/true);
            connect();
        } else if (framing().numbers == 1 && (!received_.isEmpty() || socket_->bytesAvailable() > 0)) {
            noteEnd(/*byPeer=*/false); // bytes that nobody asked for would pass for the next reply
            connect();
        }

        socket_->write(numbered(request));
        socket_->flush();

        const Deadline deadline = newDeadline();
        std::optional<QByteArray> answer;
        try {
            await(deadline, [&] {
                if (socket_->bytesAvailable() > 0) {
                    received_ += socket_->readAll();
                }
                answer = takeAnswer(received_);
                return answer || !isConnected();
            });
        } catch (const Error&) {
            noteEnd(/*byPeer=*/false);
            throw;
        }
        idle_.start();
        if (!answer) {
            fail(deadline);
        }
        everAnswered_ = true;
        rivals_.answered(pause_);
        return *answer;
    }

private:
    bool isConnected() const { return socket_->state() == QAbstractSocket::ConnectedState; }

    void noteEnd(bool byPeer) {
        if (age_.isValid() && byPeer) {
            rivals_.closedByPeer(std::chrono::milliseconds(age_.elapsed()), pause_);
        } else if (age_.isValid()) {
            rivals_.ended();
        }
        age_.invalidate();
        socket_->abort();
    }

    /// A silent connection may be half dead, and a fresh one cannot carry a stale answer.
    [[noreturn]] void fail(const Deadline& deadline) {
        const bool closed = !isConnected();
        noteEnd(closed);

        throwIfMisanswered(received_);
        if (closed && everAnswered_) {
            throw ConnectionClosed(
                Text::tr("The connection to %1 was lost. Check the cable and the controller.").arg(name()));
        }
        const Text advice = everAnswered_ ? Text() : sentences({checkProtocol(), checkLocalPort(), oneConnection()});
        if (closed) {
            throw ConnectionClosed(
                sentences({Text::tr("%1 closed the connection without answering.").arg(name()), advice}));
        }
        throw Error(ErrorCode::NoAnswer, sentences({silence(deadline), advice}));
    }

    static Text oneConnection() {
        return Text::tr("Some controllers serve only one connection: close any other program or panel that has it.");
    }

    /// A socket that was refused would keep its local port.
    void renewSocket() {
        socket_ = std::make_unique<QTcpSocket>();
        // A controller is on the machine's own network, never behind the office's web proxy.
        socket_->setProxy(QNetworkProxy::NoProxy);
        takeLocalPort(*socket_);
        if (settings().localPort != 0) {
            resetOnClose(socket_->socketDescriptor());
        }
    }

    /// A controller may refuse connections for a moment after it has closed one.
    void connect() {
        constexpr std::chrono::milliseconds refusalLasts{300};
        const Deadline deadline = newDeadline();
        while (true) {
            renewSocket();
            received_.clear();
            socket_->connectToHost(host(), port());
            await(deadline, [this] { return isConnected() || socket_->state() == QAbstractSocket::UnconnectedState; });
            if (isConnected()) {
                break;
            }

            const auto error = socket_->state() == QAbstractSocket::UnconnectedState
                                   ? socket_->error()
                                   : QAbstractSocket::SocketTimeoutError;
            socket_ = std::make_unique<QTcpSocket>();
            const bool refused =
                error == QAbstractSocket::ConnectionRefusedError || error == QAbstractSocket::RemoteHostClosedError;
            if (!refused || deadline.elapsed() > refusalLasts || deadline.hasExpired()) {
                rivals_.ended();
                const bool mayIgnoreUs = !everAnswered_ && (refused || error == QAbstractSocket::SocketTimeoutError);
                throw Error(ErrorCode::Disconnected,
                            sentences({cannotConnect(error), mayIgnoreUs ? checkLocalPort() : Text(),
                                       refused ? oneConnection() : Text()}));
            }
            rest(std::chrono::milliseconds(15));
        }

        age_.start();
        socket_->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        const QHostAddress peer = socket_->peerAddress();
        address_ = (peer.isLoopback() ? "loopback" : peer.toString()) + ':' + QString::number(port());
    }

    std::unique_ptr<QTcpSocket> socket_ = std::make_unique<QTcpSocket>();
    QString address_;
    QByteArray received_;
    QElapsedTimer idle_;
    QElapsedTimer age_;                 // of a connection whose end has not been noted
    std::chrono::milliseconds pause_{}; // before the present request
    RivalWatch rivals_;
    bool everAnswered_ = false;
};

} // namespace

std::unique_ptr<PduChannel> tcpChannel(const QString& host, int port, int unit, const LinkSettings& settings) {
    const auto wrap = [unit](const QByteArray& pdu, int number) -> QByteArray {
        return registerBytes({static_cast<std::uint16_t>(number), 0, static_cast<std::uint16_t>(pdu.size() + 1)}) +
               static_cast<char>(unit) + pdu;
    };
    return tcpChannel(host, port, {QString("Modbus/TCP"), 0x10000, wrap, findModbus}, settings);
}

std::unique_ptr<PduChannel> tcpChannel(const QString& host, int port, const Framing& framing,
                                       const LinkSettings& settings) {
    return std::make_unique<TcpChannel>(host, port, framing, settings);
}

} // namespace r7
