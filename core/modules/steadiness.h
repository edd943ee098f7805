// Whether a live reading can be trusted: steady, and free of faults.
#pragma once

#include "core/modules/channel.h"

#include <map>
#include <span>

namespace r7 {

struct Steadiness {
    double mean = 0;
    double spread = 0; // peak to peak, in counts
    bool steady = false;
};

/// In counts, peak to peak: 0.25 % of the span, or 2 counts where there is no span. For a sum, that of its parts.
double steadyBand(const Channel& channel);
/// At its lowest percentage, at 115 % or at the end of its 16 bits, beyond which a module tells nothing.
bool isAtLimit(const Channel& channel, double counts);

/// Steady means three readings or more, within steadyBand().
Steadiness judge(std::span<const std::int64_t> readings, const Channel& channel);

/// Why `channel` tells nothing true in this response: it is at a limit, or a status bit reports a fault of the input.
std::vector<Text> readingFaults(const std::vector<Channel>& channels, const Channel& channel,
                                const std::map<QString, int>& statusBits, const Payload& response);

} // namespace r7
