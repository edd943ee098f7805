// Readings that wrap, and the search for events, against signals whose make-up is known.
#include "core/analysis/spectrum.h"
#include "core/modules/steadiness.h"
#include "core/trend/event_list.h"
#include "core/trend/sample_csv.h"
#include "tests/support/support.h"

#include <numbers>
#include <random>

namespace r7::test {
namespace {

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

TEST_F(Signals, AShaftThatSwingsThroughZeroIsSmallInEveryFigure) {
    record(styvs1(), "input.angle_span=360", "input", 20'000,
           [](int at) { return (10'000 + std::llround(50 * swing(at + 300))) % 10'000; });
    trace_.units = Units::Engineering;
    const Statistics range = statistics();
    EXPECT_NEAR(range.mean, 0, 0.01);
    EXPECT_NEAR(range.deviation, 1.8 / std::numbers::sqrt2, 0.01);
    EXPECT_NEAR(range.min, -1.8, 0.01);
    EXPECT_NEAR(analysis::spectrumOf(signal()).peaks.at(0).amplitude, 1.8, 0.03);
    EXPECT_LT(std::ranges::max(analysis::rateOf(signal()).y), 23);
    EXPECT_THAT(sentences(signal().caveats), Says("Wrap-arounds that were corrected: 80."));

    EXPECT_EQ(search("input>1", Units::Engineering).episodes().size(), 41U); // the first held from the start
    EXPECT_EQ(findCrossing(*recording_, trace_, 180, true, 0, INT64_MAX), std::nullopt);
    EXPECT_THAT(caveatOf(search("input>5000")), Says("a reset caused them: 40"));

    const Steadiness still =
        judge(std::array<std::int64_t, 4>{9999, 0, 1, 9998}, recording_->tracks()[0]->channels()[0]);
    EXPECT_TRUE(still.steady);
    EXPECT_NEAR(still.mean, -0.5, 1e-6);
}

TEST_F(Signals, ACounterIsFollowedThroughItsWrapAndItsResets) {
    record(pa1j(), "position.counter=ring", "position", 10'000, [](int at) { return 3 * swing(at); });
    EXPECT_NEAR(analysis::spectrumOf(signal()).peaks.at(0).amplitude, 3, 0.1);
    EXPECT_EQ(std::pair(statistics().min, statistics().max), std::pair(-3.0, 3.0));

    // The motion goes on across a reset, but the counter was never further than it read.
    record(pa1j(), "", "position", 100'000, [](int at) { return 7 * at % 4000; });
    EXPECT_THAT(analysis::rateOf(signal()).y, testing::Each(testing::DoubleNear(7000, 1e-3)));
    EXPECT_EQ(std::pair(statistics().min, statistics().max), std::pair(0.0, 3999.0));

    record(pa1j(), "position.min=-2000 position.max=1999", "position", 100,
           [](int at) { return at < 50 ? 1990 : -1990; });
    EXPECT_EQ(std::ranges::minmax(signal().values).min, -1990);
    EXPECT_EQ(statistics().max, 1990);

    record(pa1j(), "", "position", 1000, [](int at) { return 1100 * at % 4000; });
    EXPECT_THAT(sentences(signal().caveats), Says("may be real motion"));
}

TEST_F(Signals, ACapturedOffsetIsNoWrap) {
    for (const char* settings : {"input.angle_span=240 input.linearization=[[0,0],[50,70],[100,100]]",
                                 "input.angle_span=240", "input.angle_span=360"}) {
        for (const double before : {6062.0, 9700.0}) {
            record(styvs1(), settings, "input", 1000, [before](int at) { return at < 500 ? before : 0; });
            EXPECT_EQ(std::pair(statistics().min, statistics().max), std::pair(0.0, before)) << settings;
            EXPECT_EQ(analysis::noiseOf(signal().values).peakToPeak, before) << settings;
        }
    }
}

TEST_F(Signals, ASpikeOfOneSampleIsFoundAndNoiseAtTheLevelIsOneEvent) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 30);
    record(lc2(), "", "ch0", 200'000, [&](int at) {
        return at == 7001 ? 9100 : (at / 50'000 == 2 ? 8000 + 40 * std::sin(at * 0.314) : 4000) + noise(random);
    });

    const std::vector<Episode> found = search("ch0>8000").episodes();
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(std::tuple(found[0].time, found[0].end, found[0].peak),
              std::tuple(7001 * millisecond, 7002 * millisecond, 9100));
    EXPECT_NEAR(toSeconds(found[1].time), 100, 0.03);
    EXPECT_NEAR(toSeconds(found[1].end), 150, 0.03);
    EXPECT_THAT(failure([&] { search("ch2>1"); }).text(), Says("no channel"));
}

/// The summaries, and searching a little at a time, must find what a look at each sample does.
TEST_F(Signals, TheSearchAgreesWithAPlainPass) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        std::mt19937 random(seed);
        std::vector<int> values{0};
        while (values.size() < 40'000) {
            values.push_back(random() % 3000 == 0 ? static_cast<int>(random() % 400) - 200
                                                  : values.back() + static_cast<int>(random() % 3) - 1);
        }
        const int band = static_cast<int>(seed % 3) * 20;

        std::vector<std::tuple<Nanoseconds, Nanoseconds, double>> expected;
        bool isActive = false;
        for (int at = 0; at < std::ssize(values); ++at) {
            if (values[at] > 10 && !std::exchange(isActive, true)) {
                expected.emplace_back(at * millisecond, 0, 0);
            }
            if (values[at] > 10) {
                expected.back() = {std::get<0>(expected.back()), std::min(at + 1, 39'999) * millisecond,
                                   std::max<double>(std::get<2>(expected.back()), values[at])};
            }
            isActive = isActive && values[at] >= 10 - band;
        }

        const Condition condition{{4, "ch0"}, true, 10, false, {}, band};
        EventSearch live(condition);
        record(lc2(), "", "ch0", 0, {});
        while (made_ < 40'000) {
            more(std::min<int>(40'000 - made_, 1 + static_cast<int>(random() % 700)),
                 [&values](int at) { return values[at]; });
            live.advance(*recording_);
        }
        EventSearch afterwards(condition);
        afterwards.advance(*recording_);
        for (const EventSearch* each : {&live, &afterwards}) {
            decltype(expected) found;
            for (const Episode& episode : each->episodes()) {
                found.emplace_back(episode.time, episode.end, episode.peak);
            }
            EXPECT_EQ(found, expected) << seed;
        }
    }
}

TEST_F(Signals, AnOutageEndsAnEventAndANoteStaysWithAReleasedRecording) {
    record(lc2(), "", "ch0", 1000, [](int) { return 9000; });
    const Reading silence{4, {1000 * millisecond}, false};
    recording_->add({&silence, 1});
    made_ = 3000;
    more(1000, [](int) { return 9000; });
    EXPECT_EQ(search("ch0>8000").episodes().size(), 2U);
    EXPECT_EQ(EventList().update(*recording_).at(0).duration, 2001 * millisecond);

    const QString path = folder_.put("old.r7rec", contentOf(sourcePath("tests/samples/format1.r7rec")));
    const auto old = Recording::open(path);
    const std::int64_t samples = old->tracks().at(0)->size();
    old->mark(noteAt(old->origin() + 1, "=changed, the roll"));

    const auto noted = Recording::open(path);
    EXPECT_EQ(std::pair(noted->wasCut(), noted->tracks().at(0)->size()), std::pair(false, samples));
    exportCsv(*noted, folder_.path("a.csv"), {});
    EXPECT_THAT(contentOf(folder_.path("a.csv")),
                testing::AllOf(Says(",utc,note\r\n"), Says("Z,\"'=changed, the roll\"\r\n")));
}

} // namespace
} // namespace r7::test
