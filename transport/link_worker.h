// The thread that owns a link. It takes jobs from a queue, polls in between, and keeps holds alive.
#pragma once

#include "core/operate/actions.h"
#include "core/operate/observation.h"
#include "core/trend/poller.h"
#include "transport/open_link.h"

#include <atomic>
#include <condition_variable>
#include <deque>

namespace r7 {

class LinkWorker {
public:
    /// What a job may use. It is only ever touched on the worker's thread.
    struct Context {
        Link& link;
        Poller& poller;
        std::map<int, std::unique_ptr<Hold>> holds;
        /// For a job that watches a reading. The listener gets the same readings, so the trend has no gap.
        Poll poll;
    };
    /// Must catch its own errors.
    using Job = std::function<void(Context&)>;

    struct Batch {
        std::vector<Reading> readings;
        std::optional<Error> trouble;
        std::set<int> exchanged;
    };

    /// All are called on the worker's thread.
    struct Listener {
        std::function<void(Batch)> polled;
        std::function<void(int station, const Error&)> holdEnded; // not by a job, but by a failure
        std::function<void(const Error&)> failed;                 // the link could not be made
        std::function<void()> ended; // every hold has been released, or has been reported as ended
    };

    /// The new thread first waits for `previous` to let go of its port, so the caller need not.
    LinkWorker(LinkAddress address, LinkSettings settings, std::shared_ptr<sim::Rack> rack, Listener listener,
               std::unique_ptr<LinkWorker> previous = {});
    /// Waits for the thread.
    ~LinkWorker();

    void submit(Job job);
    /// Returns at once. The present job ends, the queue is dropped, and every hold is released.
    void stop();
    /// Cuts the waits of the present job short, as stop() does.
    void hurry() { hurried_ = true; }

private:
    using Clock = std::chrono::steady_clock;

    void run(const LinkAddress& address, const LinkSettings& settings, std::shared_ptr<sim::Rack> rack);
    void work(Context& context);
    void runJob(Context& context, const Job& job);
    void poll(Context& context, bool deliverNow, std::vector<Reading>* copy = nullptr);
    void keepHolds(Context& context, bool release);

    Listener listener_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Job> jobs_;
    std::atomic<bool> stopping_ = false;
    std::atomic<bool> hurried_ = false;
    std::vector<Reading> readings_;
    std::function<void(const LogEntry&)> trace_;
    std::optional<std::vector<LogEntry>> heldBack_;
    Clock::time_point polled_;
    Clock::time_point delivered_;
    Clock::time_point refreshed_;
    std::thread thread_;
};

} // namespace r7
