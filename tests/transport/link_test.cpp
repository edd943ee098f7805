#include "tests/support/bench.h"
#include "transport/jack/register_map.h"
#include "transport/link_worker.h"

#include <QSerialPort>

#include <rapidcheck.h>

namespace r7::test {
namespace {

int countSent(const Bench& bench, const QString& words) {
    return static_cast<int>(std::ranges::count_if(bench.log, [&](const LogEntry& entry) {
        return entry.direction == LogEntry::Direction::Sent && entry.meaning.str().contains(words);
    }));
}

TEST(LinkAddress, ReadsTheContractsForms) {
    const LinkAddress m3 = parseLink("m3://plc1:1502?unit=7&base=2000");
    EXPECT_EQ(std::tuple(m3.target, m3.port, *m3.unit, m3.base), std::tuple("plc1", 1502, 7, 2000));
    const LinkAddress watch = parseLink("watch://plc1?model=pa1j&holding=40&data_type=speed");
    EXPECT_EQ(std::tuple(watch.port, watch.model, watch.firstRegister, watch.holding),
              std::tuple(502, &pa1j(), 40, true));
    EXPECT_EQ(watch.stated, valuesOf(pa1j(), "input.data_type=speed"));
    const LinkAddress jack = parseLink("jack:/dev/ttyUSB0?baud=9600&parity=EVEN");
    EXPECT_EQ(std::tuple(jack.target, *jack.baud, *jack.parity), std::tuple("/dev/ttyUSB0", 9600, "even"));
    EXPECT_EQ(parseLink("sim:?cycle=125us").cycle, 125'000);
}

TEST(LinkAddress, RefusesTheRestWithARemedy) {
    for (const auto& [text, advice] : {std::pair{"plc1", "m3://HOST"},
                                       {"m3://", "host"},
                                       {"m3://a:99999", "host"},
                                       {"m3://a?bse=1", "Did you mean base?"},
                                       {"m3://a?base=65000", "whole number"},
                                       {"watch://a?model=LC2", "input or holding"},
                                       {"jack:", "serial port"},
                                       {"jack:x?unit=0", "1 to 247"},
                                       {"sim:?cycle=1us", "125us to 64ms"},
                                       {"m3://a?unit=1&unit=2", "twice"}}) {
        EXPECT_THAT(failure([link = text] { parseLink(link); }).text(), Says(advice));
    }
}

TEST(LinkAddress, AnyOptionIsTakenInRangeOrRefused) {
    EXPECT_TRUE(rc::check([](int base) {
        try {
            RC_ASSERT(parseLink("m3://plc1?base=" + QString::number(base % 70'000)).base == base % 70'000);
        } catch (const Error&) {
            RC_ASSERT(base % 70'000 < 0 || base % 70'000 + 265 + 10 * 0xEF > 65535);
        }
    }));
}

TEST(M3Link, ConnectsOnlyAfterAPhaseErrorAndDisconnectsOnlyItsOwn) {
    Bench bench(Wire::Mailbox, styvs1());
    bench.logging = true;
    bench.inject("unknown-device");
    bench.rack().find(0x10)->connected = false;
    const std::vector<ScanEntry> found = scan(bench.link());
    ASSERT_EQ(found.size(), 4U);
    EXPECT_EQ(found[3].info.identity.model, nullptr); // although its device code is a STYVS1's
    EXPECT_EQ(countSent(bench, " CONNECT"), 1);
    EXPECT_EQ(countSent(bench, "DISCONNECT"), 1);
    EXPECT_FALSE(bench.rack().find(0x10)->connected);
    EXPECT_TRUE(bench.module().connected);
    EXPECT_EQ(failure([&] { openModule(bench.link(), 0x10); }).code(), ErrorCode::WrongModel);
    EXPECT_EQ(failure([&] { openModule(bench.link(), 0x11); }).code(), ErrorCode::NoStation);
}

TEST(M3Link, UsesWhateverTheControllerRelays) {
    Bench noCommands(Wire::Mailbox, lc2());
    noCommands.inject("no-commands");
    EXPECT_EQ(noCommands.open()->info().identity.serial, "SIM00004");
    EXPECT_EQ(noCommands.write("ch0.averaging=4").outcome, Outcome::Written);
    Bench noMessages(Wire::Mailbox, lc2());
    noMessages.inject("no-messages");
    EXPECT_TRUE(noMessages.open()->info().reach.empty());
}

TEST(M3Link, ClearsACommunicationAlarm) {
    Bench bench(Wire::Tcp, lc2(), 5000);
    bench.inject("comm-alarm");
    const auto device = bench.open();
    EXPECT_EQ(device->health().status.commAlm(), 9);
    device->clearAlarms();
    EXPECT_EQ(device->health().status.commAlm(), 0);
}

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

TEST(LinkWorker, LogsAnOutageOnceHoweverOftenItTriesAgain) {
    const Folder folder;
    std::atomic<int> entries = 0;
    std::atomic<int> polls = 0;
    LinkWorker worker(parseLink("jack:" + folder.path("tty")), {.trace = [&](const LogEntry&) { ++entries; }}, {},
                      {[&](const LinkWorker::Batch&) { ++polls; }});
    worker.submit([](LinkWorker::Context& context) { context.poller.watch({{.station = 3}}); });
    ASSERT_TRUE(eventually([&] { return polls >= 3; }));
    EXPECT_EQ(entries, 2); // the first request, and why it failed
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
