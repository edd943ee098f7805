#include "tests/cli/ctl.h"

#include <csignal>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, GuidedStepsCalibrateASynchro) {
    Simulator simulator({"--still", "--jack", "STYVS1=" + folder_.path("tty"), "--set", "03.shaft=20"});
    EXPECT_EQ(ctl("do angle-offset --yes --json --link jack:tty").json()["after"]["input"].toInt(-1), 0);
    simulator.command("03.shaft=200");
    ctl("do angle-span --yes --link jack:tty");

    simulator.command("03.shaft=220");
    const auto repeated = ctl("do angle-span --yes --link jack:tty");
    EXPECT_THAT(repeated.out, Says("199.99°")); // 200°, to one count of 0.027°
    EXPECT_THAT(repeated.out + repeated.err, testing::Not(Says("must be repeated")));

    simulator.command("03.shaft=70");
    ctl("do teach --value 12.5 -o taught.csv --link jack:tty");
    EXPECT_EQ(contentOf(folder_.path("taught.csv")), "X (%),Y (%)\r\n25.00,12.50\r\n");
    EXPECT_THAT(ctl("do trim-output --value -9.8..10.2 --yes --link jack:tty").out, Says("-1.00 %"));
}

TEST_F(Ctl, CtrlCReleasesADrivenOutput) {
    EXPECT_EQ(expectReleaseBy([](QProcess& driver) { ::kill(static_cast<pid_t>(driver.processId()), SIGINT); }).status,
              0);
}

} // namespace
} // namespace r7::test
