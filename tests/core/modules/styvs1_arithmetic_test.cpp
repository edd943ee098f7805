#include "core/modules/styvs1_arithmetic.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

ParameterSet known(const QString& assignments) {
    return merged(styvs1().defaults(), valuesOf(styvs1(), assignments));
}

TEST(Calibration, UndoesScalingGainBiasAndAnActiveTable) {
    // X = 25 % gives 10 % from the table, 25 % after gain and bias, and 1500 counts.
    const ParameterSet settings = known("input.linearization=[[0,0],[50,20],[100,100]] input.gain=2 input.bias=5 "
                                        "input.zero_scale=1000 input.full_scale=3000");
    EXPECT_NEAR(inputBehind(1500, settings), 2500, 1e-6);
    EXPECT_EQ(spanFromPosition(5000, known("")), 13500);
    EXPECT_THAT(failure([] { spanFromPosition(1000, known("")); }).text(), Says("60.00 to 360.00"));
    EXPECT_THAT(failure([] { inputBehind(11500, known("")); }).text(), Says("at its limit"));
    EXPECT_THAT(failure([] { inputBehind(5000, {}); }).text(), Says("input.zero_scale"));
}

TEST(Calibration, TrimsTheOutputFromTwoMeterReadings) {
    const ParameterSet settings = known("output.range=4..20mA");
    EXPECT_EQ(outputCounts(12, settings), 5000);
    // 1 % too high at both ends is a pure offset.
    EXPECT_EQ(trimOutput(4.16, 20.16, settings), valuesOf(styvs1(), "output.bias=-1 output.gain=1"));
    EXPECT_EQ(trimOutput(4, 19.36, settings), valuesOf(styvs1(), "output.bias=0 output.gain=1.0417"));
    EXPECT_THAT(failure([&] { trimOutput(0, 10, settings); }).text(), Says("Check the meter"));
    EXPECT_THAT(failure([&] { outputCounts(21, settings); }).text(), Says("4 to 20 mA"));
}

} // namespace
} // namespace r7::test
