#include "core/trend/plain_samples.h"

namespace r7 {
namespace {

constexpr qint64 plainSize = sizeof(Sample);
constexpr Nanoseconds longestRecording = oneSecond * 3600 * 24 * 3650;

/// Damage that changes a time may have reached into the values on both sides, so a sample needs sound neighbours.
class TimeCheck {
public:
    TimeCheck(const ChunkFile& file, Nanoseconds origin, std::span<const Nanoseconds> outages, Track& track)
        : file_(file), origin_(origin), outages_(outages), track_(track), kept_(origin), before_(origin) {}

    /// `next` is the track's next chunk, if any.
    void take(const Chunk& chunk, const Chunk* next) {
        samples_.resize(chunk.size / plainSize);
        file_.read(chunk.offset, samples_.data(), std::ssize(samples_) * plainSize);
        if (samples_.empty()) {
            return;
        }
        noteLostChunks(chunk);

        // A last sample has no neighbour of its own after it. The next chunk may be the damaged one.
        const Nanoseconds after = next != nullptr ? firstTimeIn(*next) : -1;
        std::int64_t soundFrom = 0;
        for (std::int64_t i = 0; i < std::ssize(samples_); ++i) {
            const Nanoseconds time = samples_[i].time;
            const bool isLast = i + 1 == std::ssize(samples_);
            if (follows(time) && (isLast ? mayEnd(chunk, time, after) : precedes(time, samples_[i + 1].time))) {
                keep(time);
            } else {
                restore(chunk, soundFrom, i);
                track_.noteLoss();
                soundFrom = i + 1;
            }
            before_ = time;
        }
        restore(chunk, soundFrom, std::ssize(samples_));
    }

private:
    bool isPossible(Nanoseconds time) const { return time >= origin_ && time - origin_ < longestRecording; }
    bool follows(Nanoseconds time) const {
        return isPossible(before_) && isPossible(time) && time >= std::max(before_, kept_);
    }
    bool precedes(Nanoseconds time, Nanoseconds next) const { return isPossible(next) && time <= next; }

    bool followsOutage(Nanoseconds time) const {
        const auto outage = std::ranges::lower_bound(outages_, kept_);
        return outage != outages_.end() && *outage < time;
    }

    /// Whether the step is far longer than any so far, with no outage to explain it.
    bool leaps(Nanoseconds time) const {
        constexpr int mostTimes = 100;
        return longestStep_ > 0 && (time - kept_) / mostTimes > longestStep_ && time - kept_ > oneSecond &&
               !followsOutage(time);
    }

    bool mayEnd(const Chunk& chunk, Nanoseconds time, Nanoseconds after) const {
        if (!chunk.whole && chunk.offset + chunk.size < file_.size()) { // it runs into damage
            return false;
        }
        return isPossible(after) && after >= kept_ ? time <= after : !leaps(time);
    }

    void keep(Nanoseconds time) {
        if (hasKept_ && before_ == kept_ && time - kept_ > longestStep_ && !followsOutage(time)) {
            longestStep_ = time - kept_;
        }
        kept_ = time;
        hasKept_ = true;
    }

    Nanoseconds firstTimeIn(const Chunk& chunk) const {
        Nanoseconds time = -1;
        if (chunk.size >= plainSize) {
            file_.read(chunk.offset, &time, sizeof time);
        }
        return time;
    }

    /// Nothing says whose chunk was lost with its head, but that track's time then moves on without a sample.
    void noteLostChunks(const Chunk& chunk) {
        const std::vector<qint64>& damage = file_.scanned().damage();
        const auto place = std::ranges::upper_bound(damage, std::exchange(lastOffset_, chunk.offset));
        if (place == damage.end() || *place > chunk.offset) {
            return;
        }

        const Nanoseconds time = samples_.front().time;
        if (!isPossible(time) || time - kept_ > longestStep_ + longestStep_ / 2) {
            track_.noteLoss();
            hasKept_ = false;
        }
    }

    void restore(const Chunk& chunk, std::int64_t first, std::int64_t end) {
        track_.restore({.type = ChunkType::Samples,
                        .offset = chunk.offset + first * plainSize,
                        .size = (end - first) * plainSize});
    }

    const ChunkFile& file_;
    Nanoseconds origin_;
    std::span<const Nanoseconds> outages_;
    Track& track_;
    std::vector<Sample> samples_;
    Nanoseconds kept_;   // the time of the last sound sample
    Nanoseconds before_; // and of the last one, whether sound or not
    bool hasKept_ = false;
    Nanoseconds longestStep_ = 0;
    qint64 lastOffset_ = 0;
};

} // namespace

void restorePlainSamples(const ChunkFile& file, std::span<const Chunk> chunks, Nanoseconds origin,
                         std::span<const Nanoseconds> outages, Track& track) {
    TimeCheck check(file, origin, outages, track);
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        check.take(chunks[i], i + 1 < chunks.size() ? &chunks[i + 1] : nullptr);
    }
}

} // namespace r7
