#include "tests/core/analysis/sampled.h"

#include <random>

namespace r7::test {
namespace {

using namespace analysis;

TEST(Analysis, AnOutageIsDeclaredAndNotBridged) {
    Signal signal{.times = {0, 0.1, 0.2, 60, 60.1, 60.2, 60.3}, .values = {1, 1, 1, 2, 2, 2, 2}};
    survey(signal);
    EXPECT_EQ(signal.values, std::vector<double>(4, 2));
    EXPECT_THAT(sentences(signal.caveats), Says("longest part of 0.3 s"));
}

TEST(Analysis, FourTimesTheAveragingHalvesWhiteNoise) {
    std::mt19937 random(3);
    std::normal_distribution<double> noise;
    const ParameterFile file = fileOf(lc2(), 4, "ch0.averaging=2");
    const auto estimates = smoothingOf(sampled(1000, 0, 0, random, [&](double) { return noise(random); }), file,
                                       channelsOf(lc2(), {}).at(1));
    EXPECT_EQ(estimates.at(2).count, 8);
    EXPECT_NEAR(estimates.at(2).deviation, 0.5, 0.03);
    EXPECT_NEAR(estimates.at(2).delay, 0.0035, 1e-6);
}

TEST(Analysis, HistogramRateAndPairs) {
    Signal ramp{.times = {0, 1, 2, 3}, .values = {0, 2, 4, 4}};
    survey(ramp);
    EXPECT_EQ(histogramOf(ramp).y, (std::vector<double>{1, 0, 1, 0, 2}));
    EXPECT_EQ(rateOf(ramp).y, (std::vector<double>{2, 2, 0}));
    EXPECT_EQ(pairsOf({.times = {0.5, 1.5, 9}, .values = {7, 8, 9}}, ramp).y, (std::vector<double>{1, 3}));
}

} // namespace
} // namespace r7::test
