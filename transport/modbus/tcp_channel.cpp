// Modbus/TCP.
#include "transport/modbus/qt_channel.h"
#include "transport/modbus/wire_channel.h"

#include <QElapsedTimer>
#include <QNetworkProxy>
#include <QTcpSocket>

namespace r7 {
namespace {

constexpr int headerSize = 7;

class TcpChannel : public WireChannel {
public:
    TcpChannel(QString host, int port, int unit, const LinkSettings& settings)
        : WireChannel(settings), host_(std::move(host)), port_(port), unit_(unit) {
        // A controller is on the machine's own network, never behind the office's web proxy.
        socket_.setProxy(QNetworkProxy::NoProxy);
    }

    QString peer() override {
        if (address_.isEmpty()) {
            connect();
        }
        return address_;
    }

protected:
    QByteArray exchange(const QByteArray& request) override {
        // An idle connection may have been closed, which only its events tell.
        if (idle_.isValid() && idle_.elapsed() > 5) {
            takeEvents();
        }
        if (!isConnected()) {
            connect();
        }

        ++transaction_;
        socket_.write(registerBytes({transaction_, 0, static_cast<std::uint16_t>(request.size() + 1)}) +
                      static_cast<char>(unit_) + request);
        socket_.flush();

        const Deadline deadline = newDeadline();
        std::optional<QByteArray> answer;
        otherTransaction_.reset();
        await(deadline, [&] {
            answer = takeAnswer();
            return answer || !isConnected();
        });
        idle_.start();
        if (answer) {
            everAnswered_ = true;
            return *answer;
        }
        fail(deadline);
    }

private:
    bool isConnected() const { return socket_.state() == QAbstractSocket::ConnectedState; }
    QString name() const { return host_ + ':' + QString::number(port_); }

    std::optional<QByteArray> takeAnswer() {
        if (socket_.bytesAvailable() > 0) {
            received_ += socket_.readAll();
        }

        while (received_.size() >= headerSize) {
            const Registers header = registersFrom(received_.left(6));
            if (header[1] != 0 || header[2] < 2 || header[2] > 254) {
                logUndecodable(received_.left(260));
                socket_.abort();
                throw Error(ErrorCode::BadAnswer,
                            Text::tr("%1 answers, but not in Modbus/TCP. Check the port.").arg(name()));
            }
            if (received_.size() < 6 + header[2]) {
                break;
            }

            QByteArray pdu = received_.mid(headerSize, header[2] - 1);
            received_.remove(0, 6 + header[2]);
            if (header[0] == transaction_) {
                return pdu;
            }
            otherTransaction_ = header[0];
        }
        return std::nullopt;
    }

    /// A silent connection may be half dead, and a fresh one cannot carry a stale answer.
    [[noreturn]] void fail(const Deadline& deadline) {
        const bool closed = !isConnected();
        socket_.abort();

        if (!received_.isEmpty()) {
            logUndecodable(received_);
            throw Error(ErrorCode::BadAnswer, Text::tr("%1 sent only %2 bytes of its reply. Check the network, and any "
                                                       "gateway on the way.")
                                                  .arg(name(), received_.size()));
        }
        if (otherTransaction_) {
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("%1 answered with transaction number %2, not %3. Its Modbus/TCP server, or a gateway "
                                 "on the way, must copy that number from the request.")
                            .arg(name(), *otherTransaction_, transaction_));
        }
        if (closed && everAnswered_) {
            throw ConnectionClosed(
                Text::tr("The connection to %1 was lost. Check the cable and the controller.").arg(name()));
        }
        if (closed) {
            throw ConnectionClosed(
                sentences({Text::tr("%1 closed the connection without answering.").arg(name()), oneConnection()}));
        }
        const Text silent =
            Text::tr("%1 did not answer within %2 ms. Check the cable and the unit number, or allow more time.")
                .arg(name(), deadline.milliseconds());
        throw Error(ErrorCode::NoAnswer, sentences({silent, everAnswered_ ? Text() : oneConnection()}));
    }

    static Text oneConnection() {
        return Text::tr("Some controllers serve only one connection: close any other program or panel that has it.");
    }

    /// A controller may refuse connections for a moment after it has closed one.
    void connect() {
        constexpr std::chrono::milliseconds refusalLasts{300};
        const Deadline deadline = newDeadline();
        while (true) {
            socket_.abort();
            received_.clear();
            socket_.connectToHost(host_, static_cast<quint16>(port_));
            await(deadline, [this] { return isConnected() || socket_.state() == QAbstractSocket::UnconnectedState; });
            if (isConnected()) {
                break;
            }

            const auto error = socket_.state() == QAbstractSocket::UnconnectedState
                                   ? socket_.error()
                                   : QAbstractSocket::SocketTimeoutError;
            socket_.abort();
            const bool refused =
                error == QAbstractSocket::ConnectionRefusedError || error == QAbstractSocket::RemoteHostClosedError;
            if (!refused || deadline.elapsed() > refusalLasts || deadline.hasExpired()) {
                throw Error(ErrorCode::Disconnected, cannotConnect(error));
            }
            rest(std::chrono::milliseconds(15));
        }

        socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        const QHostAddress peer = socket_.peerAddress();
        address_ = (peer.isLoopback() ? "loopback" : peer.toString()) + ':' + QString::number(port_);
    }

    Text cannotConnect(QAbstractSocket::SocketError error) const {
        switch (error) {
        case QAbstractSocket::ConnectionRefusedError:
        case QAbstractSocket::RemoteHostClosedError:
            return sentences({Text::tr("%1 refused the connection. Check the port, and that the controller's "
                                       "Modbus/TCP server is running.")
                                  .arg(name()),
                              oneConnection()});
        case QAbstractSocket::HostNotFoundError:
            return Text::tr("There is no host named %1. Check the spelling, or give its IP address.").arg(host_);
        default:
            return Text::tr("%1 cannot be reached. Check the cable, the address and this PC's network settings.")
                .arg(name());
        }
    }

    QString host_;
    int port_;
    int unit_;
    QTcpSocket socket_;
    QString address_;
    QByteArray received_;
    QElapsedTimer idle_;
    std::uint16_t transaction_ = 0;
    std::optional<std::uint16_t> otherTransaction_;
    bool everAnswered_ = false;
};

} // namespace

std::unique_ptr<PduChannel> tcpChannel(const QString& host, int port, int unit, const LinkSettings& settings) {
    return std::make_unique<TcpChannel>(host, port, unit, settings);
}

} // namespace r7
