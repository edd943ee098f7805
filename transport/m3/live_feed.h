// The live values behind a mailbox: every cycle of the stations that are followed, and the newest of the others.
#pragma once

#include "transport/m3/cycle_counter.h"
#include "transport/m3/sample_stream.h"

namespace r7 {

class LiveFeed {
public:
    explicit LiveFeed(Mailbox& mailbox) : mailbox_(mailbox) {}

    void follow(const std::vector<int>& stations);
    bool isFollowing(int station) const { return streams_.contains(station); }
    void poll(const std::vector<int>& stations, std::vector<Reading>& out);
    std::chrono::microseconds pollInterval(std::chrono::milliseconds wanted) const;
    std::vector<Reading> snapshot(int station, int count);

private:
    void openStreams(const std::vector<int>& stations);
    void readStreams();
    void readBlocks(const std::vector<int>& stations, std::vector<Reading>& out);
    void takeBlock(int station, const Mailbox::Live& block, Nanoseconds now, std::vector<Reading>& out);
    void deliver(std::vector<Reading>& out);

    Mailbox& mailbox_;
    std::map<int, CycleCounter> counters_;

    std::vector<int> followed_;
    std::map<int, SampleStream> streams_;
    std::optional<CycleClock> clock_;
    std::vector<Reading> waiting_; // until every stream has got as far, so that readings come in the order of time
    bool behind_ = false;
    Nanoseconds openDue_ = 0;
    Nanoseconds blocksDue_ = 0;
};

} // namespace r7
