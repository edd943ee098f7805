#include "ui/trend/trend_view.h"

namespace r7::ui {

std::optional<Nanoseconds> Trigger::find(const Recording& recording) const {
    if (cause == Cause::Level) {
        return findCrossing(recording, trace, level, rising, searched, recording.end());
    }
    if (cause == Cause::Outage) {
        // An outage is dated from the last sample, which may well have been searched already.
        for (const Event& event : recording.events()) {
            if (event.kind == Event::Kind::Outage && event.station == trace.station &&
                event.time >= searched - 5 * oneSecond && event.end.value_or(INT64_MAX) > searched) {
                return event.time;
            }
        }
        return std::nullopt;
    }
    for (const TracePart& part : partsOf(recording, trace)) {
        const Track& track = *part.track;
        const auto isThere = [&](std::int64_t index) {
            return ((track.channels()[part.channel].read(track.at(index).payload) >> bit & 1) != 0) == rising;
        };
        for (std::int64_t index = std::max<std::int64_t>(1, track.indexAt(searched + 1)); index < track.size();
             ++index) {
            if (isThere(index) && !isThere(index - 1)) {
                return track.at(index).time;
            }
        }
    }
    return std::nullopt;
}

} // namespace r7::ui
