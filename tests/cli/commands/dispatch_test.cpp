#include "cli/commands/commands.h"
#include "cli/terminal/output_queue.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, AWrongOptionListsOnlyThoseOfItsCommand) {
    EXPECT_THAT(ctl("new LC2 --qqqq", 2).err, AllOf(Says("--station"), Not(Says("--link"))));
}

TEST_F(Ctl, NoOutputReplacesAnInput) {
    ctl("monitor --link sim: --station 03 --count 3 --record a.r7rec");
    const QByteArray before = contentOf(folder_.path("a.r7rec"));
    EXPECT_THAT(ctl("events a.r7rec -o ./a.r7rec --force", 2).err, Says("cannot be its output"));
    EXPECT_THAT(ctl("export a.r7rec -o a.r7rec", 2).err, Says("cannot be its output"));
    EXPECT_EQ(contentOf(folder_.path("a.r7rec")), before);
}

TEST_F(Ctl, UsageErrorsPointTheWay) {
    EXPECT_THAT(ctl("wrte a", 2).err, Says("Did you mean write?"));
    EXPECT_THAT(ctl("scan --lnk sim:", 2).err, Says("Did you mean --link?"));
    EXPECT_THAT(ctl("scan --yes", 2).err, Says("does not take --yes"));
    EXPECT_THAT(ctl("read", 2).err, Says("03, 04, 05"));
    for (const cli::Command& command : cli::commands()) {
        EXPECT_THAT(ctl(command.name + " --help").out, Says("  r7ctl " + command.name));
    }
}

} // namespace
} // namespace r7::test
