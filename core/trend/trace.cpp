#include "core/trend/trace.h"

#include <cmath>

namespace r7 {
namespace {

bool inOutage(const Recording& recording, int station, Nanoseconds time) {
    return std::ranges::any_of(recording.events(), [&](const Event& event) {
        return event.kind == Event::Kind::Outage && event.station == station && time > event.time &&
               time < event.end.value_or(INT64_MAX);
    });
}

double shown(const TracePart& part, const Sample& sample) {
    return part.scale.apply(static_cast<double>(part.track->channels()[part.channel].read(sample.payload)));
}

} // namespace

Scale scaleIn(const Channel& channel, Units units) {
    return units == Units::Counts    ? Scale{}
           : units == Units::Percent ? channel.percent.value_or(Scale{})
                                     : channel.bestScale();
}

Scale Trace::scaleFor(const Channel& of) const {
    if (!custom || units != Units::Engineering) {
        return scaleIn(of, units);
    }
    const Scale base = scaleIn(of, Units::Percent);
    return {base.factor * custom->factor, custom->apply(base.offset), custom->unit, custom->decimals};
}

std::vector<TracePart> partsOf(const Recording& recording, const Trace& trace) {
    std::vector<TracePart> parts;
    for (const auto& track : recording.tracks()) {
        const int channel =
            track->station() == trace.station && track->size() > 0 ? track->channelIndex(trace.channel) : -1;
        if (channel >= 0) {
            parts.push_back({track.get(), channel, trace.scaleFor(track->channels()[channel])});
        }
    }
    // Volts from before a change of range have no place on an axis of milliamperes. They still show in percent.
    const QString unit = parts.empty() ? QString() : parts.back().scale.unit;
    std::erase_if(parts, [&unit](const TracePart& part) { return part.scale.unit != unit; });
    return parts;
}

Statistics measure(const Recording& recording, const Trace& trace, Nanoseconds from, Nanoseconds to) {
    Statistics total;
    Moments moments;
    Nanoseconds first = 0;
    for (const TracePart& part : partsOf(recording, trace)) {
        const Summary summary = part.track->summary(from, to);
        if (summary.count == 0) {
            continue;
        }
        const Extent& extent = summary.extents[part.channel];
        const auto [low, high] = std::ranges::minmax(
            {part.scale.apply(static_cast<double>(extent.min)), part.scale.apply(static_cast<double>(extent.max))});
        const Moments& raw = summary.moments[part.channel];
        moments.include({part.scale.apply(raw.mean), raw.squares * part.scale.factor * part.scale.factor}, total.count,
                        summary.count);
        if (total.count == 0) {
            first = summary.first;
        }
        total.min = total.count == 0 ? low : std::min(total.min, low);
        total.max = total.count == 0 ? high : std::max(total.max, high);
        total.count += summary.count;
        total.missed += summary.missed;
        if (summary.last > first) {
            total.rate = static_cast<double>(total.count - 1) / toSeconds(summary.last - first);
        }
    }
    total.mean = moments.mean;
    total.deviation = total.count > 1 ? std::sqrt(moments.squares / static_cast<double>(total.count - 1)) : 0;
    return total;
}

std::optional<double> valueAt(const Recording& recording, const Trace& trace, Nanoseconds time) {
    std::optional<double> value;
    if (time > recording.end() || inOutage(recording, trace.station, time)) {
        return value;
    }

    const Track* newest = nullptr;
    for (const TracePart& part : partsOf(recording, trace)) {
        if (const std::int64_t after = part.track->indexAt(time + 1); after > 0) {
            value = shown(part, part.track->at(after - 1));
            newest = part.track;
        }
    }

    // The station may have sent something else since, and an old value must not pass for the present one.
    bool later = false;
    for (const auto& track : recording.tracks()) {
        if (later && track->station() == trace.station && track->indexAt(time + 1) > 0) {
            return std::nullopt;
        }
        later = later || track.get() == newest;
    }
    return value;
}

std::optional<Nanoseconds> findCrossing(const Recording& recording, const Trace& trace, double level, bool rising,
                                        Nanoseconds from, Nanoseconds to) {
    for (const TracePart& part : partsOf(recording, trace)) {
        const Track& track = *part.track;
        const auto beyond = [&](const Sample& sample) {
            return rising ? shown(part, sample) >= level : shown(part, sample) <= level;
        };
        for (std::int64_t index = std::max<std::int64_t>(1, track.indexAt(from + 1)); index < track.size(); ++index) {
            const Sample sample = track.at(index);
            if (sample.time > to) {
                break;
            }
            if (beyond(sample) && !beyond(track.at(index - 1)) &&
                !inOutage(recording, trace.station, sample.time - 1)) {
                return sample.time;
            }
        }
    }
    return std::nullopt;
}

} // namespace r7
