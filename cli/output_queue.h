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
    OutputQueue(std::function<bool(const QByteArray&)> write, qsizetype capacity);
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
    std::mutex mutex_;
    std::condition_variable wake_;
    QByteArray waiting_;
    bool closing_ = false;
    bool gone_ = false;
    std::thread thread_;
};

} // namespace r7::cli
