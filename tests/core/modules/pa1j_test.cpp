#include "tests/core/modules/manual_tables.h"

namespace r7::test {
namespace {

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

} // namespace
} // namespace r7::test
