#include "tests/cli/ctl.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, ACheckOfAFullTurnTakesJustBelowZeroForASmallError) {
    const Simulator simulator({"--still", "--set", "03.input.angle_span=360", "--set", "03.shaft=359.9"});
    putFile("a.r7.toml", fileOf(styvs1(), 3, "input.angle_span=360"));
    QProcess check;
    start(check, "accuracy input 0 359.8 --station 03 --file a.r7.toml --tolerance 0.2 --link " + simulator.link(),
          true);
    check.write("\n\n");
    check.closeWriteChannel();
    EXPECT_THAT(finish(check).out, Says("PASS"));
}

} // namespace
} // namespace r7::test
