#include "transport/m3/cycle_counter.h"

#include <algorithm>
#include <cmath>

namespace r7 {
namespace {

constexpr std::int64_t wrap = 65536;
constexpr Nanoseconds shortestCycle = 125'000;

} // namespace

bool CycleCounter::needsMeasuring(Nanoseconds now) const {
    return now - seen_ > wrap * shortestCycle * 9 / 10 && time_ < oneSecond / 4;
}

void CycleCounter::measure(std::int64_t cycles, Nanoseconds time) {
    cycles_ += cycles;
    time_ += time;
}

/// Cycles are multiples of 125 µs, the longer ones mostly of 500 µs. That makes a short measurement good for a long
/// gap.
double CycleCounter::cycleTime() const {
    const double measured = static_cast<double>(time_) / static_cast<double>(cycles_);
    const double uncertainty = (measured + 2e7) / static_cast<double>(cycles_); // a cycle and a slow request
    for (const double step : {4.0 * shortestCycle, 1.0 * shortestCycle}) {
        const double nearest = std::max(1.0, std::round(measured / step)) * step;
        if (std::abs(nearest - measured) <= uncertainty) {
            return nearest;
        }
    }
    return measured;
}

std::uint32_t CycleCounter::advance(std::uint16_t counter, Nanoseconds now) {
    std::int64_t cycles = static_cast<std::uint16_t>(counter - counter_);
    const Nanoseconds elapsed = now - seen_;
    if (elapsed > wrap * shortestCycle * 9 / 10 && cycles_ > 0) {
        const double expected = static_cast<double>(elapsed) / cycleTime();
        cycles += wrap * std::max<std::int64_t>(0, std::llround((expected - static_cast<double>(cycles)) / wrap));
    }

    measure(cycles, elapsed);
    counter_ = counter;
    seen_ = now;
    return static_cast<std::uint32_t>(std::clamp<std::int64_t>(cycles - 1, 0, UINT32_MAX));
}

} // namespace r7
