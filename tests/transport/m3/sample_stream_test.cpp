#include "tests/transport/m3/block_setups.h"

namespace r7::test {
namespace {

TEST_P(Abilities, EveryCycleComesAtOneRequestForTen) {
    const int before = bench_.rack().requests();
    for (int poll = 0; poll < 50; ++poll) {
        bench_.pass(0.01);
        bench_.link().poll({5}, readings_);
    }
    EXPECT_EQ(bench_.rack().requests() - before, 50);
    EXPECT_GE(readings_.size(), 470U);
    EXPECT_EQ(missedIn(readings_), 0);
}

TEST_P(Abilities, AnOverrunIsCountedExactlyAndASnapshotHasNoGap) {
    bench_.pass(0.01);
    bench_.link().poll({5}, readings_);
    bench_.pass(0.8);
    for (int poll = 0; poll < 80; ++poll) {
        bench_.link().poll({5}, readings_);
    }
    const Channel position = channelsOf(pa1j(), {}).front();
    const std::int64_t counts =
        position.read(readings_.back().sample.payload) - position.read(readings_.front().sample.payload);
    EXPECT_NEAR(missedIn(readings_) + std::ssize(readings_) - 1, counts, 3);

    if (bench_.block != nullptr) {
        bench_.block->scansOnRequest(true);
    }
    const std::vector<Reading> snapshot = bench_.link().snapshot(5, 700);
    EXPECT_EQ(snapshot.size(), 700U);
    EXPECT_EQ(missedIn(snapshot), 0);
}

} // namespace
} // namespace r7::test
