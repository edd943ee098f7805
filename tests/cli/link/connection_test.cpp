#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

TEST_F(Ctl, AConnectedModuleWithoutAFileIsNamed) {
    const Simulator simulator({"--still", "--fault", "not-a-simulator"});
    QDir(folder_.path()).mkdir("m");
    putFile("m/a.r7.toml", fileOf(styvs1(), 3, "input.angle_span=180"));
    const QString link = " --link " + simulator.link();

    for (const QString command : {"write m --yes", "diff m", "report m -o a.csv"}) {
        EXPECT_THAT(ctl(command + link).err,
                    testing::AllOf(Says("LC2 at 04"), Says("PA1J at 05"), Says("has no file")));
    }
    EXPECT_THAT(ctl("diff m/a.r7.toml" + link).err, testing::Not(Says("has no file")));
}

} // namespace
} // namespace r7::test
