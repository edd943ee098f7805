// Reads over UDP.
#include "transport/modbus/network_channel.h"
#include "transport/modbus/qt_channel.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QUdpSocket>

namespace r7 {
namespace {

class UdpChannel : public NetworkChannel {
public:
    UdpChannel(QString host, int port, Framing framing, const LinkSettings& settings)
        : NetworkChannel(std::move(host), port, std::move(framing), settings) {
        socket_.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&socket_, &QUdpSocket::errorOccurred, [this](QAbstractSocket::SocketError error) {
            refused_ = refused_ || error == QAbstractSocket::ConnectionRefusedError;
        });
    }

    QString peer() override {
        aim();
        return {};
    }

protected:
    /// A datagram may get lost on a sound network, so the request goes up to three times within the timeout.
    QByteArray exchange(const QByteArray& request) override {
        aim();
        const QByteArray datagram = numbered(request);
        const Deadline deadline = newDeadline();
        std::optional<QByteArray> answer;
        QByteArray cut;
        int sent = 0;
        refused_ = false;
        await(deadline, [&] {
            while (!answer && socket_.hasPendingDatagrams()) {
                QByteArray received = socket_.receiveDatagram().data();
                answer = takeAnswer(received);
                cut = received.isEmpty() ? cut : received;
            }
            if (!answer && sent < 3 && deadline.elapsed() >= settings().timeout * sent / 3) {
                ++sent;
                socket_.write(datagram);
            }
            return answer || refused_;
        });

        if (answer) {
            return *answer;
        }
        if (refused_) {
            throw Error(ErrorCode::Disconnected, cannotConnect(QAbstractSocket::ConnectionRefusedError));
        }
        throwIfMisanswered(cut);
        throw Error(ErrorCode::NoAnswer, sentences({silence(deadline), checkProtocol(), checkLocalPort()}));
    }

private:
    /// After this, the system passes on only that peer's datagrams.
    void aim() {
        const auto isAimed = [this] { return socket_.state() == QAbstractSocket::ConnectedState; };
        if (isAimed()) {
            return;
        }

        takeLocalPort(socket_);
        socket_.connectToHost(host(), port());
        await(newDeadline(), [&] { return isAimed() || socket_.state() == QAbstractSocket::UnconnectedState; });
        if (!isAimed()) {
            const QAbstractSocket::SocketError error = socket_.error();
            socket_.abort();
            throw Error(ErrorCode::Disconnected, cannotConnect(error));
        }
    }

    bool refused_ = false;
    QUdpSocket socket_;
};

} // namespace

std::unique_ptr<PduChannel> udpChannel(const QString& host, int port, const Framing& framing,
                                       const LinkSettings& settings) {
    return std::make_unique<UdpChannel>(host, port, framing, settings);
}

} // namespace r7
