// The window's end of the link worker: sends it jobs and receives its results, without ever waiting.
#pragma once

#include "transport/link_worker.h"
#include "ui/session/outcome.h"

#include <QTimer>

namespace r7::ui {

struct ConnectOptions {
    LinkAddress address;
    int timeoutMs = 1000;
    bool allowUnconfirmed = false;
};

class Connection : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t logCapacity = 5000;

    Connection();
    ~Connection() override;

    void open(const ConnectOptions& options);
    void close();
    /// Closes, and returns only when the link has let go of its outputs or given up.
    void closeAndWait();
    /// Cuts the waits of the present job short.
    void hurry();
    bool isOpen() const { return open_; }
    bool isBusy() const { return jobs_ > 0; }
    const ConnectOptions& options() const { return options_; }
    /// The modules of a sim: link.
    const std::shared_ptr<sim::Rack>& rack() const { return rack_; }

    /// `work` runs on the worker. `done` or `failed` runs here, unless `context` or the link has gone by then.
    template <class Work, class Done>
    void run(QObject* context, Work work, Done done, Failure failed) {
        const Failure noticing = [this, failed = std::move(failed)](const Error& error) {
            if (error.code() == ErrorCode::OtherUnit) {
                emit metOtherUnit();
            }
            failed(error);
        };
        submit(context, [work = std::move(work), done = std::move(done), noticing](LinkWorker::Context& worker) {
            return capture([&] { return work(worker); }, done, noticing);
        });
    }
    /// Gives a job a way to have a call made on the window's thread while it is still running.
    std::function<void(std::function<void()>)> messenger(QObject* context);

    /// The newest `logCapacity` entries.
    const std::deque<LogEntry>& log() const { return log_; }
    void clearLog() { log_.clear(); }

signals:
    void busyChanged();
    void polled(const r7::LinkWorker::Batch& batch);
    void holdEnded(int station, const r7::Error& error);
    void failed(const r7::Error& error);
    void logged(const r7::LogEntry& entry);
    /// A job has failed because a module was exchanged.
    void metOtherUnit();
    void mailArrived();
    /// A link that was closed has let go of every output.
    void ended();

private:
    void submit(QObject* context, std::function<std::function<void()>(LinkWorker::Context&)> job);
    /// May be called on any thread. A generation of 0 is delivered whatever has become of the link.
    void post(int generation, std::function<void()> call);
    void deliver();

    ConnectOptions options_;
    std::shared_ptr<sim::Rack> rack_;
    bool open_ = false;
    int generation_ = 0;
    int jobs_ = 0;
    std::deque<LogEntry> log_;
    std::mutex mutex_;
    std::deque<std::pair<int, std::function<void()>>> mail_;
    std::unique_ptr<LinkWorker> worker_;
};

} // namespace r7::ui
