#include "core/status/accuracy.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Units, SettingsOnAChannelShowInItsUnit) {
    const auto shown = [](const QString& key, std::int64_t value, const QString& settings, const ChannelUnits& units) {
        const std::vector<Channel> channels = withUnits(channelsOf(pa1j(), valuesOf(pa1j(), settings)), units);
        return displayWithUnit(pa1j().parameter(key), value, channels).english();
    };
    const ChannelUnits backwards{{"position", {"mm", 1000, std::nullopt, -0.5}}};
    EXPECT_EQ(shown("alarm.position_setpoint_a", 100, {}, backwards), "100 (950.0 mm)");
    EXPECT_EQ(shown("alarm.position_hysteresis_a", 100, {}, backwards), "100 (50.0 mm)");
    EXPECT_EQ(shown("alarm.position_setpoint_a", 100, {}, {}), "100");

    // A percent means the same under any scaling.
    const QString scaled = "input.data_type=speed speed.zero_scale=4000 speed.full_scale=20000";
    const ChannelUnits line{{"speed", {"m/min", 0, 300}}};
    EXPECT_EQ(shown("alarm.speed_setpoint_b", 8000, scaled, line), "80.00 % (240.00 m/min)");
}

} // namespace
} // namespace r7::test
