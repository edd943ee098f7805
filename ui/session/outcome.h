// Carries a result or its Error from another thread to the window's.
#pragma once

#include "core/diagnostics/error.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThread>

#include <functional>
#include <mutex>
#include <variant>

namespace r7::ui {

using Failure = std::function<void(const Error&)>;

/// Runs `work` now, and returns the call that hands its result to `done`, or its Error to `failed`.
template <class Work, class Done>
std::function<void()> capture(const Work& work, Done done, Failure failed) {
    try {
        return [done = std::move(done), result = work()] { done(result); };
    } catch (const Error& error) {
        return [failed = std::move(failed), error] { failed(error); };
    }
}

/// Runs `work` on a thread of its own. Nothing is called back once `context` has gone.
template <class Work, class Done>
void runInBackground(QObject* context, Work work, Done done, Failure failed) {
    struct Shared {
        std::mutex mutex;
        std::function<void()> reply;
    };

    const auto shared = std::make_shared<Shared>();
    QThread* thread =
        QThread::create([shared, work = std::move(work), done = std::move(done), failed = std::move(failed)] {
            const std::scoped_lock lock(shared->mutex);
            shared->reply = capture(work, done, failed);
        });
    thread->setParent(QCoreApplication::instance()); // which waits for it at exit
    QObject::connect(thread, &QThread::finished, context, [shared] {
        std::unique_lock lock(shared->mutex);
        const std::function<void()> reply = std::move(shared->reply);
        lock.unlock();
        reply();
    });
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    thread->start();
}

} // namespace r7::ui
