// Works on the record in order, on a thread of its own, so that the window never waits for the disk.
#pragma once

#include "ui/session/outcome.h"

#include <condition_variable>
#include <deque>
#include <thread>

namespace r7::ui {

/// Finishes what is queued before it goes.
class Keeper : public QObject {
    Q_OBJECT

public:
    Keeper();
    ~Keeper() override;

    /// `done` or `failed` runs on the window's thread, unless `context` has gone by then.
    template <class Work, class Done>
    void run(QObject* context, Work work, Done done, const Failure& failed) {
        const auto job = std::make_shared<Job>();
        job->context = context;
        job->work = [work = std::move(work), done = std::move(done), failed] { return capture(work, done, failed); };
        submit(job);
    }

signals:
    void jobDone();

private:
    struct Job {
        QPointer<QObject> context;
        std::function<std::function<void()>()> work;
        std::function<void()> reply;
    };

    void submit(std::shared_ptr<Job> job);
    void work();
    void replyToNext();

    // Not Qt's thread pool, whose locks ThreadSanitizer cannot see.
    std::mutex mutex_;
    std::condition_variable wake_;
    bool stopping_ = false;
    std::deque<std::shared_ptr<Job>> waiting_;
    std::deque<std::shared_ptr<Job>> done_;
    std::thread thread_;
};

} // namespace r7::ui
