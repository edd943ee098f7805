#include "tests/ui/at_work_fixture.h"

namespace r7::test {
namespace {

TEST_F(AtWork, TheFocusedParameterExplainsItselfAndItsEdit) {
    type("input.angle_span", "180");
    shows("chain.focused", "Angle span");
    shows("chain", "Shaft|135.00°|Angle offset|135.00°|Angle span|50.00 %|75.00 %");
    shows("chain", "Controller's number|5000|7500");
    shows("help", "60.00 to 360.00°|Default|270.00°|Written through|Configurator cable, or the controller's "
                  "block|Redo after a change|Angle span, Input · Accuracy check, Taught points");

    click("take.input.angle_span");
    EXPECT_EQ(textOf("input.angle_span"), "270.00");
    type("serial", "ＡＢ１２");
    EXPECT_EQ(station().draft().serial, "AB12");
    EXPECT_TRUE(find("serial")->visibleRegion().isEmpty() || find("input.angle_offset")->visibleRegion().isEmpty());
}

} // namespace
} // namespace r7::test
