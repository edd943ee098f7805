#include "core/modules/catalog.h"
#include "tests/core/modules/manual_tables.h"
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

} // namespace
} // namespace r7::test
