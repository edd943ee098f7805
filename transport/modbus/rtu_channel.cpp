// Modbus RTU on a serial port.
#include "core/modbus/rtu_frame.h"
#include "transport/modbus/qt_channel.h"
#include "transport/modbus/serial_line.h"
#include "transport/modbus/wire_channel.h"

#include <QFileInfo>
#include <QSerialPort>

namespace r7 {
namespace {

bool openPort(QSerialPort& port, const QString& name, const LineSettings& line) {
    port.setPortName(name);
    port.setBaudRate(line.baud);
    port.setStopBits(line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (line.parity != "none") {
        port.setParity(line.parity == "even" ? QSerialPort::EvenParity : QSerialPort::OddParity);
    }
    if (!port.open(QIODevice::ReadWrite)) {
        return false;
    }

    // Some cables draw their power from these. A virtual port has neither, and works without.
    port.setDataTerminalReady(line.dtr.value_or(true));
    port.setRequestToSend(line.rts.value_or(true));
    port.clearError();
    return true;
}

qsizetype longestReplyTo(const QByteArray& request) {
    constexpr qsizetype aroundRegisters = 5;
    constexpr qsizetype echoOfWrite = 8;
    if (request[1] == RegisterBus::ReadHolding || request[1] == RegisterBus::ReadInput) {
        return aroundRegisters + 2 * registersFrom(request.mid(4, 2)).at(0);
    }
    return rtu::requestSize(request) > 0 ? echoOfWrite : rtu::longestFrame;
}

/// Of a request and the longest reply that it can have, at eleven bits a byte.
std::chrono::milliseconds wireTime(const QByteArray& request, int baud) {
    return std::chrono::milliseconds((request.size() + longestReplyTo(request)) * 11'000 / baud);
}

class RtuChannel : public WireChannel {
public:
    RtuChannel(QString portName, LineSettings line, Text silence, const LinkSettings& settings)
        : WireChannel(settings), name_(std::move(portName)), line_(std::move(line)), silence_(std::move(silence)) {}

protected:
    QByteArray exchange(const QByteArray& request) override {
        if (!isOpen_) {
            open();
        }
        keepLineQuiet();

        const QByteArray sent = rtu::frame(line_.unit, request);
        port_->send(sent);

        const Deadline deadline = newDeadline(wireTime(sent, line_.baud));
        QByteArray received;
        std::optional<QByteArray> answer;
        const auto hasEnded = [&] {
            if (const QByteArray bytes = port_->take(); !bytes.isEmpty()) {
                received = (received + bytes).right(2048);
                answer = findAnswer(sent, received);
            }
            return answer || port_->state() == SerialLine::State::Failed;
        };
        // If this program was held up, the answer may have come long ago.
        const bool isStuck = !awaitPort(deadline, hasEnded) && !port_->catchUp();
        hasEnded();
        quietFrom_ = Deadline::Clock::now();

        if (answer) {
            return *answer;
        }
        if (isStuck || port_->state() == SerialLine::State::Failed) {
            close();
            throw Error(ErrorCode::NoAnswer,
                        isStuck
                            ? stuck()
                            : Text::tr("The serial port %1 was disconnected. Plug the adapter in again.").arg(name_));
        }
        if (received.size() > (received.contains(sent) ? sent.size() + 1 : 0)) {
            logUndecodable(received);
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("The answer was damaged. Check the baud rate, the parity and the cable."));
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
        port_->catchUp();
        if (const QByteArray stray = port_->take(); !stray.isEmpty()) {
            logUndecodable(stray.right(256));
        }
    }

    bool awaitPort(const Deadline& deadline, const std::function<bool()>& done) {
        while (!done()) {
            if (deadline.hasExpired()) {
                return false;
            }
            port_->wait(std::chrono::milliseconds(10));
        }
        return true;
    }

    /// Passes over an adapter's echo and stray bytes. Of several answers, the last is the one to this request.
    std::optional<QByteArray> findAnswer(const QByteArray& sent, const QByteArray& received) {
        // Some answers, such as that to function 06, equal the request. Only others show whether the adapter echoes.
        const bool answerEqualsRequest = sent[1] > RegisterBus::ReadInput && sent[1] != RegisterBus::WriteMultiple;
        const qsizetype echo = received.indexOf(sent);
        const bool skipsEcho = echo >= 0 && (!answerEqualsRequest || echoes_);

        std::optional<QByteArray> answer;
        for (qsizetype at = skipsEcho ? echo + sent.size() : 0; at + 4 <= received.size(); ++at) {
            const QByteArrayView rest = QByteArrayView(received).sliced(at);
            const qsizetype size = rtu::responseSize(rest) > 0 ? rtu::responseSize(rest) : rest.size();
            const bool isOurs = rest[0] == sent[0] && (rest[1] & 0x7F) == sent[1];
            const bool mayBeEcho = echoes_ && echo < 0 && sent.startsWith(rest);
            if (isOurs && !mayBeEcho && rtu::startsWithFrame(rest, size)) {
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
        if (!port_) { // else an earlier try is still opening it
            port_ = std::make_unique<SerialLine>([name = linked.isEmpty() ? name_ : linked, line = line_](
                                                     QSerialPort& port) { return openPort(port, name, line); });
        }

        constexpr std::chrono::seconds slowDriver{2}; // such as that of a Bluetooth adapter
        const Deadline deadline(settings(), settings().timeout + slowDriver, {});
        if (!awaitPort(deadline, [this] { return port_->state() != SerialLine::State::Opening; })) {
            throw Error(ErrorCode::Disconnected, stuck()).exhausted();
        }
        if (port_->state() == SerialLine::State::Failed) {
            const Text reason = cannotOpen(port_->error());
            close();
            throw Error(ErrorCode::Disconnected, reason);
        }
        isOpen_ = true;
    }

    void close() {
        port_.reset();
        isOpen_ = false;
    }

    Text stuck() const {
        return Text::tr("The driver of %1 does not respond. Plug the adapter in again, or choose another port.")
            .arg(name_);
    }

    Text cannotOpen(QSerialPort::SerialPortError error) const {
        const QFileInfo file(name_.contains('/') || QFileInfo::exists(name_) ? name_ : "/dev/" + name_);
        if (error == QSerialPort::DeviceNotFoundError) {
            return Text::tr("There is no serial port %1. Plug the adapter in, and check the port's name.").arg(name_);
        }
        if (file.exists() && (!file.isReadable() || !file.isWritable())) {
            return Text::tr("You have no permission to open %1. Join its group, usually with sudo adduser $USER "
                            "dialout, then log in again.")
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
    std::unique_ptr<SerialLine> port_;
    bool isOpen_ = false;
    Deadline::Clock::time_point quietFrom_;
    bool echoes_ = false;
};

} // namespace

std::unique_ptr<PduChannel> rtuChannel(const QString& portName, const LineSettings& line, const Text& silence,
                                       const LinkSettings& settings) {
    return std::make_unique<RtuChannel>(portName, line, silence, settings);
}

} // namespace r7
