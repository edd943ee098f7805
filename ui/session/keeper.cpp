#include "ui/session/keeper.h"

namespace r7::ui {

void Keeper::submit(std::shared_ptr<Job> job) {
    const std::scoped_lock lock(mutex_);
    waiting_.push_back(std::move(job));
    pool_.start([this] { workOnNext(); });
}

void Keeper::workOnNext() {
    std::unique_lock lock(mutex_);
    std::shared_ptr<Job> job = std::move(waiting_.front());
    waiting_.pop_front();
    lock.unlock();

    job->reply = job->work();

    lock.lock();
    done_.push_back(std::move(job));
    QMetaObject::invokeMethod(this, &Keeper::replyToNext, Qt::QueuedConnection);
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
