#include "core/modules/validation.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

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

} // namespace
} // namespace r7::test
