#include "ui/trend/trend_view.h"

namespace r7::ui {

Condition Trigger::condition() const {
    return {.trace = trace,
            .isAbove = rising,
            .level = level,
            .isInclusive = true,
            .bit = cause == Cause::Bit ? std::optional(bit) : std::nullopt,
            .hysteresis = hysteresis};
}

std::optional<Nanoseconds> Trigger::find(const Recording& recording) const {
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

    Condition any = condition();
    any.hysteresis = 0;
    EventSearch search(any, searched);
    search.advance(recording);
    const auto found = std::ranges::find(search.episodes(), true, &Episode::hasOnset);
    return found == search.episodes().end() ? std::nullopt : std::optional(found->time);
}

} // namespace r7::ui
