#include "tests/ui/window_fixture.h"

namespace r7::test {
namespace {

using testing::Not;

TEST_F(Window, UndoRedoResetSearchAndFilter) {
    openCopy("03-dancer-arm");
    type("input.angle_span", "100");
    click("reset.input.angle_span");
    EXPECT_EQ(textOf("input.angle_span"), "270.00");
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(station().isUnsaved());
    click("tool.redo");
    EXPECT_EQ(textOf("input.angle_span"), "100.00");
    type("search", "out GAIN");
    EXPECT_TRUE(visible("output.gain") != nullptr && visible("input.gain") == nullptr);
    type("search", "");
    choose("filter", 2);
    EXPECT_TRUE(visible("output.range") != nullptr && visible("input.direction") == nullptr);
}

} // namespace
} // namespace r7::test
