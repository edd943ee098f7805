#include "transport/link_worker.h"

namespace r7 {

using std::chrono::milliseconds;

LinkWorker::LinkWorker(LinkAddress address, LinkSettings settings, std::shared_ptr<sim::Rack> rack, Listener listener,
                       std::unique_ptr<LinkWorker> previous)
    : listener_(std::move(listener)), thread_([this, address = std::move(address), settings = std::move(settings),
                                               rack = std::move(rack), previous = std::move(previous)]() mutable {
          previous.reset();
          run(address, settings, std::move(rack));
      }) {}

LinkWorker::~LinkWorker() {
    stop();
    thread_.join();
}

void LinkWorker::submit(Job job) {
    const std::scoped_lock lock(mutex_);
    jobs_.push_back(std::move(job));
    wake_.notify_one();
}

void LinkWorker::stop() {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    wake_.notify_one();
}

void LinkWorker::run(const LinkAddress& address, const LinkSettings& settings, std::shared_ptr<sim::Rack> rack) {
    trace_ = settings.trace;
    LinkSettings own = settings;
    own.stopping = [this] { return stopping_ || hurried_; };
    if (trace_) {
        own.trace = [this](const LogEntry& entry) { heldBack_ ? heldBack_->push_back(entry) : trace_(entry); };
    }

    std::unique_ptr<Link> link;
    try {
        link = openLink(address, own, std::move(rack));
    } catch (const Error& error) {
        listener_.failed(error);
        return;
    }

    Poller poller(*link, milliseconds(link->keepsEveryCycle() ? 15 : address.intervalMs));
    Context context{*link, poller};
    context.poll = [this, &context](std::vector<Reading>& out) { poll(context, /*deliverNow=*/false, &out); };
    work(context);
    keepHolds(context, /*release=*/true);
    if (listener_.ended) {
        listener_.ended();
    }
}

void LinkWorker::work(Context& context) {
    while (true) {
        Job job;
        {
            std::unique_lock lock(mutex_);
            const auto called = [this] { return stopping_ || !jobs_.empty(); };
            Clock::time_point due = context.poller.isIdle() ? Clock::time_point::max() : context.poller.due();
            if (!context.holds.empty()) {
                due = std::min(due, refreshed_ + Hold::refreshInterval);
            }
            if (due == Clock::time_point::max()) {
                wake_.wait(lock, called);
            } else if (due > Clock::now()) {
                wake_.wait_until(lock, due, called);
            }
            if (stopping_) {
                return;
            }
            if (!jobs_.empty()) {
                job = std::move(jobs_.front());
                jobs_.pop_front();
            }
        }

        if (Clock::now() >= refreshed_ + Hold::refreshInterval) {
            keepHolds(context, /*release=*/false);
        }
        if (job) {
            runJob(context, job);
        } else if (Clock::now() >= context.poller.due()) {
            poll(context, /*deliverNow=*/false);
        }
    }
}

void LinkWorker::runJob(Context& context, const Job& job) {
    // What was sampled before the job is delivered before its result, under the settings that it was sampled with.
    if (!context.poller.trouble()) {
        poll(context, /*deliverNow=*/true);
    }
    polled_ = Clock::now();
    job(context);
    hurried_ = false;
    if (Clock::now() - polled_ > milliseconds(500) && !context.link.keepsEveryCycle()) {
        for (const int station : context.poller.stations()) {
            readings_.push_back({.station = station, .sample = {monotonicNow()}, .current = false});
        }
    }
}

void LinkWorker::poll(Context& context, bool deliverNow, std::vector<Reading>* copy) {
    if (context.poller.isIdle()) {
        return;
    }

    // Tries that meet only silence would push the frames that explain an outage out of the log.
    if (context.poller.trouble()) {
        heldBack_.emplace();
    }

    const std::ptrdiff_t known = std::ssize(readings_);
    context.poller.poll(readings_);
    if (copy != nullptr) {
        polled_ = Clock::now();
        copy->insert(copy->end(), readings_.begin() + known, readings_.end());
    }
    if (const auto tried = std::exchange(heldBack_, std::nullopt);
        tried && std::ranges::count(*tried, LogEntry::Direction::Received, &LogEntry::direction) > 0) {
        std::ranges::for_each(*tried, trace_);
    }
    if (!readings_.empty() && (deliverNow || Clock::now() - delivered_ >= milliseconds(25))) {
        delivered_ = Clock::now();
        listener_.polled({std::exchange(readings_, {}), context.poller.trouble(), context.poller.exchanged()});
    }
}

void LinkWorker::keepHolds(Context& context, bool release) {
    refreshed_ = Clock::now();
    std::erase_if(context.holds, [&](const auto& entry) {
        try {
            if (release) {
                entry.second->release();
            } else {
                entry.second->refresh();
            }
            return release;
        } catch (const Error& error) {
            try {
                entry.second->release();
                listener_.holdEnded(entry.first, error);
            } catch (const Error& worse) {
                listener_.holdEnded(entry.first, worse);
            }
            return true;
        }
    });
}

} // namespace r7
