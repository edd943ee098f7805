// Watches one module for a moment, for a step that rests on its reading.
#pragma once

#include "core/device/device.h"
#include "core/modules/steadiness.h"

namespace r7 {

/// Of communication. After this long, a response shows what was just done.
constexpr std::chrono::milliseconds longestCycle{70};

struct Observation {
    Steadiness steadiness;
    std::vector<Text> faults; // of any reading
    Payload response{};       // the last
};

/// Watches one of the station's channels. Throws NoStation while there is no live data, and Unsupported if the link
/// never has any.
using Look = std::function<Observation(const std::vector<Channel>& channels, const Channel& channel)>;
/// Appends the readings that are new.
using Poll = std::function<void(std::vector<Reading>&)>;

/// `samples` must not be empty.
Observation observationOf(std::span<const Sample> samples, const Profile& profile, const std::vector<Channel>& channels,
                          const Channel& channel);
/// Waits about three seconds at most for a steady reading. The device must outlive the result.
Look patientLook(Device& device, Poll poll);
Look patientLook(Device& device, Link& link);

/// Judges distinct cycles, so that a controller that has stopped does not pass for a steady shaft.
/// Throws if there is no live data.
Observation observe(Link& link, Device& device, const std::vector<Channel>& channels, const Channel& channel);
/// Throws if the controller has selected other data in the place of `channel`.
void requireCarried(const Observation& seen, const Profile& profile, const Channel& channel);
/// None if there are no live values, which is no reason to withhold an action.
std::optional<Payload> latestOf(Device& device);
/// The mean in counts. Throws unless the reading is steady and free of faults.
double trustedMean(const Observation& observation);

} // namespace r7
