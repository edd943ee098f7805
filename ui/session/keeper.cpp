#include "ui/session/keeper.h"

namespace r7::ui {

Keeper::Keeper() {
    connect(this, &Keeper::jobDone, this, &Keeper::replyToNext, Qt::QueuedConnection);
    thread_ = std::thread([this] { work(); });
}

Keeper::~Keeper() {
    {
        const std::scoped_lock lock(mutex_);
        stopping_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void Keeper::submit(std::shared_ptr<Job> job) {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(job));
    wake_.notify_one();
}

void Keeper::work() {
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [this] { return stopping_ || !waiting_.empty(); });
        if (waiting_.empty()) {
            return;
        }
        std::shared_ptr<Job> job = std::move(waiting_.front());
        waiting_.pop_front();

        lock.unlock();
        job->reply = job->work();
        lock.lock();

        done_.push_back(std::move(job));
        emit jobDone();
    }
}

void Keeper::replyToNext() {
    std::unique_lock lock(mutex_);
    const std::shared_ptr<Job> job = std::move(done_.front());
    done_.pop_front();
    lock.unlock();

    if (job->context) {
        job->reply();
    }
}

} // namespace r7::ui
