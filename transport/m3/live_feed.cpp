#include "transport/m3/live_feed.h"

#include "core/modules/catalog.h"

namespace r7 {
namespace {

/// A controller that has stopped leaves its last response marked as current.
constexpr Nanoseconds frozenAfter = oneSecond / 2;

bool contains(const std::vector<int>& stations, int station) {
    return std::ranges::find(stations, station) != stations.end();
}

} // namespace

void LiveFeed::follow(const std::vector<int>& stations) {
    followed_ = stations;
    std::erase_if(streams_, [&stations](const auto& entry) { return !contains(stations, entry.first); });
    openDue_ = 0;
}

std::chrono::microseconds LiveFeed::pollInterval(std::chrono::milliseconds wanted) const {
    using std::chrono::microseconds;
    if (streams_.empty()) {
        return wanted;
    }
    if (behind_) {
        return {};
    }
    return std::min<microseconds>(microseconds(clock_->length() * mailbox::pageSamples / 2000),
                                  std::max<microseconds>(wanted, microseconds(5000)));
}

void LiveFeed::openStreams(const std::vector<int>& stations) {
    if (followed_.empty() || monotonicNow() < openDue_ || !mailbox_.abilities().has(mailbox::BuffersSamples)) {
        return;
    }

    const Turn turn = mailbox_.takeTurn();
    for (const int station : followed_) {
        const bool full = !streams_.empty() && std::ssize(streams_) >= streams_.begin()->second.lanes();
        if (full || streams_.contains(station) || !contains(stations, station)) {
            continue;
        }
        try {
            streams_.try_emplace(station, mailbox_, station, clock_);
            counters_.erase(station);
        } catch (const Error& error) {
            // The live blocks serve meanwhile, and count what they miss.
            mailbox_.settings().log(LogEntry::Direction::Note, {}, [&] { return error.text(); });
            openDue_ = monotonicNow() + 5 * oneSecond;
        }
    }
}

void LiveFeed::readStreams() {
    behind_ = false;
    std::erase_if(streams_, [this](auto& entry) {
        const int station = entry.first;
        const SampleStream::Progress progress = streams_.at(station).read(*clock_, waiting_);
        behind_ = behind_ || progress == SampleStream::Progress::Behind;

        if (progress == SampleStream::Progress::Stalled) {
            mailbox_.noteStandstill();
            waiting_.push_back({.station = station, .sample = {entry.second.horizon() + 1}, .current = false});
            openDue_ = monotonicNow() + oneSecond;
        } else if (progress == SampleStream::Progress::TakenOver) {
            std::erase(followed_, station); // taking it back would only start a tug of war
        }
        return progress == SampleStream::Progress::Stalled || progress == SampleStream::Progress::TakenOver;
    });
}

void LiveFeed::poll(const std::vector<int>& stations, std::vector<Reading>& out) {
    std::erase_if(streams_, [&stations](const auto& entry) { return !contains(stations, entry.first); });
    try {
        mailbox_.bus().channel().giveWay();
        openStreams(stations);
        readStreams();

        // The other stations get a fifth of the link at most, so that the streams keep up.
        std::vector<int> others = stations;
        std::erase_if(others, [this](int station) { return streams_.contains(station); });
        if (const Nanoseconds started = monotonicNow(); streams_.empty() || started >= blocksDue_) {
            readBlocks(others, waiting_);
            blocksDue_ = started + std::min(5 * (monotonicNow() - started), oneSecond);
        }
    } catch (const Error&) {
        counters_.clear(); // an outage is not a run of missed cycles
        streams_.clear();
        mailbox_.noteStandstill();
        deliver(out);
        throw;
    }
    deliver(out);
}

void LiveFeed::deliver(std::vector<Reading>& out) {
    Nanoseconds horizon = INT64_MAX;
    for (const auto& entry : streams_) {
        horizon = std::min(horizon, entry.second.horizon());
    }

    const auto timeOf = [](const Reading& reading) { return reading.sample.time; };
    std::ranges::stable_sort(waiting_, {}, timeOf);
    const auto end = std::ranges::upper_bound(waiting_, horizon, {}, timeOf);
    out.insert(out.end(), waiting_.begin(), end);
    waiting_.erase(waiting_.begin(), end);
}

void LiveFeed::readBlocks(const std::vector<int>& stations, std::vector<Reading>& out) {
    for (auto run = stations.begin(); run != stations.end();) {
        const int first = *run;
        const auto end = std::find_if(run, stations.end(), [first](int station) {
            return station < first || station >= first + Mailbox::longestLiveRun;
        });

        const std::vector<Mailbox::Live> blocks = mailbox_.live(first, *std::max_element(run, end));
        const Nanoseconds now = monotonicNow();
        for (; run != end; ++run) {
            takeBlock(*run, blocks[*run - first], now, out);
        }
    }
}

void LiveFeed::takeBlock(int station, const Mailbox::Live& block, Nanoseconds now, std::vector<Reading>& out) {
    if (!block.current) {
        counters_.erase(station);
        out.push_back({.station = station, .sample = {now}, .current = false, .cmdStat = block.cmdStat});
        return;
    }

    const auto [entry, isFirst] = counters_.try_emplace(station, block.counter, now);
    CycleCounter& counter = entry->second;
    if (!isFirst && counter.isAt(block.counter)) {
        if (now - counter.seen() > frozenAfter) {
            mailbox_.noteStandstill();
            out.push_back({.station = station, .sample = {now}, .current = false});
        }
        return;
    }

    if (counter.needsMeasuring(now)) {
        std::this_thread::sleep_for(std::chrono::milliseconds(250));
        const std::uint16_t later = mailbox_.live(station, station).front().counter;
        counter.measure(static_cast<std::uint16_t>(later - block.counter), monotonicNow() - now);
    }
    const std::uint32_t missed = isFirst ? 0 : counter.advance(block.counter, now);
    out.push_back({.station = station,
                   .sample = {now, m3::payloadOf(m3::toFrame(block.frame)), missed},
                   .cmdStat = block.cmdStat});
}

std::vector<Reading> LiveFeed::snapshot(int station, int count) {
    const auto stream = streams_.find(station);
    if (stream != streams_.end() && stream->second.depth() == 0) {
        throw Error(
            ErrorCode::Unsupported,
            Text::tr("This controller's program keeps no history, so there is no snapshot. Record the trend instead."));
    }
    if (stream == streams_.end()) {
        throw Error(
            ErrorCode::Unsupported,
            Text::tr("The controller is not buffering station %1, so there is no snapshot. Its program needs the "
                     "sample buffer, with a free lane.")
                .arg(hex(station)));
    }
    return stream->second.snapshot(*clock_, count);
}

} // namespace r7
