// Records a signal that is given as a function of time.
#pragma once

#include "core/analysis/spectrum.h"
#include "core/trend/event_list.h"
#include "tests/support/support.h"

#include <numbers>

namespace r7::test {

constexpr Nanoseconds millisecond = 1'000'000;

class Signals : public testing::Test {
protected:
    /// One sample a millisecond, of the channel with that id.
    void record(const Model& model, const QString& settings, const QString& id, int count,
                const std::function<double(int)>& counts) {
        recording_.reset(); // Windows replaces no file that is open
        recording_ = Recording::create(folder_.path("a.r7rec"), QDateTime::currentDateTimeUtc(), 0, false);
        recording_->declare({fileOf(model, 4, settings)});
        trace_ = {4, id};
        made_ = 0;
        more(count, counts);
    }
    void more(int count, const std::function<double(int)>& counts) {
        const Track& track = *recording_->stations().at(4);
        const Channel& channel = track.channels().at(track.channelIndex(trace_.channel));
        for (const int end = made_ + count; made_ < end; ++made_) {
            Reading reading{4, {made_ * millisecond}};
            putField(reading.sample.payload, channel.offset, channel.width, std::llround(counts(made_)));
            recording_->add({&reading, 1});
        }
    }
    EventSearch search(const QString& condition, Units units = Units::Counts) const {
        EventSearch found(parseConditions(condition, *recording_, units).at(0));
        found.advance(*recording_);
        return found;
    }
    analysis::Signal signal() const { return analysis::signalOf(*recording_, trace_, 0, recording_->end()); }
    Statistics statistics() const { return measure(*recording_, trace_, 0, recording_->end()); }
    static double swing(int at) { return std::sin(2 * std::numbers::pi * at / 500); }

    Folder folder_;
    std::unique_ptr<Recording> recording_;
    Trace trace_;
    int made_ = 0;
};

} // namespace r7::test
