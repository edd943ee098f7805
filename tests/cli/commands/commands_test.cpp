#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

TEST_F(Ctl, HelpExplainsASharedOptionForItsCommand) {
    EXPECT_THAT(ctl("new --help").out,
                testing::AllOf(Says("Replace the parameter file"), testing::Not(Says("Calibrate"))));
    EXPECT_THAT(ctl("do --help").out, testing::AllOf(Says("Calibrate even if"), Says("that the action needs")));
    EXPECT_THAT(ctl("calc --help").out, Says("The calculator's inputs"));
    EXPECT_EQ(ctl("learn --help").out.count("--timeout"), 1);
    EXPECT_EQ(ctl("decode --help").out.count("--timeout"), 0);
}

} // namespace
} // namespace r7::test
