// One channel of one station across a whole recording, in the units that the user chose.
#pragma once

#include "core/modules/jumps.h"
#include "core/trend/recording.h"

namespace r7 {

enum class Units { Counts, Percent, Engineering };

/// The nearest that the channel has: engineering units fall back to percent, and percent to counts.
Scale scaleIn(const Channel& channel, Units units);

struct Trace {
    int station = 0;
    QString channel;
    Units units = Units::Counts;
    /// The user's own unit, applied to percent where the channel has it, otherwise to counts.
    std::optional<Scale> custom;

    /// Each track has the scaling that was in force while it was recorded.
    Scale scaleFor(const Channel& of) const;
};

/// Trace::scaleFor(), but in counts for a sum that has overflowed anywhere in the recording.
Scale scaleOf(const Recording& recording, const Trace& trace, const Channel& channel);

struct TracePart {
    const Track* track = nullptr;
    int channel = 0;
    Scale scale;

    const Channel& described() const { return track->channels()[channel]; }
    double countsAt(std::int64_t index) const {
        return static_cast<double>(described().read(track->at(std::max<std::int64_t>(0, index)).payload));
    }
    /// From the sample before.
    Move moveTo(std::int64_t index) const {
        return moveOf(described().jumps, countsAt(index - 2), countsAt(index - 1), countsAt(index));
    }
};
/// The tracks that have the channel and some samples, oldest first.
std::vector<TracePart> partsOf(const Recording& recording, const Trace& trace);

struct Statistics {
    std::int64_t count = 0;
    std::int64_t missed = 0;
    double min = 0;
    double max = 0;
    double mean = 0;
    double deviation = 0;     // of the sample, with n - 1
    double rate = 0;          // samples a second
    JumpCount jumps;          // that were taken out first
    bool isOfEndOnly = false; // there are so many that only the last samples were used for the values
};
Statistics measure(const Recording& recording, const Trace& trace, Nanoseconds from, Nanoseconds to);

/// The last sample at or before `time`; none in an outage.
std::optional<double> valueAt(const Recording& recording, const Trace& trace, Nanoseconds time);
/// The first sample in (from, to] that crosses `level` in the given direction. No crossing spans an outage or a jump.
std::optional<Nanoseconds> findCrossing(const Recording& recording, const Trace& trace, double level, bool rising,
                                        Nanoseconds from, Nanoseconds to);

} // namespace r7
