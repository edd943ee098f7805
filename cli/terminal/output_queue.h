// Writes on a thread of its own, so that a slow reader never holds up acquisition.
#pragma once

#include <QByteArray>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace r7::cli {

class OutputQueue {
public:
    /// `write` returns false once the reader has gone.
    /// If the user interrupts while the reader is stuck, the destructor calls `stuck`, which must not return.
    OutputQueue(std::function<bool(const QByteArray&)> write, qsizetype capacity, std::function<void()> stuck = {});
    /// Waits until everything is written.
    ~OutputQueue();

    /// False while the reader is `capacity` bytes behind. The caller must then account for what it drops.
    bool hasRoom();
    void push(const QByteArray& bytes);
    bool readerGone();

private:
    void drain();

    std::function<bool(const QByteArray&)> write_;
    qsizetype capacity_;
    std::function<void()> stuck_;
    std::mutex mutex_;
    std::condition_variable wake_;
    QByteArray waiting_;
    bool closing_ = false;
    bool gone_ = false;
    bool drained_ = false;
    std::thread thread_;
};

} // namespace r7::cli
