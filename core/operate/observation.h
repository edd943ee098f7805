// Watches one module for a moment, for a step that rests on its reading.
#pragma once

#include "core/device/device.h"
#include "core/modules/steadiness.h"

namespace r7 {

struct Observation {
    Steadiness steadiness;
    std::vector<Text> faults; // of any reading
};

/// Judges distinct cycles, so that a controller that has stopped does not pass for a steady shaft.
/// Throws if there is no live data.
Observation observe(Link& link, Device& device, const std::vector<Channel>& channels, const Channel& channel);
/// The mean in counts. Throws unless the reading is steady and free of faults.
double trustedMean(const Observation& observation);

} // namespace r7
