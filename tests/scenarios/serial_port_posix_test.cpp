// r7ctl on serial ports and adapters that are slow, echo or are not ours to open.
#include "core/trend/recording.h"
#include "tests/cli/ctl.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, APortWithoutPermissionGetsItsOwnAdvice) {
    const Simulator simulator({"--jack", "LC2=" + folder_.path("tty")});
    ASSERT_TRUE(QFile::setPermissions(folder_.path("tty"), {}));
    QProcess scan;
    scan.setChildProcessModifier([] { prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE); }); // or root could open it anyway
    start(scan, "scan --link jack:tty");
    EXPECT_THAT(finish(scan).err, Says("dialout"));
}

TEST_F(Ctl, AnAdapterMayEchoAndPutAStrayByteFirst) {
    const Simulator simulator({"--fault", "echo", "--fault", "stray-byte", "--jack", "PA1J=" + folder_.path("tty")});
    putFile("a.r7.toml", {.model = &pa1j(), .station = 5, .values = allChanged(pa1j())});
    ctl("write a.r7.toml --yes --link jack:tty");
    ctl("diff a.r7.toml --link jack:tty");
}

TEST_F(Ctl, ASlowLineGetsItsTimeOnTheWireOnTopOfTheTimeout) {
    const Simulator simulator({"--jack", "LC2=" + folder_.path("tty"), "--fault", "hang@1"});
    // Eight bytes out and seven back, of eleven bits each.
    EXPECT_THAT(ctl("scan --timeout 20 --link jack:tty?baud=2400&dtr=off&rts=on", 3).err, Says("within 88 ms"));
}

} // namespace
} // namespace r7::test
