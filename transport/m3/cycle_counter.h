// Counts the cycles between two looks at a 16-bit counter, however often it has wrapped meanwhile.
#pragma once

#include "core/device/sample.h"

#include <optional>

namespace r7 {

class CycleCounter {
public:
    CycleCounter(std::uint16_t counter, Nanoseconds now) : counter_(counter), seen_(now) {}

    bool isAt(std::uint16_t counter) const { return counter == counter_; }
    Nanoseconds seen() const { return seen_; }
    /// True if the counter may have wrapped by `now`, and its speed is not known well enough to tell how often.
    bool needsMeasuring(Nanoseconds now) const;
    /// Tells it that `cycles` took `time`.
    void measure(std::int64_t cycles, Nanoseconds time);
    /// Moves on, and returns how many cycles passed unseen.
    std::uint32_t advance(std::uint16_t counter, Nanoseconds now);

private:
    double cycleTime() const;

    std::uint16_t counter_;
    Nanoseconds seen_;
    std::int64_t cycles_ = 0;
    Nanoseconds time_ = 0;
};

} // namespace r7
