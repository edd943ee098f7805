#include "tests/ui/window_fixture.h"

namespace r7::test {
namespace {

using testing::Not;

TEST_F(Window, FieldsTakeEitherMarkAndShowErrorsInPlace) {
    openCopy("03-dancer-arm");
    type("input.bias", "－１２，３４");
    EXPECT_EQ(textOf("input.bias"), "-12.34");
    type("input.angle_span", "59");
    shows("problem.input.angle_span", "60.00 to 360.00°");
    answer("OK");
    click("tool.save");
    EXPECT_THAT(lastQuestion, Says("Angle span"));
    QTest::keyClick(find("input.angle_span"), Qt::Key_Escape);
    EXPECT_EQ(textOf("input.angle_span"), "240.00");
    EXPECT_EQ(visible("problem.input.angle_span"), nullptr);
}

TEST_F(Window, ARuleIsShownBesideItsField) {
    openCopy("05-length-counter");
    type("position.max", "19000");
    shows("problem.alarm.position_setpoint_b", "-10000 to 18999");
    choose("position.counter", 1);
    EXPECT_EQ(visible("problem.alarm.position_setpoint_b"), nullptr);
    shows("row.position.max", "Not used in this mode");
}

} // namespace
} // namespace r7::test
