// Numbers, ranges, defaults and the rules between parameters. The figures are the manuals'.
#include "core/modules/diff.h"
#include "core/modules/validation.h"
#include "core/parameters/decimal.h"
#include "tests/support/support.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(Decimal, EitherMarkAndFullWidthDigitsReadAlikeUnderAnyLocale) {
    QLocale::setDefault(QLocale(QLocale::German));
    for (const char* text : {"12.34", "12,34", " +12.340 ", "１２．３４", "１２，３４", "１２。３４"}) {
        EXPECT_EQ(parseDecimal(text, 2), 1234) << text;
    }
    for (const char* text : {"-0.05", "−0,05", "ー０．０５", "-.05"}) {
        EXPECT_EQ(parseDecimal(text, 2), -5) << text;
    }
    EXPECT_EQ(formatDecimal(-5, 2), "-0.05");
    EXPECT_EQ(formatDecimal(4294967295, 0), "4294967295");
    QLocale::setDefault(QLocale::c());
}

TEST(Decimal, NothingIsRoundedOrGuessed) {
    EXPECT_THAT(failure([] { parseDecimal("1.005", 2); }).text(), Says("between two steps of 0.01"));
    EXPECT_THAT(failure([] { parseDecimal("10,000", 0); }).text(), Says("thousands or decimals"));
    EXPECT_EQ(parseDecimal("0,125", 4), 1250);
    for (const char* text : {"", "-", ".", "1.2.3", "1e3", "0x10", "1 000", "nan", "99999999999999999999"}) {
        EXPECT_EQ(failure([text] { parseDecimal(text, 2); }).code(), ErrorCode::Invalid) << text;
    }
}

TEST(Decimal, RoundTrips) {
    EXPECT_TRUE(rc::check([] {
        const auto steps = *rc::gen::resize(100, rc::gen::inRange<std::int64_t>(-5'000'000'000, 5'000'000'000));
        const int decimals = *rc::gen::inRange(0, 5);
        RC_ASSERT(parseDecimal(formatDecimal(steps, decimals), decimals) == steps);
    }));
}

TEST(Text, FactsAreNeverExpandedAgain) {
    EXPECT_EQ(Text("%1 and %2, 5 %").arg("%2", 7).str(), "%2 and 7, 5 %");
}

void expectTable(const Model& model, const std::vector<std::array<const char*, 3>>& rows) {
    std::size_t covered = 0;
    for (const auto& [keys, allowed, factory] : rows) {
        for (const QString& key : QString(keys).split(' ')) {
            const Descriptor& descriptor = model.parameter(key);
            EXPECT_EQ(descriptor.kind == Kind::Curve ? "" : allowedValues(descriptor).str(), allowed)
                << key.toStdString();
            EXPECT_EQ(formatValue(descriptor, descriptor.factory), factory) << key.toStdString();
            ++covered;
        }
    }
    EXPECT_EQ(covered, model.parameters.size());
    EXPECT_TRUE(validate(model, model.defaults()).empty());
    EXPECT_EQ(model.terminals.size(), 18U);
}

TEST(Models, Styvs1FollowsItsManual) {
    expectTable(styvs1(), {{"input.angle_offset", "0.00 to 360.00°", "0.00"},
                           {"input.angle_span", "60.00 to 360.00°", "270.00"},
                           {"input.direction", "cw, ccw", "cw"},
                           {"input.bias output.bias", "-320.00 to 320.00 %", "0.00"},
                           {"input.gain output.gain", "-3.2000 to 3.2000", "1.0000"},
                           {"input.zero_scale output.zero_scale", "-32000 to 32000", "0"},
                           {"input.full_scale output.full_scale", "-32000 to 32000", "10000"},
                           {"input.averaging", "1, 2, 4, 8, 16, 32, 64, 128, 256", "1"},
                           {"input.linearization", "", "[]"},
                           {"output.enabled", "true, false", "true"},
                           {"output.range", "-10..10V, -5..5V, 0..10V, 0..5V, 1..5V, 4..20mA", "-10..10V"},
                           {"output.clear_value", "-15.00 to 115.00 %", "-15.00"},
                           {"output.on_comm_loss", "hold, clear", "hold"}});
}

TEST(Models, Lc2FollowsItsManual) {
    for (const Model* model : {&lc2(), &lc2F1()}) {
        const bool f1 = model == &lc2F1();
        expectTable(*model, {{"ch0.bias ch1.bias", "-320.00 to 320.00 %", "0.00"},
                             {"ch0.gain ch1.gain", "-3.2000 to 3.2000", "1.0000"},
                             {"ch0.zero_scale ch1.zero_scale", "-32000 to 32000", "0"},
                             {"ch0.full_scale ch1.full_scale", "-32000 to 32000", "10000"},
                             {"ch0.load_ratio ch1.load_ratio", "10.00 to 100.00 %", "100.00"},
                             {"ch0.averaging ch1.averaging", "2, 4, 8, 16, 32, 64, 128, 256, 512, 1024", "16"},
                             {"common.excitation", "5V, 2.5V", "5V"},
                             {"common.lowpass", f1 ? "2Hz, 1Hz" : "2Hz, 2kHz", f1 ? "1Hz" : "2kHz"}});
    }
}

TEST(Models, Pa1jFollowsItsManual) {
    expectTable(pa1j(),
                {{"input.data_type", "position, speed", "position"},
                 {"position.counter", "linear, ring", "linear"},
                 {"position.count_mode", "0, 1, 2, 3", "3"},
                 {"position.reset_value", "-2100000000 to 2100000000", "0"},
                 {"position.min", "-2100000000 to 2099999999", "-2100000000"},
                 {"position.max", "-2099999999 to 2100000000", "2100000000"},
                 {"speed.range", "100kHz, 10kHz, 1kHz, 100Hz, 10Hz, 1Hz, 0.1Hz", "100kHz"},
                 {"speed.dropout", "0.10 to 25.00 %", "0.10"},
                 {"speed.bias", "-320.00 to 320.00 %", "0.00"},
                 {"speed.gain", "-3.2000 to 3.2000", "1.0000"},
                 {"speed.zero_scale", "-32000 to 32000", "0"},
                 {"speed.full_scale", "-32000 to 32000", "10000"},
                 {"alarm.m3_command", "true, false", "false"},
                 {"alarm.type", "none, speed_high, speed_low, position_high, position_low", "none"},
                 {"alarm.position_setpoint_a alarm.position_setpoint_b", "-2100000000 to 4294967295", "100000000"},
                 {"alarm.position_hysteresis_a alarm.position_hysteresis_b", "0 to 4294967295", "1000"},
                 {"alarm.speed_setpoint_a alarm.speed_setpoint_b", "-15.00 to 115.00 %", "80.00"},
                 {"alarm.speed_hysteresis_a alarm.speed_hysteresis_b", "0.00 to 115.00 %", "5.00"},
                 {"alarm.power_on_delay", "0.0 to 60.0 s", "5.0"},
                 {"alarm.on_delay alarm.hold_time", "0.0 to 60.0 s", "0.1"},
                 {"latch.external", "on, off, m3", "on"},
                 {"latch.m3 latch.m3_clear reset.external reset.m3 reset.m3_clear", "true, false", "true"},
                 {"reset.z_phase", "off, reset, latch", "reset"}});
}

TEST(Models, AreKnownByVendorAndDeviceCodeAlone) {
    EXPECT_EQ(modelWithId(0x21, 0x020F), &styvs1());
    EXPECT_EQ(modelWithId(0x21, 0x0212), &lc2());
    EXPECT_EQ(modelWithId(0x21, 0x0200), &pa1j());
    EXPECT_EQ(modelWithId(0x22, 0x020F), nullptr);
}

TEST(Stations, AreHexadecimal) {
    for (const char* text : {"1A", "0x1a", "1AH", "１Ａ"}) {
        EXPECT_EQ(parseStation(text), 26);
    }
    EXPECT_EQ(parseStation("10"), 16);
    for (const char* text : {"02", "F0", "", "G1", "-3"}) {
        EXPECT_THAT(failure([text] { parseStation(text); }).text(), Says("03 to EF"));
    }
}

TEST(Rules, LinearizationHasNoneOrThreeToThirtyTwoRisingPoints) {
    const Descriptor& descriptor = styvs1().parameter("input.linearization");
    Table table;
    for (std::int64_t size = 0; size <= 33; ++size) {
        EXPECT_EQ(checkValue(descriptor, table).has_value(), size == 1 || size == 2 || size == 33) << size;
        table.push_back({size, 0});
    }
    EXPECT_THAT(*checkValue(descriptor, Table{{0, 0}, {5, 1}, {5, 2}}), Says("X must rise"));
    EXPECT_THAT(*checkValue(descriptor, Table{{0, 0}, {5, 11501}, {6, 2}}), Says("Point 2"));
    EXPECT_FALSE(checkValue(descriptor, Table{{-1500, 11500}, {5, 1}, {11500, -1500}}));
    for (const char* text :
         {"[[0,0],[1,1],[2]]", "[[0,0],[1,1],[2,2]", "[[0,0],[1,1],[2,2,2]]", "[0,0]", "5", "[[0,0],[1 1,1],[22,2]]"}) {
        EXPECT_EQ(failure([&] { parseValue(descriptor, text); }).code(), ErrorCode::Invalid) << text;
    }
}

QString brokenKeys(const QString& assignments, std::optional<int> firmware = {}) {
    QStringList keys;
    for (const Problem& problem :
         validate(pa1j(), merged(pa1j().defaults(), valuesOf(pa1j(), assignments)), firmware)) {
        if (!problem.warning) {
            keys << problem.key.section('.', 1).remove("position_");
        }
    }
    return keys.join(' ');
}

TEST(Rules, CounterLimitsHoldTheResetValue) {
    EXPECT_EQ(brokenKeys("position.min=0 position.max=1"), "");
    EXPECT_EQ(brokenKeys("position.min=0 position.max=0"), "max");
    EXPECT_EQ(brokenKeys("position.min=1"), "reset_value");
    EXPECT_EQ(brokenKeys("position.max=-1"), "reset_value");
}

TEST(Rules, SetpointsFollowCounterAndAlarmType) {
    const auto with = [](const QString& mode, std::int64_t setpoint, std::int64_t hysteresis) {
        return brokenKeys(mode + QString(" alarm.position_setpoint_b=50 alarm.position_hysteresis_b=1 "
                                         "alarm.position_setpoint_a=%1 alarm.position_hysteresis_a=%2")
                                     .arg(setpoint)
                                     .arg(hysteresis));
    };
    const QString linear = "position.min=-100 position.max=100 alarm.type=position_";
    const QString ring = "position.counter=ring alarm.type=position_";
    EXPECT_EQ(with(linear + "high", 99, 198), "");
    EXPECT_EQ(with(linear + "high", 99, 199), "hysteresis_a");
    EXPECT_EQ(with(linear + "high", 100, 0), "setpoint_a");
    EXPECT_EQ(with(linear + "low", -99, 198), "");
    EXPECT_EQ(with(linear + "low", -99, 199), "hysteresis_a");
    EXPECT_EQ(with(linear + "low", -100, 0), "setpoint_a");
    EXPECT_EQ(with(ring + "high", 4294967294, 4294967293), "");
    EXPECT_EQ(with(ring + "high", 4294967295, 0), "setpoint_a");
    EXPECT_EQ(with(ring + "high", 10, 10), "hysteresis_a");
    EXPECT_EQ(with(ring + "low", 1, 4294967293), "");
    EXPECT_EQ(with(ring + "low", 1, 4294967294), "hysteresis_a");
    EXPECT_EQ(with(ring + "low", 0, 0), "setpoint_a");
}

TEST(Rules, AnInactiveModeBlocksNothing) {
    EXPECT_EQ(brokenKeys("position.counter=ring position.min=9 position.max=5"), "");
    EXPECT_EQ(brokenKeys("input.data_type=speed position.min=9 position.max=5 alarm.type=position_high"), "");
    EXPECT_EQ(brokenKeys("position.max=100 alarm.type=speed_high"), "");
}

TEST(Rules, ZLatchNeedsFirmware111) {
    EXPECT_EQ(brokenKeys("reset.z_phase=latch", 110), "z_phase");
    EXPECT_EQ(brokenKeys("reset.z_phase=latch", 111), "");
    EXPECT_EQ(brokenKeys("reset.z_phase=latch"), "");
}

TEST(Diff, WhatWasNotReadIsNeverEqualAndCoarseValuesCompareCoarsely) {
    const ReachMap reach{{"input.angle_offset", {true, false, 10}}};
    const auto compare = [&](const char* file) {
        return diff(styvs1(), valuesOf(styvs1(), file), valuesOf(styvs1(), "input.angle_offset=30.0"), reach);
    };
    EXPECT_EQ(compare("input.angle_offset=30.04")[0].comparison, Comparison::Same);
    EXPECT_EQ(compare("input.angle_offset=30.10")[0].comparison, Comparison::Different);
    EXPECT_EQ(compare("input.angle_offset=30 input.bias=0")[1].comparison, Comparison::OnlyLeft);
}

} // namespace
} // namespace r7::test
