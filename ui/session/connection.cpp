#include "ui/session/connection.h"

namespace r7::ui {

Connection::Connection() {
    connect(this, &Connection::mailArrived, this, &Connection::deliver, Qt::QueuedConnection);
}

Connection::~Connection() {
    worker_.reset();
}

void Connection::open(const ConnectOptions& options) {
    std::shared_ptr<sim::Rack> rack = options.address.scheme == Scheme::Sim ? makeRack(options.address) : nullptr;
    close();
    options_ = options;
    rack_ = std::move(rack);
    open_ = true;

    const int generation = ++generation_;
    const LinkSettings settings{std::chrono::milliseconds(options.timeoutMs), [this](const LogEntry& entry) {
                                    post(0, [this, entry] {
                                        if (log_.size() == logCapacity) {
                                            log_.pop_front();
                                        }
                                        log_.push_back(entry);
                                        emit logged(entry);
                                    });
                                }};

    const LinkWorker::Listener listener{
        [this, generation](LinkWorker::Batch batch) {
            post(generation, [this, batch = std::move(batch)] { emit polled(batch); });
        },
        [this](int station, const Error& error) {
            post(0, [this, station, error] { emit holdEnded(station, error); });
        },
        [this, generation](const Error& error) { post(generation, [this, error] { emit failed(error); }); },
        [this] { post(0, [this] { emit ended(); }); },
    };
    worker_ = std::make_unique<LinkWorker>(options.address, settings, rack_, listener, std::move(worker_));
}

void Connection::hurry() {
    if (open_) {
        worker_->hurry();
    }
}

void Connection::close() {
    if (!std::exchange(open_, false)) {
        return;
    }
    worker_->stop();
    rack_.reset();
    ++generation_;
    jobs_ = 0;
    emit busyChanged();
}

void Connection::closeAndWait() {
    close();
    worker_.reset();
}

void Connection::submit(QObject* context, std::function<std::function<void()>(LinkWorker::Context&)> job) {
    if (!open_) {
        return;
    }
    if (++jobs_ == 1) {
        emit busyChanged();
    }

    worker_->submit(
        [this, generation = generation_, guard = QPointer(context), job = std::move(job)](LinkWorker::Context& worker) {
            post(generation, [this, guard, generation, reply = job(worker)] {
                if (guard) {
                    reply();
                }
                if (generation == generation_ && --jobs_ == 0) {
                    emit busyChanged();
                }
            });
        });
}

std::function<void(std::function<void()>)> Connection::messenger(QObject* context) {
    return [this, generation = generation_, guard = QPointer(context)](std::function<void()> call) {
        post(generation, [guard, call = std::move(call)] {
            if (guard) {
                call();
            }
        });
    };
}

void Connection::post(int generation, std::function<void()> call) {
    const std::scoped_lock lock(mutex_);
    mail_.emplace_back(generation, std::move(call));
    if (mail_.size() == 1) {
        emit mailArrived();
    }
}

/// Takes only the mail that is there now, so that a link faster than the window cannot shut out the user's input.
void Connection::deliver() {
    std::unique_lock lock(mutex_);
    for (std::size_t left = mail_.size(); left > 0 && !mail_.empty(); --left, lock.lock()) {
        const auto [generation, call] = std::move(mail_.front());
        mail_.pop_front();
        lock.unlock();
        if (generation == 0 || generation == generation_) {
            call();
        }
    }
    if (!mail_.empty()) {
        emit mailArrived();
    }
}

} // namespace r7::ui
