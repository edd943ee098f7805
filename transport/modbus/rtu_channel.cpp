// Modbus RTU on a serial port.
#include "core/modbus/rtu_frame.h"
#include "transport/modbus/qt_channel.h"
#include "transport/modbus/wire_channel.h"

#include <QFileInfo>
#include <QSerialPort>

namespace r7 {
namespace {

class RtuChannel : public WireChannel {
public:
    RtuChannel(QString portName, LineSettings line, Text silence, const LinkSettings& settings)
        : WireChannel(settings), name_(std::move(portName)), line_(std::move(line)), silence_(std::move(silence)) {}
    RtuChannel(const RtuChannel&) = delete;
    RtuChannel& operator=(const RtuChannel&) = delete;
    ~RtuChannel() override { close(); }

protected:
    QByteArray exchange(const QByteArray& request) override {
        if (!port_) {
            open();
        }
        keepLineQuiet();

        const QByteArray sent = rtu::frame(line_.unit, request);
        port_->write(sent);

        const Deadline deadline = newDeadline();
        QByteArray received;
        std::optional<QByteArray> answer;
        await(deadline, [&] {
            if (port_->bytesAvailable() > 0) {
                received = (received + port_->readAll()).right(2048);
                answer = findAnswer(sent, received);
            }
            return answer || port_->error() != QSerialPort::NoError;
        });
        quietFrom_ = Deadline::Clock::now();
        if (answer) {
            return *answer;
        }

        if (port_->error() != QSerialPort::NoError) {
            close();
            throw Error(ErrorCode::NoAnswer,
                        Text::tr("The serial port %1 has gone. Plug the adapter in again.").arg(name_));
        }
        if (received.size() > (received.contains(sent) ? sent.size() + 1 : 0)) {
            logUndecodable(received);
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("The answer was garbled. Check the baud rate, the parity and the cable."));
        }
        throw Error(
            ErrorCode::NoAnswer,
            Text::tr(
                "Nothing answered on %1 within %2 ms. Check the cable, the module's power and the line settings. %3")
                .arg(name_, deadline.milliseconds(), silence_));
    }

private:
    /// Frames are told apart by 3.5 characters of silence. What came since the last answer belongs to no request.
    void keepLineQuiet() {
        std::this_thread::sleep_until(quietFrom_ + std::chrono::microseconds(std::max(1750, 38'500'000 / line_.baud)));
        takeEvents();
        if (port_->bytesAvailable() > 0) {
            logUndecodable(port_->readAll().right(256));
        }
    }

    /// Passes over an adapter's echo and stray bytes. Of several answers, the last is the one to this request.
    std::optional<QByteArray> findAnswer(const QByteArray& sent, const QByteArray& received) {
        // The answer to function 06 equals the request, so only other requests show whether the adapter echoes.
        const bool answerEqualsRequest = sent[1] == RegisterBus::WriteSingle;
        const qsizetype echo = received.indexOf(sent);
        const bool skipsEcho = echo >= 0 && (!answerEqualsRequest || echoes_);

        std::optional<QByteArray> answer;
        for (qsizetype at = skipsEcho ? echo + sent.size() : 0; at + 5 <= received.size(); ++at) {
            const QByteArrayView rest = QByteArrayView(received).sliced(at);
            const qsizetype size = rtu::responseSize(rest);
            const bool isOurs = rest[0] == sent[0] && (rest[1] & 0x7F) == sent[1];
            const bool mayBeEcho = echoes_ && echo < 0 && sent.startsWith(rest);
            if (isOurs && !mayBeEcho && size > 0 && size <= rest.size() && rtu::isIntact(rest.first(size))) {
                answer = rest.sliced(1, size - 3).toByteArray();
                at += size - 1;
            }
        }

        if (answer && !answerEqualsRequest) {
            echoes_ = echo >= 0;
        }
        return answer;
    }

    void open() {
        // Qt looks for a bare name under /dev; a file of that name here, such as r7sim's link, comes first.
        const QFileInfo file(name_);
        const QString linked = file.isSymLink() ? file.canonicalFilePath() : QString();
        auto port = std::make_unique<QSerialPort>(linked.isEmpty() ? name_ : linked);
        port->setBaudRate(line_.baud);
        port->setStopBits(line_.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
        if (line_.parity != "none") {
            port->setParity(line_.parity == "even" ? QSerialPort::EvenParity : QSerialPort::OddParity);
        }

        if (!port->open(QIODevice::ReadWrite)) {
            throw Error(ErrorCode::Disconnected, cannotOpen(port->error()));
        }
        port->clear();
        port->clearError();
        port_ = std::move(port);
    }

    void close() {
        if (port_) {
            port_->clear(); // or closing would wait for bytes that a stuck adapter never sends
        }
        port_.reset();
    }

    Text cannotOpen(QSerialPort::SerialPortError error) const {
        const QFileInfo file(name_.contains('/') || QFileInfo::exists(name_) ? name_ : "/dev/" + name_);
        if (error == QSerialPort::DeviceNotFoundError) {
            return Text::tr("There is no serial port %1. Plug the adapter in, and check the port's name.").arg(name_);
        }
        if (file.exists() && (!file.isReadable() || !file.isWritable())) {
            return Text::tr("You may not open %1. Join the group that may, usually with sudo adduser $USER dialout, "
                            "then log in again.")
                .arg(name_);
        }
        if (error == QSerialPort::PermissionError) {
            return Text::tr("%1 is in use. Close the other program that has it open.").arg(name_);
        }
        return Text::tr("%1 cannot be set up as a serial port. Check the port's name and the line settings.")
            .arg(name_);
    }

    QString name_;
    LineSettings line_;
    Text silence_;
    std::unique_ptr<QSerialPort> port_;
    Deadline::Clock::time_point quietFrom_;
    bool echoes_ = false;
};

} // namespace

std::unique_ptr<PduChannel> rtuChannel(const QString& portName, const LineSettings& line, const Text& silence,
                                       const LinkSettings& settings) {
    return std::make_unique<RtuChannel>(portName, line, silence, settings);
}

} // namespace r7
