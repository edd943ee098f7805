#include "tests/transport/m3/block_setups.h"
#include "transport/open_link.h"

#include <future>

namespace r7::test {
namespace {

INSTANTIATE_TEST_SUITE_P(Controllers, Abilities,
                         testing::Values(std::pair{Wire::Mailbox, false}, std::pair{Wire::Mailbox, true},
                                         std::pair{Wire::Block, false}, std::pair{Wire::Block, true}),
                         [](const auto& each) {
                             return std::string(each.index < 2 ? "sim" : "block") +
                                    (each.param.second ? "_compact" : "");
                         });

TEST_P(Abilities, ASecondPcIsRefusedUntilTheFirstHasBeenQuietForFiveSeconds) {
    if (bench_.block != nullptr) {
        bench_.block->scansOnRequest(true);
    }
    Mailbox& box = mailboxOf(bench_);
    bench_.pass(5.1);
    box.bus().store(box.base() + mailbox::claim, {0x1234, 0x5678, 0});

    EXPECT_THAT(failure([&] { bench_.open(); }).text(), Says("Another PC"));
    bench_.pass(5.1);
    EXPECT_EQ(bench_.open()->info().identity.serial, "SIM00005");
}

TEST(Mailbox, ProgramsOnOnePcTakeTurns) {
    const Simulator simulator({"--abilities", "none"});
    const Folder folder;
    const auto work = [&](const QString& host, int station, const Model& model, const QString& key) {
        const auto link =
            openLink(parseLink(QString("m3://%1:%2").arg(host).arg(simulator.port())), {std::chrono::seconds(10)});
        for (int round = 0; round < 25; ++round) {
            const auto device = openModule(*link, station);
            EXPECT_EQ(device->info().identity.serial, "SIM000" + hex(station));
            const ParameterFile file{.model = &model, .station = station, .values = {{key, 2 << round % 2}}};
            EXPECT_EQ(commit(*device, planWrite(*device, file, {}), BackupStore(folder.path())).outcome,
                      Outcome::Written);
        }
    };

    auto other = std::async(std::launch::async, work, "localhost", 3, std::cref(styvs1()), "output.bias");
    work("127.0.0.1", 4, lc2(), "ch0.averaging");
    other.get();
}

TEST(Mailbox, ABusyControllerIsTriedTwentyTimesNotFourHundred) {
    Bench bench(Wire::Mailbox, lc2());
    const auto device = bench.open();
    bench.inject("always-busy");

    const int before = bench.rack().requests();
    EXPECT_EQ(failure([&] { readModule(*device); }).code(), ErrorCode::Busy);
    EXPECT_EQ(bench.rack().requests() - before, 20);
}

} // namespace
} // namespace r7::test
