#include "tests/cli/commissioning/commissioning.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commissioning, AUnitGoesStaleWithItsSettings) {
    const QString file = " m/05.r7.toml ";
    ctl("calc" + file + "roll --value 1000,200");
    EXPECT_THAT(ctl("set" + file + "position.count_mode=2").err,
                AllOf(Says("is outdated"), Says("alarm.position_setpoint_a")));
    EXPECT_THAT(ctl("calc" + file + "setpoints --value 500,600", 2).err, Says("position.count_mode has changed"));
    EXPECT_THAT(stand(5, {}), Says("is outdated. Set it again"));
    EXPECT_THAT(ctl("calc" + file + "roll --value 1000,200").err,
                Says("alarm.position_setpoint_a = 18000 (5654.9 mm)"));
    EXPECT_THAT(ctl("calc" + file + "setpoints --value 500,600").out, Says("1592"));

    // A unit that was typed, or comes from an earlier format, does not say what it was made for until that changes.
    ctl("calc" + file + "unit-speed --value m/min,0,300");
    EXPECT_THAT(ctl("set" + file + "speed.range=1kHz").err, Says("The unit m/min is outdated"));
    EXPECT_THAT(ctl("set" + file + "speed.range=100kHz").err, Not(Says("stale")));
}

} // namespace
} // namespace r7::test
