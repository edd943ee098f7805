#include "core/trend/trace.h"

#include <cmath>

namespace r7 {
namespace {

bool inGap(const Recording& recording, int station, Nanoseconds time) {
    return std::ranges::any_of(recording.events(), [&](const Event& event) {
        return event.isGap() && event.station == station && time > event.time && time < event.end.value_or(INT64_MAX);
    });
}

double shown(const TracePart& part, const Sample& sample) {
    return part.scale.apply(static_cast<double>(part.track->channels()[part.channel].read(sample.payload)));
}

/// The manual does not say whether a sum stops at the end of its 16 bits or wraps, so both are looked for.
bool hasOverflowed(const Track& track, const Channel& sum) {
    constexpr std::int64_t rounding = 2;
    const Summary all = track.summary(0, INT64_MAX);
    Extent reach;
    for (const Channel& part : sum.parts) {
        const Extent& extent = all.extents.at(track.channelIndex(part.id));
        reach = {reach.min + extent.min, reach.max + extent.max};
    }

    const Extent& sent = all.extents.at(track.channelIndex(sum.id));
    return (reach.max > INT16_MAX && (sent.max == INT16_MAX || sent.min < reach.min - rounding)) ||
           (reach.min < INT16_MIN && (sent.min == INT16_MIN || sent.max > reach.max + rounding));
}

/// In counts.
struct Spread {
    std::int64_t count = 0;
    double min = HUGE_VAL;
    double max = -HUGE_VAL;
    Moments moments;
    JumpCount jumps;

    void include(const Summary& block, int channel, double shift) {
        min = std::min(min, static_cast<double>(block.extents[channel].min) + shift);
        max = std::max(max, static_cast<double>(block.extents[channel].max) + shift);
        moments.include({block.moments[channel].mean + shift, block.moments[channel].squares}, count, block.count);
        count += block.count;
    }
};

/// A minimum or a maximum is a place where the machine has been, so a reset stays in.
Jumps wrapsOf(const Channel& channel) {
    return {channel.jumps.period, channel.jumps.start};
}

/// Only blocks that may hold a jump are opened. None if those have more than `most` samples.
std::optional<Spread> unwrappedSpread(const TracePart& part, std::int64_t first, std::int64_t end, std::int64_t most) {
    const Channel& channel = part.described();
    const Jumps wraps = wrapsOf(channel);
    Unwrapper path(wraps);
    Spread spread;
    part.track->scan(
        first, end,
        [&](const Summary& block, std::int64_t at) {
            const Extent& extent = block.extents[part.channel];
            if (most >= 0 && mayJump(wraps, static_cast<double>(extent.min), static_cast<double>(extent.max))) {
                return false;
            }
            if (most >= 0) {
                path.next(part.countsAt(at));
                spread.include(block, part.channel, path.offset());
                path.skipTo(part.countsAt(at + block.count - 2), part.countsAt(at + block.count - 1));
            }
            return true;
        },
        [&](std::span<const Sample> samples, std::int64_t) {
            most -= std::ssize(samples);
            for (const Sample& sample : samples) {
                const double value = path.next(static_cast<double>(channel.read(sample.payload)));
                spread.min = std::min(spread.min, value);
                spread.max = std::max(spread.max, value);
                spread.moments.include({value, 0}, spread.count++, 1);
            }
        });

    const double shift = path.recentring(spread.min, spread.max, spread.moments.mean);
    return most < 0 ? std::nullopt
                    : std::optional(Spread{spread.count,
                                           spread.min + shift,
                                           spread.max + shift,
                                           {spread.moments.mean + shift, spread.moments.squares},
                                           path.count()});
}

Spread spreadOf(const TracePart& part, const Summary& whole, bool& isOfEndOnly) {
    constexpr std::int64_t mostOpened = 1 << 18; // which takes less than a frame
    Spread plain;
    plain.include(whole, part.channel, 0);
    if (!mayJump(wrapsOf(part.described()), plain.min, plain.max)) {
        return plain;
    }

    const std::int64_t first = part.track->indexAt(whole.first);
    const std::int64_t end = std::min(first + whole.count, part.track->size());
    if (const auto all = unwrappedSpread(part, first, end, mostOpened)) {
        return all->count > 0 ? *all : plain;
    }
    isOfEndOnly = true;
    return unwrappedSpread(part, end - mostOpened, end, mostOpened).value_or(plain);
}

} // namespace

Scale scaleIn(const Channel& channel, Units units) {
    switch (units) {
    case Units::Counts:
        return {};
    case Units::Percent:
        return channel.percent.value_or(Scale{});
    case Units::Engineering:
        break;
    }
    return channel.bestScale();
}

Scale Trace::scaleFor(const Channel& of) const {
    if (!custom || units != Units::Engineering) {
        return scaleIn(of, units);
    }
    const Scale base = scaleIn(of, Units::Percent);
    return {base.factor * custom->factor, custom->apply(base.offset), custom->unit, custom->decimals};
}

Scale scaleOf(const Recording& recording, const Trace& trace, const Channel& channel) {
    const auto overflows = [&](const std::unique_ptr<Track>& track) {
        return track->station() == trace.station && track->channelIndex(channel.id) >= 0 &&
               hasOverflowed(*track, channel);
    };
    const bool mayMislead = !channel.parts.empty() && trace.units == Units::Engineering;
    return mayMislead && std::ranges::any_of(recording.tracks(), overflows) ? Scale() : trace.scaleFor(channel);
}

std::vector<TracePart> partsOf(const Recording& recording, const Trace& trace) {
    std::vector<TracePart> parts;
    for (const auto& track : recording.tracks()) {
        const int channel =
            track->station() == trace.station && track->size() > 0 ? track->channelIndex(trace.channel) : -1;
        if (channel >= 0) {
            parts.push_back({track.get(), channel, scaleOf(recording, trace, track->channels()[channel])});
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
    std::int64_t used = 0;
    Nanoseconds first = 0;
    for (const TracePart& part : partsOf(recording, trace)) {
        const Summary summary = part.track->summary(from, to);
        if (summary.count == 0) {
            continue;
        }

        const Spread raw = spreadOf(part, summary, total.isOfEndOnly);
        const auto [low, high] = std::ranges::minmax({part.scale.apply(raw.min), part.scale.apply(raw.max)});
        moments.include(
            {part.scale.apply(raw.moments.mean), raw.moments.squares * part.scale.factor * part.scale.factor}, used,
            raw.count);
        used += raw.count;
        total.jumps.include(raw.jumps);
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
    total.deviation = used > 1 ? std::sqrt(moments.squares / static_cast<double>(used - 1)) : 0;
    return total;
}

std::optional<double> valueAt(const Recording& recording, const Trace& trace, Nanoseconds time) {
    std::optional<double> value;
    if (time > recording.end() || inGap(recording, trace.station, time)) {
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

} // namespace r7
