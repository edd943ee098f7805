#include "tests/core/trend/recorded.h"
#include "tests/core/trend/signals.h"

#include <numbers>

namespace r7::test {
namespace {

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

TEST(Trace, KeepsOutagesAndEachPartsOwnScale) {
    const Folder folder;
    const auto recording = story(folder.path("a"));
    const Event& outage = recording->events().at(0);
    EXPECT_EQ(std::pair(outage.time, *outage.end), std::pair(oneSecond, 5 * oneSecond));

    const Trace degrees{3, "input", Units::Engineering};
    EXPECT_DOUBLE_EQ(*valueAt(*recording, degrees, oneSecond / 2), 27);
    EXPECT_FALSE(valueAt(*recording, degrees, 3 * oneSecond));

    const Statistics all = measure(*recording, degrees, 0, INT64_MAX); // of 27, 81, 10 and 90
    EXPECT_EQ(std::tuple(all.count, all.min, all.max), std::tuple(4, 10.0, 90.0));
    EXPECT_DOUBLE_EQ(all.mean, 52);
    EXPECT_NEAR(all.deviation, 39.4715, 1e-4);
    EXPECT_EQ(findCrossing(*recording, degrees, 50, true, 0, INT64_MAX), oneSecond);
    EXPECT_EQ(findCrossing(*recording, degrees, 50, true, oneSecond, INT64_MAX), 6 * oneSecond);
    EXPECT_FALSE(findCrossing(*recording, degrees, 50, false, 0, INT64_MAX));
    EXPECT_DOUBLE_EQ(*valueAt(*recording, {3, "input", Units::Engineering, Scale{2, 1, "mm"}}, 0), 21);
}

TEST(Trace, NeverMixesVoltsWithMilliamperes) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(styvs1(), 3, ""), {reading(3, 0, 6, 2, 0)});
    recording->declare({fileOf(styvs1(), 3, "output.range=4..20mA")});
    recording->add(std::array{reading(3, 1, 6, 2, 0)});
    EXPECT_EQ(measure(*recording, {3, "output", Units::Engineering}, 0, 1).min, 4);
    EXPECT_EQ(measure(*recording, {3, "output", Units::Percent}, 0, 1).count, 2);
}

} // namespace
} // namespace r7::test
