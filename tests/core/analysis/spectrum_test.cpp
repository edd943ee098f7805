#include "tests/core/analysis/sampled.h"

#include <numbers>
#include <random>

namespace r7::test {
namespace {

using namespace analysis;

double sine(double hz, double time) {
    return std::sin(2 * std::numbers::pi * hz * time);
}

TEST(Analysis, AToneComesOutOfNoiseDriftJitterAndGaps) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 0.05);
    for (int round = 0; round < 120; ++round) {
        const double rate = std::array{100.0, 1000.0, 8000.0}.at(round % 3);
        const double jitter = round % 4 == 1 ? 0.6 : 0;
        const double lost = round % 4 == 2 ? 0.2 : 0;
        const double hz = std::uniform_real_distribution(0.5, round % 5 == 0 ? 3 : rate * 0.4)(random);
        const Signal signal = sampled(rate, jitter, lost, random, [&](double time) {
            return 20 + 0.3 * time + 2 * sine(hz, time + 0.1) + noise(random);
        });
        SCOPED_TRACE(testing::Message() << "round " << round << ", " << hz << " Hz");
        const Peak peak = spectrumOf(signal).peaks.at(0);
        EXPECT_NEAR(peak.hz, hz, 0.05);
        EXPECT_NEAR(peak.amplitude, 2, 0.06);
        EXPECT_EQ(signal.caveats.empty(), jitter + lost == 0);
    }
}

TEST(Analysis, PeaksAreNamedAndNoiseHasNone) {
    std::mt19937 random(2);
    std::normal_distribution<double> noise;
    const auto shape = [](double time) { return 3 * sine(1.7, time) + sine(3.4, time) + 2 * sine(50, time); };
    EXPECT_THAT(rowsOf(spectrumOf(sampled(1000, 0, 0, random, shape)), {}),
                testing::ElementsAre(QStringList{"1.70 Hz", "±3", "Perhaps a part that turns at 102 rpm"},
                                     QStringList{"50.00 Hz", "±2", "Likely mains hum, 50 Hz"},
                                     QStringList{"3.40 Hz", "±1", "Likely 2 × 1.70 Hz"}));
    EXPECT_THAT(spectrumOf(sampled(70, 0, 0, random, shape)).peaks.at(1).name, Says("sampling is slow"));
    EXPECT_TRUE(spectrumOf(sampled(1000, 0, 0, random, [&](double) { return noise(random); })).peaks.empty());
    EXPECT_TRUE(spectrumOf(sampled(1000, 0, 0, random, [](double) { return 5; })).peaks.empty());
}

TEST(Analysis, ASecondOfAveragedNoiseHasNoPeaks) {
    std::mt19937 random(4);
    std::normal_distribution<double> noise;
    Signal signal =
        sampled(1000, 0, 0, random, [&, last = 0.0](double) mutable { return last = 0.9 * last + noise(random); });
    signal.times.resize(1000);
    signal.values.resize(1000);
    EXPECT_TRUE(spectrumOf(signal).peaks.empty());
}

} // namespace
} // namespace r7::test
