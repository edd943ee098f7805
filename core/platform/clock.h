// The clock of samples, holds and waits.
#pragma once

#include <chrono>
#include <cstdint>

namespace r7 {

using Nanoseconds = std::int64_t;
constexpr Nanoseconds oneSecond = 1'000'000'000;

/// Unlike the standard library's steady clock, this one goes on while the PC sleeps.
Nanoseconds monotonicNow();
inline double toSeconds(Nanoseconds time) {
    return static_cast<double>(time) / oneSecond;
}

} // namespace r7
