#include "core/modules/catalog.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

Channel inputUnder(const QString& settings) {
    return channelsOf(styvs1(), valuesOf(styvs1(), settings)).front();
}

TEST(Styvs1, AReadingIsInDegreesOnlyWhereItIsTheShaftsAngle) {
    EXPECT_EQ(inputUnder("input.angle_span=240 input.full_scale=20000").bestScale().format(10000), "120.00°");
    for (const char* settings : {"input.linearization=[[0,0],[50,70],[100,100]]", "input.gain=2", "input.bias=10"}) {
        EXPECT_EQ(inputUnder(settings).bestScale().format(7000), "70.00 %") << settings;
    }
}

TEST(Styvs1, OnlyAFullTurnWraps) {
    EXPECT_EQ(inputUnder("input.angle_span=360").jumps.period, 10000);
    for (const char* settings : {"input.angle_span=359", "input.angle_span=360 input.gain=2",
                                 "input.angle_span=360 input.linearization=[[0,0],[50,70],[100,100]]"}) {
        EXPECT_EQ(inputUnder(settings).jumps.period, 0) << settings;
    }
}

} // namespace
} // namespace r7::test
