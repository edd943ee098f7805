#include "tests/support/bench.h"

namespace r7::test {
namespace {

int countSent(const Bench& bench, const QString& words) {
    return static_cast<int>(std::ranges::count_if(bench.log, [&](const LogEntry& entry) {
        return entry.direction == LogEntry::Direction::Sent && entry.meaning.str().contains(words);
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

} // namespace
} // namespace r7::test
