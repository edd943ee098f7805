// Format 1 has no checksums, so only their times can tell its damaged samples from the sound ones.
#pragma once

#include "core/trend/track.h"

namespace r7 {

/// Restores one track from its chunks of samples, and notes each loss in it. `outages` are its station's, in order.
void restorePlainSamples(const ChunkFile& file, std::span<const Chunk> chunks, Nanoseconds origin,
                         std::span<const Nanoseconds> outages, Track& track);

} // namespace r7
