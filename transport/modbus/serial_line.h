// A serial port on a thread of its own. A driver may block in any call, and Qt gives those no deadline.
#pragma once

#include <QByteArray>
#include <QSerialPort>

#include <chrono>
#include <functional>
#include <memory>
#include <thread>

namespace r7 {

/// None of its calls waits for the driver longer than it says.
class SerialLine {
public:
    enum class State { Opening, Open, Failed };

    /// `open` runs on the port's thread, and may outlast this object.
    explicit SerialLine(std::function<bool(QSerialPort&)> open);
    SerialLine(const SerialLine&) = delete;
    SerialLine& operator=(const SerialLine&) = delete;
    /// Gives the port a second to close. Bytes that the driver has not taken by now are never sent.
    ~SerialLine();

    State state() const;
    /// Why it failed.
    QSerialPort::SerialPortError error() const;

    void send(const QByteArray& bytes);
    /// The last bytes that have come since the call before.
    QByteArray take();
    /// Returns when bytes come, when the state changes, or after `longest`.
    void wait(std::chrono::milliseconds longest);
    /// Lets the port's thread do what is waiting for it. False if it is stuck in the driver.
    bool catchUp();

private:
    struct Shared;

    static void serve(const std::shared_ptr<Shared>& shared, const std::function<bool(QSerialPort&)>& open);

    std::shared_ptr<Shared> shared_;
    std::thread thread_;
};

} // namespace r7
