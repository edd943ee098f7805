// One DATA_RWA response and when it was acquired.
#pragma once

#include "core/modules/channel.h"
#include "core/platform/clock.h"

namespace r7 {

/// Stored in recordings as it is.
struct Sample {
    Nanoseconds time = 0;
    Payload payload{};
    std::uint32_t missed = 0; // cycles that passed unseen just before this one
    bool operator==(const Sample&) const = default;
};

struct Reading {
    int station = 0;
    Sample sample;
    /// False if the station has no live data at `sample.time`; there is then no payload.
    bool current = true;
    std::optional<std::uint16_t> cmdStat;
};

} // namespace r7
