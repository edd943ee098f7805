// Works on the record in order, on a thread of its own, so that the window never waits for the disk.
#pragma once

#include "ui/session/outcome.h"

#include <QThreadPool>

#include <deque>

namespace r7::ui {

/// Finishes what is queued before it goes.
class Keeper : public QObject {
public:
    Keeper() { pool_.setMaxThreadCount(1); }

    /// `done` or `failed` runs on the window's thread, unless `context` has gone by then.
    template <class Work, class Done>
    void run(QObject* context, Work work, Done done, const Failure& failed) {
        const auto job = std::make_shared<Job>();
        job->context = context;
        job->work = [work = std::move(work), done = std::move(done), failed] { return capture(work, done, failed); };
        submit(job);
    }

private:
    struct Job {
        QPointer<QObject> context;
        std::function<std::function<void()>()> work;
        std::function<void()> reply;
    };

    void submit(std::shared_ptr<Job> job);
    void workOnNext();
    void replyToNext();

    std::mutex mutex_;
    std::deque<std::shared_ptr<Job>> waiting_;
    std::deque<std::shared_ptr<Job>> done_;
    QThreadPool pool_; // last, so that it has ended before the rest goes
};

} // namespace r7::ui
