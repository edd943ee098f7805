// What is kept of a run of samples in place of the samples themselves.
#pragma once

#include "core/device/sample.h"

#include <span>

namespace r7 {

/// For a status word, `min` is the AND and `max` the OR of the words, so that no bit's flicker is lost.
struct Extent {
    std::int64_t min = 0;
    std::int64_t max = 0;

    void include(const Extent& other, bool isStatus) {
        min = isStatus ? min & other.min : std::min(min, other.min);
        max = isStatus ? max | other.max : std::max(max, other.max);
    }
    bool operator==(const Extent&) const = default;
};

struct Moments {
    double mean = 0;
    double squares = 0; // of the deviations from the mean, which keeps precision at 32-bit positions

    /// Joins a run of `count` values to this one of `ownCount`.
    void include(const Moments& other, std::int64_t ownCount, std::int64_t count);
};

/// Stored in recordings as it is.
struct Summary {
    Nanoseconds first = 0;
    Nanoseconds last = 0;
    std::int64_t count = 0;
    std::int64_t missed = 0;
    std::array<Extent, maxChannels> extents{};
    std::array<Moments, maxChannels> moments{};

    /// `later` must follow in time.
    void include(const Summary& later, std::span<const Channel> channels);
};

Summary summarize(std::span<const Sample> samples, std::span<const Channel> channels);

} // namespace r7
