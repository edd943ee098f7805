#include "tests/ui/calibrate/calibrate_fixture.h"

namespace r7::test {
namespace {

TEST_F(Calibrate, OffsetAndSpanFromTwoPositions) {
    window.files().create(styvs1());
    start(0);
    moveTo("shaft", "27", "27.00°");
    run("angle-offset", "Capture angle offset");
    shows("step.result", "Before: 27.00°. After: 0.00°.");
    EXPECT_EQ(station().draft().values.at("input.angle_offset"), Value(2700)); // or the next write would undo it
    clickRow("steps", 1);
    moveTo("shaft", "162", "135.00°");
    click("do.angle-span");
    confirmWrite();
    EXPECT_EQ(settingsOf(3).at("input.angle_span"), Value(13500));
    EXPECT_EQ(station().draft().values, settingsOf(3));
}

} // namespace
} // namespace r7::test
