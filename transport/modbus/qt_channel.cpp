#include "transport/modbus/qt_channel.h"

#include <QDataStream>
#include <QEventLoop>
#include <QFileInfo>
#include <QLoggingCategory>
#include <QModbusRtuSerialClient>
#include <QModbusTcpClient>
#include <QNetworkProxy>
#include <QSerialPort>
#include <QTcpSocket>
#include <QTimer>

namespace r7 {
namespace {

class QtChannel : public PduChannel {
public:
    QtChannel(int unit, LinkSettings settings) : unit_(unit), settings_(std::move(settings)) {
        // Qt's own warnings would repeat, untranslated, what our errors say.
        static const bool quiet = (QLoggingCategory::setFilterRules("qt.modbus*=false"), true);
        Q_UNUSED(quiet)
    }

    QByteArray transact(const QByteArray& request) override {
        if (!client_ || client_->state() != QModbusDevice::ConnectedState) {
            connect();
        }
        const QModbusRequest pdu(static_cast<QModbusPdu::FunctionCode>(request[0]), request.mid(1));
        const std::unique_ptr<QModbusReply> reply(client_->sendRawRequest(pdu, unit_));
        if (!reply) {
            client_.reset();
            throw Error(ErrorCode::Disconnected, lost());
        }
        reply->setParent(nullptr); // it must outlive a client that is reset below
        broken_ = false;
        requestQueued();
        while (!reply->isFinished() && !broken_ && client_->state() == QModbusDevice::ConnectedState) {
            awaitEvent();
        }
        const QByteArray raw = takeRawBytes();
        // Qt's RTU client sign-extends an exception's function code, so its accessors would load an invalid enum.
        QByteArray response;
        QDataStream stream(&response, QIODevice::WriteOnly);
        stream << reply->rawResult();
        if (reply->isFinished() &&
            (reply->error() == QModbusDevice::NoError || (response[0] & QModbusPdu::ExceptionByte) != 0)) {
            return response;
        }
        const bool timedOut = reply->error() == QModbusDevice::TimeoutError;
        if (!timedOut || reopensAfterSilence()) {
            client_.reset();
        }
        if (!raw.isEmpty()) {
            settings_.log(LogEntry::Direction::Received, raw, [] { return Text::tr("Undecodable bytes"); });
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("The answer was garbled. Check the baud rate, the parity and the cable."));
        }
        throw Error(ErrorCode::NoAnswer, timedOut ? silent() : lost());
    }

protected:
    virtual std::unique_ptr<QModbusClient> makeClient() = 0;
    virtual Text cannotConnect() const = 0;
    virtual Text silent() const = 0;
    virtual Text lost() const = 0;
    virtual bool reopensAfterSilence() const = 0;
    virtual void requestQueued() {}
    /// Whatever arrived since the request, if the channel can tell.
    virtual QByteArray takeRawBytes() { return {}; }

    QModbusClient& client() const { return *client_; }
    qint64 timeoutMs() const { return settings_.timeout.count(); }
    void abandonRequest() { broken_ = true; }
    /// Must run in the destructor of a subclass whose members the client's signals touch.
    void close() { client_.reset(); }

private:
    /// Cheaper than exec() and quit(), which wake the dispatcher once more for every request.
    void awaitEvent() { loop_.processEvents(QEventLoop::WaitForMoreEvents); }

    void connect() {
        client_.reset();
        client_ = makeClient();
        client_->setTimeout(static_cast<int>(std::max<qint64>(timeoutMs(), 10)));
        client_->setNumberOfRetries(0);
        QTimer patience;
        patience.setSingleShot(true);
        patience.start(settings_.timeout);
        client_->connectDevice();
        while (client_->state() == QModbusDevice::ConnectingState && patience.isActive()) {
            awaitEvent();
        }
        if (client_->state() != QModbusDevice::ConnectedState) {
            const Text reason = cannotConnect();
            client_.reset();
            throw Error(ErrorCode::Disconnected, reason);
        }
    }

    int unit_;
    LinkSettings settings_;
    bool broken_ = false;
    QEventLoop loop_; // made before any socket, which gives a plain thread its event dispatcher
    std::unique_ptr<QModbusClient> client_;
};

class TcpChannel : public QtChannel {
public:
    TcpChannel(QString host, int port, int unit, const LinkSettings& settings)
        : QtChannel(unit, settings), host_(std::move(host)), port_(port) {}

protected:
    std::unique_ptr<QModbusClient> makeClient() override {
        auto tcp = std::make_unique<QModbusTcpClient>();
        // A controller is on the machine's own network, never behind the office's web proxy.
        static_cast<QTcpSocket*>(tcp->device())->setProxy(QNetworkProxy::NoProxy);
        tcp->setConnectionParameter(QModbusDevice::NetworkAddressParameter,
                                    host_.contains(':') ? '[' + host_ + ']' : host_);
        tcp->setConnectionParameter(QModbusDevice::NetworkPortParameter, port_);
        return tcp;
    }

    Text cannotConnect() const override {
        switch (static_cast<QTcpSocket*>(client().device())->error()) {
        case QAbstractSocket::ConnectionRefusedError:
            return Text::
                tr("%1 refused the connection. Check the port, and that the controller's Modbus/TCP server is running.")
                    .arg(peer());
        case QAbstractSocket::HostNotFoundError:
            return Text::tr("There is no host named %1. Check the spelling, or give its IP address.").arg(host_);
        default:
            return Text::tr("%1 cannot be reached. Check the cable, the address and this PC's network settings.")
                .arg(peer());
        }
    }

    Text silent() const override {
        return Text::tr("%1 did not answer within %2 ms. Check the cable and the unit number, or allow more time.")
            .arg(peer(), timeoutMs());
    }
    Text lost() const override {
        return Text::tr("The connection to %1 was lost. Check the cable and the controller.").arg(peer());
    }
    // Sending now saves a turn of the event loop.
    void requestQueued() override { static_cast<QTcpSocket*>(client().device())->flush(); }
    // A silent connection may be half dead, and a fresh one cannot carry a stale answer.
    bool reopensAfterSilence() const override { return true; }

private:
    QString peer() const { return host_ + ':' + QString::number(port_); }

    QString host_;
    int port_;
};

class RtuChannel : public QtChannel {
public:
    RtuChannel(QString portName, const LineSettings& line, Text silence, const LinkSettings& settings)
        : QtChannel(line.unit, settings), name_(std::move(portName)), line_(line), silence_(std::move(silence)) {}
    RtuChannel(const RtuChannel&) = delete;
    RtuChannel& operator=(const RtuChannel&) = delete;
    ~RtuChannel() override { close(); }

protected:
    std::unique_ptr<QModbusClient> makeClient() override {
        auto rtu = std::make_unique<QModbusRtuSerialClient>();
        const auto parity = line_.parity == "even"  ? QSerialPort::EvenParity
                            : line_.parity == "odd" ? QSerialPort::OddParity
                                                    : QSerialPort::NoParity;
        // Qt looks for a bare name under /dev; a file of that name here, such as r7sim's link, comes first.
        const QFileInfo file(name_);
        rtu->setConnectionParameter(QModbusDevice::SerialPortNameParameter,
                                    file.exists() ? file.canonicalFilePath() : name_);
        rtu->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, line_.baud);
        rtu->setConnectionParameter(QModbusDevice::SerialParityParameter, parity);
        rtu->setConnectionParameter(QModbusDevice::SerialDataBitsParameter, QSerialPort::Data8);
        rtu->setConnectionParameter(QModbusDevice::SerialStopBitsParameter,
                                    line_.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
        auto* port = static_cast<QSerialPort*>(rtu->device());
        // Qt drops bytes that it cannot decode. It reads inside our transaction, so we can read them again after it.
        QObject::connect(port, &QSerialPort::readyRead, port, [this, port] {
            if (!port->isTransactionStarted()) {
                return;
            }
            port->rollbackTransaction();
            received_ = (received_ + port->readAll()).right(1024);
            port->startTransaction();
        });
        portError_ = QSerialPort::NoError;
        QObject::connect(port, &QSerialPort::errorOccurred, port, [this](QSerialPort::SerialPortError error) {
            if (error == QSerialPort::NoError) {
                return;
            }
            portError_ = error;
            abandonRequest();
        });
        return rtu;
    }

    void requestQueued() override {
        received_.clear();
        if (!client().device()->isTransactionStarted()) {
            client().device()->startTransaction();
        }
    }

    QByteArray takeRawBytes() override { return std::exchange(received_, {}); }

    Text cannotConnect() const override {
        const QFileInfo file(name_.contains('/') || QFileInfo::exists(name_) ? name_ : "/dev/" + name_);
        if (portError_ == QSerialPort::DeviceNotFoundError) {
            return Text::tr("There is no serial port %1. Plug the adapter in, and check the port's name.").arg(name_);
        }
        if (file.exists() && (!file.isReadable() || !file.isWritable())) {
            return Text::tr("You may not open %1. Join the group that may, usually with sudo adduser $USER dialout, "
                            "then log in again.")
                .arg(name_);
        }
        if (portError_ == QSerialPort::PermissionError) {
            return Text::tr("%1 is in use. Close the other program that has it open.").arg(name_);
        }
        return Text::tr("%1 cannot be set up as a serial port. Check the port's name and the line settings.")
            .arg(name_);
    }

    Text silent() const override {
        return Text::tr(
                   "Nothing answered on %1 within %2 ms. Check the cable, the module's power and the line settings. %3")
            .arg(name_, timeoutMs(), silence_);
    }
    Text lost() const override {
        return Text::tr("The serial port %1 has gone. Plug the adapter in again.").arg(name_);
    }
    bool reopensAfterSilence() const override { return false; }

private:
    QString name_;
    LineSettings line_;
    Text silence_;
    QByteArray received_;
    QSerialPort::SerialPortError portError_ = QSerialPort::NoError;
};

} // namespace

std::unique_ptr<PduChannel> tcpChannel(const QString& host, int port, int unit, const LinkSettings& settings) {
    return std::make_unique<TcpChannel>(host, port, unit, settings);
}

std::unique_ptr<PduChannel> rtuChannel(const QString& portName, const LineSettings& line, const Text& silence,
                                       const LinkSettings& settings) {
    return std::make_unique<RtuChannel>(portName, line, silence, settings);
}

} // namespace r7
