// What the user has chosen to see in a trend. It outlives the widgets.
#pragma once

#include "core/trend/event_search.h"

#include <set>

namespace r7::ui {

using ChannelKey = std::pair<int, QString>; // station and channel

struct Trigger {
    Trace trace;
    double level = 0;
    bool rising = true;
    Nanoseconds before = oneSecond;
    Nanoseconds after = 2 * oneSecond;
    Nanoseconds searched = 0; // up to here
    std::optional<Nanoseconds> fired;
    enum class Cause { Level, Bit, Outage };
    Cause cause = Cause::Level;
    int bit = 0;
    bool goesOn = false; // it counts every event, and does not pause the chart
    std::optional<double> hysteresis;

    /// Not for an outage.
    Condition condition() const;
    /// The first time in (searched, end of the recording].
    std::optional<Nanoseconds> find(const Recording& recording) const;
};

struct TrendView {
    std::set<ChannelKey> shown;
    bool chosenByUser = false; // until then, the current station's channels are shown
    std::map<ChannelKey, Scale> custom;
    Units units = Units::Engineering;
    bool stacked = true;
    bool following = true;
    Nanoseconds from = 0;
    Nanoseconds width = 30 * oneSecond;
    std::optional<std::array<Nanoseconds, 2>> cursors;
    std::optional<Trigger> trigger;
    std::optional<Nanoseconds> widthBeforeTrigger; // while the chart is paused at one
    std::optional<EventSearch> search;             // of a trigger that goes on, or of the list of events
    Nanoseconds searchOrigin = 0;                  // of the recording that it has searched
    std::size_t marked = 0;                        // how many of its events are in the recording as triggers
    bool showsEvents = false;

    Nanoseconds to() const { return from + width; }
    /// Between the cursors while any of that stretch is in sight, otherwise what is in sight.
    std::pair<Nanoseconds, Nanoseconds> range() const {
        const Nanoseconds first = cursors ? std::ranges::min(*cursors) : from;
        const Nanoseconds last = cursors ? std::ranges::max(*cursors) : to();
        return last < from || first > to() ? std::pair(from, to()) : std::pair(first, last);
    }
    Trace traceOf(const ChannelKey& key) const {
        const auto own = custom.find(key);
        return {key.first, key.second, units, own == custom.end() ? std::nullopt : std::optional(own->second)};
    }
};

/// A channel that a recording has, as its newest track describes it.
struct TrendChannel {
    ChannelKey key;
    Channel channel;
    const TrackInfo* info = nullptr;
    int color = 0;

    QString title() const { return hex(key.first) + ' ' + channel.label.str(); }
    /// "≈ " if values in this scale rest on a scaling that was not read from the module.
    QString mark(const Scale& scale) const { return info->scaleAssumed && !scale.unit.isEmpty() ? "≈ " : ""; }
};
/// "250 ms", "3.5 min".
QString durationText(Nanoseconds time);
std::vector<TrendChannel> channelsIn(const Recording& recording);

} // namespace r7::ui
