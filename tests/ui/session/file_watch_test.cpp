#include "core/platform/text_file.h"
#include "tests/ui/window_fixture.h"

namespace r7::test {
namespace {

using testing::Not;

TEST_F(Window, AChangeOnDiskIsOfferedNotImposed) {
    const QString path = openCopy("03-dancer-arm");
    writeFile(path, contentOf(path).replace("240.00", "111.00"));
    shows("notices", "has changed on disk");
    EXPECT_EQ(textOf("input.angle_span"), "240.00");
    click("notice.Reload");
    shows("input.angle_span", "111.00");
    EXPECT_FALSE(station().isUnsaved());
}

} // namespace
} // namespace r7::test
