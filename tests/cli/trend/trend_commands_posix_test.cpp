#include "core/trend/recording.h"
#include "tests/cli/ctl.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, AFullDiskStopsTheRecordingWithAMessageAndLeavesItReadable) {
    QProcess monitor;
    monitor.setChildProcessModifier([] {
        const rlimit small{20'000, 20'000};
        setrlimit(RLIMIT_FSIZE, &small);
    });
    start(monitor, "monitor --station 04 --link sim:?cycle=125us --duration 60 --record a.r7rec");
    const Result result = finish(monitor);
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, Says("free space"));
    EXPECT_GT(Recording::open(folder_.path("a.r7rec"))->tracks().at(0)->size(), 700);
}

TEST_F(Ctl, ARecordingGoesOnWhenItsReaderLeavesAndIsSearchedAfterwards) {
    Simulator simulator({"--still"});
    QProcess shell;
    shell.setWorkingDirectory(folder_.path());
    shell.start("sh", {"-c", programPath("r7ctl") + " monitor --station 04 --count 150 --record a.r7rec --link " +
                                 simulator.link() + " | head -1"});
    awaitMessage(shell, "The recording continues");
    simulator.command("04.load0=95");
    finish(shell);

    const QJsonArray events = ctl("events a.r7rec --json --units percent --when ch0>80").json()["events"].toArray();
    ASSERT_EQ(events.size(), 1);
    EXPECT_EQ(events[0]["station"], 4);
    EXPECT_NEAR(events[0]["peak"].toDouble(), 95, 3);
    EXPECT_THAT(ctl("events a.r7rec --note roll --at 0.1").out, Says("roll"));
    EXPECT_THAT(ctl("analyze a.r7rec").err,
                testing::AllOf(Says("hum of 50 or 60 Hz can be invisible"), Says("--interval 0")));
    EXPECT_THAT(ctl("monitor --count 1 --record b.r7rec").err, Says("hours, at 3000 samples a second"));
}

} // namespace
} // namespace r7::test
