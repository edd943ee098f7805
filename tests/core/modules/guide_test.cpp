#include "core/modules/styvs1_arithmetic.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

Worked calculate(const Model& model, const QString& id, const QStringList& typed, const QString& settings = {},
                 const ChannelUnits& units = {}) {
    return work(model, *model.procedure(id),
                {.known = merged(model.defaults(), valuesOf(model, settings)), .units = units, .typed = typed});
}

TEST(Calculators, LengthsAndSpeeds) {
    EXPECT_NEAR(*calculate(pa1j(), "roll", {"1000", "200"}).units.at("position").perCount, 0.1570796, 1e-7);
    EXPECT_NEAR(*calculate(pa1j(), "roll", {"1000", "200"}, "position.count_mode=2").units.at("position").perCount,
                0.3141593, 1e-7);
    const ChannelUnits millimetres = calculate(pa1j(), "length", {"5000", "20000"}).units;
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"100", "-2.5"}, {}, millimetres).values,
              valuesOf(pa1j(), "alarm.position_setpoint_a=400 alarm.position_setpoint_b=-10"));

    const Worked speed = calculate(pa1j(), "line-speed", {"1000", "200", "300"}); // 7,958 Hz
    EXPECT_EQ(speed.values, valuesOf(pa1j(), "speed.range=10kHz"));
    EXPECT_NEAR(*speed.units.at("speed").full, 376.991, 1e-3);
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"300", "37.7"}, "input.data_type=speed", speed.units).values,
              valuesOf(pa1j(), "alarm.speed_setpoint_a=79.58 alarm.speed_setpoint_b=10"));
}

TEST(Calculators, WeightsAndRoundNumbers) {
    const Worked span = calculate(lc2(), "weigh", {"20", "50", "kg"});
    EXPECT_EQ(span.actionValue, 4000);
    EXPECT_EQ(calculate(lc2(), "round-ch0", {"0.01"}, {}, span.units).values,
              valuesOf(lc2(), "ch0.zero_scale=0 ch0.full_scale=5000"));
    EXPECT_THAT(failure([&] { calculate(lc2(), "round-ch0", {"0.001"}, {}, span.units); }).text(), Says("32000"));
    EXPECT_THAT(failure([] { calculate(lc2(), "weigh", {"2", "50", "kg"}); }).text(), Says("10 to 100 %"));
    EXPECT_THAT(failure([] { calculate(lc2(), "weigh", {"20", " ", "kg"}); }).text(), Says("Full load: Type a number"));
    EXPECT_THAT(failure([] { calculate(pa1j(), "roll", {"0", "200"}); }).text(), Says("above zero"));
}

TEST(HowTo, TheWorkedExamplesGiveTheirFigures) {
    const ParameterSet current = merged(styvs1().defaults(), valuesOf(styvs1(), "output.range=4..20mA"));
    EXPECT_EQ(trimOutput(4.04, 19.98, current), valuesOf(styvs1(), "output.bias=-0.25 output.gain=1.0038"));

    const ChannelUnits web = calculate(pa1j(), "roll", {"1000", "200"}).units;
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"500000", "510000"}, {}, web).values,
              valuesOf(pa1j(), "alarm.position_setpoint_a=3183099 alarm.position_setpoint_b=3246761"));
}

TEST(Guide, TheNeedleStaysOnAFlatEndOfTheTable) {
    const ParameterSet known =
        merged(styvs1().defaults(), valuesOf(styvs1(), "input.linearization=[[0,0],[50,30],[100,100]]"));
    EXPECT_EQ(inputShown(0, known), 0);
    EXPECT_EQ(inputShown(10000, known), 10000);
    EXPECT_TRUE(styvs1().shaft(known, 10000).mayBeBeyond);
    EXPECT_FALSE(styvs1().shaft(known, 3000).mayBeBeyond);
}

} // namespace
} // namespace r7::test
