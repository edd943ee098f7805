#include "tests/cli/ctl.h"

#include <csignal>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, TheJackReachesEveryParameterOfEveryModel) {
    const Simulator simulator({"--jack", "STYVS1=" + folder_.path("STYVS1"), "--jack", "LC2=" + folder_.path("LC2"),
                               "--jack", "PA1J=" + folder_.path("PA1J")});
    for (const Model* model : {&styvs1(), &lc2(), &pa1j()}) {
        putFile("a.r7.toml", {.model = model, .station = usualStation(*model), .values = allChanged(*model)});
        ctl("write a.r7.toml --yes --link jack:" + model->shortName);
        EXPECT_EQ(parseParameterFile(ctl("read --link jack:" + model->shortName).out).file.values, allChanged(*model));
        EXPECT_EQ(rowsOf(ctl("monitor --count 2 --link jack:" + model->shortName)).size(), 3);
    }
}

TEST_F(Ctl, AReplacementGetsItsPredecessorsBackupButNotItsCalibration) {
    Simulator simulator(
        {"--jack", "STYVS1=" + folder_.path("tty"), "--set", "03.input.angle_offset=33", "--set", "03.input.gain=2"});
    putFile("a.r7.toml", fileOf(styvs1(), 3, "input.bias=1"));
    ctl("write a.r7.toml --yes --link jack:tty");
    simulator.command("fault swapped-module@1");
    EXPECT_THAT(ctl("restore --replacement --yes --timeout 1000 --link jack:tty").err,
                AllOf(Says("another module's calibration"), Says("Capture the angle offset")));
    const QJsonValue now = ctl("read --json --link jack:tty").json()["parameters"];
    EXPECT_EQ(std::pair(now["input.gain"].toDouble(), now["input.angle_offset"].toDouble()), std::pair(2.0, 0.0));
}

TEST_F(Ctl, CtrlCEndsEvenALongWaitAndUndoesTheWrite) {
    const Simulator simulator({"--fault", "cut-reply@w2"});
    const QString link = " --link " + simulator.link();
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=4"));

    QProcess writer;
    start(writer, "write a.r7.toml --yes --timeout 600000" + link);
    awaitMessage(writer, "[2/3]");
    ::kill(static_cast<pid_t>(writer.processId()), SIGINT);
    EXPECT_THAT(finish(writer).err, Says("restored and verified"));
    EXPECT_EQ(ctl("diff a.r7.toml --json" + link, 1).json()["differences"].toArray().size(), 2);
}

} // namespace
} // namespace r7::test
