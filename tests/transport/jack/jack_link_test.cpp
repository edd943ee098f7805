#include "tests/support/bench.h"
#include "transport/jack/register_map.h"
#include "transport/link_worker.h"

#include <QSerialPort>

namespace r7::test {
namespace {

TEST(JackLink, JoinsASplitReplyAndLogsGarbledBytes) {
    if (QSysInfo::kernelType() == "winnt") {
        GTEST_SKIP() << "Windows has no pseudo-terminals";
    }
    Bench bench(Wire::Serial, lc2(), 2000);
    const auto device = bench.open();
    bench.inject("split-reply@1");
    EXPECT_EQ(device->read(), lc2().defaults());
    bench.logging = true;
    bench.inject("corrupt-bytes@1");
    EXPECT_EQ(failure([&] { device->read(); }).code(), ErrorCode::BadAnswer);
    ASSERT_GE(bench.log.size(), 2U);
    EXPECT_EQ(bench.log[1].meaning.str(), "Undecodable bytes");
    EXPECT_EQ(bench.log[1].bytes.size(), 5 + 2 * 14);
    EXPECT_EQ(device->read(), lc2().defaults());
}

TEST(JackLink, LogsEachFrameInWords) {
    Bench bench(Wire::Jack, pa1j());
    bench.logging = true;
    bench.write("position.min=-5");
    QString log;
    for (const LogEntry& entry : bench.log) {
        log += entry.meaning.str() + '\n';
    }
    for (const char* words :
         {"Read Serial number (registers 8 to 23)\nSerial number: SIM00005\n",
          "Read Firmware (register 5)\nFirmware: 1.11\n", "position.min = -2100000000, position.max = 2100000000",
          "position.counter = Linear counter",
          "Set position.min = -5 (registers 103 to 104)\nposition.min = -5: done\n"}) {
        EXPECT_THAT(log, Says(words));
    }
}

TEST(JackLink, LogsWhatAProfileCannotExplainAsNumbers) {
    const JackMap map = *loadProfile(sourcePath("examples/profiles/other-pa1j.toml")).jack;
    EXPECT_EQ(describeRegisters(pa1j(), map, 2000, {9, 7}).str(), "position.counter = 9 (?)");
    EXPECT_EQ(describeRegisters(pa1j(), map, 2008, {1, 0xFFFF}).str(), "alarm.position_setpoint_a = 1 65535");
}

TEST(JackLink, AMissingPortABusyPortAndSilenceEachGetTheirOwnAdvice) {
    const Folder folder;
    const QString port = folder.path("tty");
    const auto trouble = [&](const QString& options = {}) {
        return failure(
                   [&] { openLink(parseLink("jack:" + port + options), {std::chrono::milliseconds(30)})->stations(); })
            .text();
    };

    if (QSysInfo::kernelType() == "winnt") {
        GTEST_SKIP() << "Windows has no pseudo-terminals";
    }
    EXPECT_THAT(trouble(), Says("Plug the adapter in"));

    const Simulator simulator({"--jack", "LC2=" + port});
    EXPECT_THAT(trouble("?unit=2"), testing::AllOf(Says("Nothing answered"), Says("R7 Studio's own")));
    QSerialPort other(QFileInfo(port).canonicalFilePath());
    ASSERT_TRUE(other.open(QIODevice::ReadWrite));
    EXPECT_THAT(trouble(), Says("is in use"));
}

} // namespace
} // namespace r7::test
