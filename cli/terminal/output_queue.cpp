#include "cli/terminal/output_queue.h"

#include "cli/terminal/console.h"

namespace r7::cli {

OutputQueue::OutputQueue(std::function<bool(const QByteArray&)> write, qsizetype capacity, std::function<void()> stuck)
    : write_(std::move(write)), capacity_(capacity), stuck_(std::move(stuck)), thread_([this] {
          drain();
          const std::scoped_lock lock(mutex_);
          drained_ = true;
          wake_.notify_all();
      }) {}

OutputQueue::~OutputQueue() {
    std::unique_lock lock(mutex_);
    closing_ = true;
    wake_.notify_all();
    while (!wake_.wait_for(lock, std::chrono::seconds(1), [this] { return drained_; })) {
        if (stuck_ && interrupted()) {
            stuck_();
        }
    }

    lock.unlock();
    thread_.join();
}

bool OutputQueue::hasRoom() {
    const std::scoped_lock lock(mutex_);
    return waiting_.size() < capacity_;
}

void OutputQueue::push(const QByteArray& bytes) {
    const std::scoped_lock lock(mutex_);
    waiting_.append(bytes.constData(), bytes.size());
    wake_.notify_one();
}

bool OutputQueue::readerGone() {
    const std::scoped_lock lock(mutex_);
    return gone_;
}

void OutputQueue::drain() {
    std::unique_lock lock(mutex_);
    while (!gone_) {
        wake_.wait(lock, [this] { return closing_ || !waiting_.isEmpty(); });
        if (waiting_.isEmpty()) {
            return;
        }
        const QByteArray bytes = std::exchange(waiting_, {});
        lock.unlock();
        const bool written = write_(bytes);
        lock.lock();
        gone_ = !written;
    }
}

} // namespace r7::cli
