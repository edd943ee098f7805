// Finds each stretch of a recording in which a condition holds. It opens only the blocks whose summary calls for that.
#pragma once

#include "core/trend/trace.h"

namespace r7 {

struct Condition {
    Trace trace;
    bool isAbove = true; // or, of a bit, set
    double level = 0;    // in the trace's unit
    bool isInclusive = false;
    std::optional<int> bit;
    /// How far the value must come back before another event can start. By default, well beyond its noise.
    std::optional<double> hysteresis;
};

struct Episode {
    Nanoseconds time = 0;
    Nanoseconds end = 0; // of the first sample after it, or else of its last
    double peak = 0;
    bool hasOnset = true; // false if the condition held when the search or the data began
    bool isOver = false;  // false if it may still go on
};

class EventSearch {
public:
    static constexpr std::size_t mostEpisodes = 100'000;

    /// Searches the samples after `from`.
    explicit EventSearch(Condition condition, Nanoseconds from = -1)
        : condition_(std::move(condition)), searched_(from) {}

    /// Takes in what has been added to the recording since the last call.
    void advance(const Recording& recording, Nanoseconds to = INT64_MAX);

    const Condition& condition() const { return condition_; }
    /// The first `mostEpisodes`.
    const std::vector<Episode>& episodes() const { return episodes_; }
    /// How often the condition came true by a wrap or a reset, which is no event.
    std::int64_t jumps() const { return jumps_; }
    /// Whether the channel had another unit earlier, so that those samples were not searched.
    bool isPartial() const { return isPartial_; }

private:
    enum class State { Idle, AfterJump, Active };
    class Pass;

    Condition condition_;
    Nanoseconds searched_;
    std::vector<Episode> episodes_;
    std::int64_t jumps_ = 0;
    bool isPartial_ = false;
    State state_ = State::Idle;
    double release_ = 0;      // the value at which the present episode is over
    bool wasHolding_ = false; // at the last sample
};

} // namespace r7
