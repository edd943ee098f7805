#include "ui/trend/trend_view.h"

namespace r7::ui {

std::vector<TrendChannel> channelsIn(const Recording& recording) {
    std::vector<TrendChannel> all;
    for (const auto& track : recording.tracks()) {
        const bool superseded = recording.stations().at(track->station()) != track.get();
        if (superseded && track->size() == 0) {
            continue;
        }

        for (const Channel& channel : track->channels()) {
            const TrendChannel entry{{track->station(), channel.id}, channel, &track->info()};
            if (const auto known = std::ranges::find(all, entry.key, &TrendChannel::key); known != all.end()) {
                *known = entry;
            } else {
                all.insert(std::ranges::upper_bound(all, entry.key.first, {},
                                                    [](const TrendChannel& each) { return each.key.first; }),
                           entry);
            }
        }
    }

    int color = 0;
    for (TrendChannel& entry : all) {
        entry.color = entry.channel.isStatus() ? color + 1 : color++;
    }
    return all;
}

QString durationText(Nanoseconds time) {
    const double seconds = toSeconds(time);
    const auto in = [](double value, const char* unit) { return QString::number(value, 'g', 4) + ' ' + unit; };
    if (std::abs(seconds) < 1) {
        return in(seconds * 1000, "ms");
    }
    if (seconds < 120) {
        return in(seconds, "s");
    }
    return seconds < 3600 ? in(seconds / 60, "min") : in(seconds / 3600, "h");
}

} // namespace r7::ui
