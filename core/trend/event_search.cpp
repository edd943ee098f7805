#include "core/trend/event_search.h"

#include "core/modules/steadiness.h"

namespace r7 {
namespace {

constexpr Nanoseconds chatter = oneSecond / 10; // a bit that comes back sooner is still the same event

/// In counts: about ten standard deviations of the noise before `index`. Second differences over 7 ms see mains hum,
/// and hardly any of a machine's motion.
double noiseBand(const TracePart& part, std::int64_t index) {
    constexpr std::int64_t terms = 48;
    const Track& track = *part.track;
    const std::int64_t stride =
        std::clamp<std::int64_t>(index - track.indexAt(track.at(index).time - 7'000'000), 1, 64);
    const std::int64_t first = std::max<std::int64_t>(0, index - (terms + 2) * stride);

    std::vector<double> bends;
    for (std::int64_t at = first; at + 2 * stride < track.size() && std::ssize(bends) < terms; at += stride) {
        const double middle = part.countsAt(at + stride);
        const auto beside = [&](std::int64_t other) {
            return nearestTo(part.described().jumps, part.countsAt(other), middle);
        };
        bends.push_back(std::abs(beside(at) - 2 * middle + beside(at + 2 * stride)));
    }
    if (bends.size() < 8) {
        return 0;
    }
    std::ranges::nth_element(bends, bends.begin() + std::ssize(bends) / 2);
    return 6 * bends[bends.size() / 2];
}

} // namespace

/// Over samples of one track, with no outage among them. Values are turned so that the condition is always "above".
class EventSearch::Pass {
public:
    Pass(EventSearch& search, const TracePart& part)
        : search_(search), part_(part), condition_(search.condition_), sign_(condition_.isAbove ? 1 : -1),
          level_(sign_ * (condition_.bit ? 0.5 : condition_.level)) {}

    void run(std::int64_t first, std::int64_t end, bool followsOn) {
        start_ = first;
        onsetFrom_ = followsOn ? first : first + 1;
        part_.track->scan(
            first, end, [this](const Summary& block, std::int64_t at) { return takeBlock(block, at); },
            [this](std::span<const Sample> samples, std::int64_t at) {
                for (const Sample& sample : samples) {
                    takeSample(valueOf(part_.described().read(sample.payload)), sample.time, at++);
                }
            });
        settleEnd(end);
    }

private:
    double valueOf(std::int64_t counts) const {
        return sign_ * (condition_.bit ? static_cast<double>(counts >> *condition_.bit & 1)
                                       : part_.scale.apply(static_cast<double>(counts)));
    }
    bool holds(double value) const { return value > level_ || (condition_.isInclusive && value >= level_); }
    Episode& present() { return search_.episodes_.back(); }

    bool takeBlock(const Summary& block, std::int64_t at) {
        const Extent& extent = block.extents[part_.channel];
        const auto [low, high] = std::ranges::minmax({valueOf(extent.min), valueOf(extent.max)});
        if (search_.state_ != State::Active) {
            return search_.state_ == State::Idle ? !holds(high) || search_.episodes_.size() == mostEpisodes
                                                 : holds(low);
        }
        if (condition_.bit ? !holds(low) : low < search_.release_ && !holds(low)) {
            return false;
        }

        if (holds(high)) {
            notePeak(high);
            holdsUpTo_ = at + block.count;
        }
        return true;
    }

    void takeSample(double value, Nanoseconds time, std::int64_t index) {
        State& state = search_.state_;
        if (state == State::Active && holds(value)) {
            notePeak(value);
            holdsUpTo_ = index + 1;
        } else if (state == State::Active && (condition_.bit || value < search_.release_)) {
            settleEnd(index + 1);
            present().isOver = !condition_.bit || time - present().end >= chatter;
            state = present().isOver ? State::Idle : state;
        } else if (state == State::AfterJump && !holds(value)) {
            state = State::Idle;
        } else if (state == State::Idle && holds(value) && search_.episodes_.size() < mostEpisodes) {
            begin(value, time, index);
        }
    }

    void begin(double value, Nanoseconds time, std::int64_t index) {
        const bool hasOnset =
            index >= onsetFrom_ && !holds(valueOf(static_cast<std::int64_t>(part_.countsAt(index - 1))));
        if (const Move move = hasOnset ? part_.moveTo(index) : Move::Smooth;
            move == Move::Wrap || move == Move::Reset) {
            search_.state_ = State::AfterJump;
            ++search_.jumps_;
            return;
        }

        search_.release_ = level_ - hysteresisAt(index);
        search_.state_ = State::Active;
        search_.episodes_.push_back({time, time, sign_ * value, hasOnset});
        holdsUpTo_ = index + 1;
    }

    double hysteresisAt(std::int64_t index) const {
        if (condition_.bit) {
            return 0;
        }
        if (condition_.hysteresis) {
            return *condition_.hysteresis;
        }
        return std::abs(part_.scale.factor) * std::max(steadyBand(part_.described()), noiseBand(part_, index));
    }

    void notePeak(double value) { present().peak = sign_ * std::max(value, sign_ * present().peak); }

    /// Looks for the last sample that met the condition only now, so that a noisy hour need not be opened.
    void settleEnd(std::int64_t end) {
        if (search_.state_ != State::Active || (!holdsUpTo_ && !search_.wasHolding_)) {
            return;
        }

        std::int64_t after = holdsUpTo_.value_or(start_);
        while (holdsUpTo_ && after > 1 && !holds(valueOf(static_cast<std::int64_t>(part_.countsAt(after - 1))))) {
            --after;
        }
        search_.wasHolding_ = after == end;
        present().end = part_.track->at(std::min(after, end - 1)).time;
        holdsUpTo_.reset();
    }

    EventSearch& search_;
    const TracePart& part_;
    const Condition& condition_;
    double sign_;
    double level_;
    std::int64_t start_ = 0;
    std::int64_t onsetFrom_ = 0;
    std::optional<std::int64_t> holdsUpTo_; // the last sample that met the condition lies before this
};

void EventSearch::advance(const Recording& recording, Nanoseconds to) {
    const std::vector<Nanoseconds> gaps = recording.gapsOf(condition_.trace.station);

    const std::vector<TracePart> parts = partsOf(recording, condition_.trace);
    isPartial_ = parts.size() < partsOf(recording, {condition_.trace.station, condition_.trace.channel}).size();

    for (const TracePart& part : parts) {
        const Track& track = *part.track;
        const std::int64_t last = to == INT64_MAX ? track.size() : track.indexAt(to + 1);
        for (std::int64_t first = track.indexAt(searched_ + 1); first < last;) {
            const auto gap = std::ranges::lower_bound(gaps, track.at(first).time);
            const std::int64_t end = gap == gaps.end() ? last : std::clamp(track.indexAt(*gap + 1), first + 1, last);
            const bool isAfterGap =
                gap != gaps.begin() && gap[-1] >= (first > 0 ? track.at(first - 1).time : searched_);
            if (isAfterGap && std::exchange(state_, State::Idle) == State::Active) {
                episodes_.back().isOver = true;
            }

            Pass(*this, part).run(first, end, first > 0 && !isAfterGap);
            searched_ = track.at(end - 1).time;
            first = end;
        }
    }
}

std::optional<Nanoseconds> findCrossing(const Recording& recording, const Trace& trace, double level, bool rising,
                                        Nanoseconds from, Nanoseconds to) {
    EventSearch search({.trace = trace, .isAbove = rising, .level = level, .isInclusive = true, .hysteresis = 0}, from);
    search.advance(recording, to);
    const auto found = std::ranges::find(search.episodes(), true, &Episode::hasOnset);
    return found == search.episodes().end() ? std::nullopt : std::optional(found->time);
}

} // namespace r7
