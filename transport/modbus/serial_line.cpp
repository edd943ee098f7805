#include "transport/modbus/serial_line.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

#include <condition_variable>
#include <mutex>
#include <vector>

namespace r7 {
namespace {

constexpr std::chrono::seconds patience{1};
constexpr qsizetype mostKept = 2048;

} // namespace

struct SerialLine::Shared {
    /// Changes what is below, and tells whoever waits.
    void update(const std::function<void()>& change) {
        const std::scoped_lock lock(mutex);
        change();
        hasNews = true;
        changed.notify_all();
    }

    /// Runs `call` on the port's thread, if the port is open. The mutex must be held.
    void post(std::function<void()> call) {
        if (loop != nullptr) {
            calls.push_back(std::move(call));
            QMetaObject::invokeMethod(bell, "start", Qt::QueuedConnection);
        }
    }

    void runCalls() {
        std::unique_lock lock(mutex);
        const std::vector<std::function<void()>> due = std::exchange(calls, {});
        lock.unlock();

        for (const std::function<void()>& call : due) {
            call();
        }
    }

    std::mutex mutex;
    std::condition_variable changed;
    bool hasNews = false;

    State state = State::Opening;
    QSerialPort::SerialPortError error = QSerialPort::NoError;
    QEventLoop* loop = nullptr;
    QSerialPort* port = nullptr;
    QTimer* bell = nullptr;
    std::vector<std::function<void()>> calls; // not in Qt's queue, whose lock ThreadSanitizer cannot see
    QByteArray outgoing;
    QByteArray incoming;
    bool isCaughtUp = false;
    bool isAbandoned = false;
    bool hasEnded = false;
};

SerialLine::SerialLine(std::function<bool(QSerialPort&)> open)
    : shared_(std::make_shared<Shared>()), thread_([shared = shared_, open = std::move(open)] {
          serve(shared, open);
          shared->update([&shared] { shared->hasEnded = true; });
      }) {}

SerialLine::~SerialLine() {
    std::unique_lock lock(shared_->mutex);
    shared_->isAbandoned = true;
    shared_->outgoing.clear();
    shared_->post([loop = shared_->loop] { loop->quit(); });

    if (shared_->changed.wait_for(lock, patience, [this] { return shared_->hasEnded; })) {
        lock.unlock();
        thread_.join();
    } else {
        thread_.detach();
    }
}

void SerialLine::serve(const std::shared_ptr<Shared>& shared, const std::function<bool(QSerialPort&)>& open) {
    QEventLoop loop; // made before the port, which gives a plain thread its event dispatcher
    QSerialPort port;
    const auto fail = [&](QSerialPort::SerialPortError error) {
        shared->update([&] {
            shared->state = State::Failed;
            shared->error = error;
        });
    };
    if (!open(port)) {
        fail(port.error());
        return;
    }
    port.clear();

    QObject::connect(&port, &QSerialPort::readyRead, &loop, [&] {
        const QByteArray bytes = port.readAll();
        shared->update([&] { shared->incoming = (shared->incoming + bytes).right(mostKept); });
    });
    QObject::connect(&port, &QSerialPort::errorOccurred, &loop, [&](QSerialPort::SerialPortError error) {
        if (error != QSerialPort::NoError) {
            fail(error);
            loop.quit();
        }
    });

    QTimer bell;
    bell.setSingleShot(true);
    QObject::connect(&bell, &QTimer::timeout, &loop, [&shared] { shared->runCalls(); });

    bool isWanted = false;
    shared->update([&] {
        isWanted = !shared->isAbandoned;
        shared->state = State::Open;
        shared->loop = &loop;
        shared->port = &port;
        shared->bell = &bell;
    });
    if (isWanted) {
        loop.exec();
    }

    shared->update([&shared] {
        shared->loop = nullptr;
        shared->port = nullptr;
    });
    port.disconnect(&loop);
    port.clear(); // or closing would wait for bytes that a stuck adapter never sends
}

SerialLine::State SerialLine::state() const {
    const std::scoped_lock lock(shared_->mutex);
    return shared_->state;
}

QSerialPort::SerialPortError SerialLine::error() const {
    const std::scoped_lock lock(shared_->mutex);
    return shared_->error;
}

void SerialLine::send(const QByteArray& bytes) {
    const std::scoped_lock lock(shared_->mutex);
    shared_->outgoing += bytes;

    shared_->post([shared = shared_.get()] {
        std::unique_lock taking(shared->mutex);
        const QByteArray taken = std::exchange(shared->outgoing, {});
        QSerialPort* port = shared->port;
        taking.unlock();
        port->write(taken);
    });
}

QByteArray SerialLine::take() {
    const std::scoped_lock lock(shared_->mutex);
    return std::exchange(shared_->incoming, {});
}

void SerialLine::wait(std::chrono::milliseconds longest) {
    std::unique_lock lock(shared_->mutex);
    shared_->changed.wait_for(lock, longest, [this] { return std::exchange(shared_->hasNews, false); });
}

bool SerialLine::catchUp() {
    std::unique_lock lock(shared_->mutex);
    shared_->isCaughtUp = false;
    shared_->post([shared = shared_.get()] {
        QCoreApplication::processEvents();
        shared->update([shared] { shared->isCaughtUp = true; });
    });

    return shared_->changed.wait_for(lock, patience,
                                     [this] { return shared_->isCaughtUp || shared_->state == State::Failed; });
}

} // namespace r7
