// The figures are worked by hand: cell 0 gives 96 counts a kilogram, and cell 1 gives 103.
#include "core/modules/lc2_weighing.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

WeightPosition carrying(double onCell0, double onCell1) {
    return {.cells = {{.mean = 96 * onCell0}, {.mean = 103 * onCell1}}};
}

Worked weighAt(const std::vector<WeightPosition>& positions, const QString& weight = "40",
               const QString& settings = {}) {
    return work(lc2(), *lc2().procedure("weigh"),
                {.known = valuesOf(lc2(), settings),
                 .channel = totalChannel,
                 .typed = {weight, "100", "kg"},
                 .positions = positions});
}

const std::vector goodPositions{carrying(36, 4), carrying(6, 34), carrying(22, 18)};

TEST(Weighing, EachCellIsSpannedWithItsShareOfTheWeight) {
    const Worked worked = weighAt(goodPositions);
    EXPECT_THAT(worked.channelValues, testing::ElementsAre(2200, 1800));
    EXPECT_EQ(worked.units, (ChannelUnits{{"ch0", {"kg", 0, 100}}, {"ch1", {"kg", 0, 100}}}));
    EXPECT_EQ(worked.use, "one_scale");
    EXPECT_TRUE(worked.doubts.empty());

    EXPECT_EQ(weighAt({goodPositions[1], goodPositions[0], goodPositions[2]}).channelValues, worked.channelValues);
}

TEST(Weighing, WhatCannotGiveARightTotalIsRefused) {
    const auto refusal = [](const std::vector<WeightPosition>& positions, const QString& weight = "40",
                            const QString& settings = {}) {
        return failure([&] { weighAt(positions, weight, settings); }).text();
    };
    EXPECT_THAT(refusal({carrying(24, 16), carrying(17, 23), carrying(20, 20)}), Says("too alike"));
    EXPECT_THAT(refusal({carrying(36, 4), carrying(4, 36), carrying(31, 9)}), Says("cell 1 carries 9.00 %"));
    EXPECT_THAT(refusal({carrying(36, -4), carrying(4, -36), carrying(20, -20)}), Says("Channel 1 does not rise"));
    EXPECT_THAT(refusal({carrying(36, 4), carrying(4, 36), carrying(0, 0)}), Says("Reading 3 shows no weight"));
    EXPECT_THAT(refusal({}, "19"), Says("20 to 100 %"));
    EXPECT_THAT(refusal({}, "40", "ch1.full_scale=5000"), Says("the same zero and full scale"));
}

TEST(Weighing, ReadingsThatDisagreeAndATrimAreDoubted) {
    EXPECT_THAT(sentences(weighAt({carrying(36, 4), carrying(4, 36), carrying(19.5, 19.5)}).doubts),
                Says("disagree by 2.5"));
    EXPECT_THAT(sentences(weighAt(goodPositions, "40", "ch1.gain=1.05").doubts), Says("gain and bias of channel 1"));
}

} // namespace
} // namespace r7::test
