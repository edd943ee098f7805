#include "core/explain/explain.h"
#include "core/trend/poller.h"
#include "tests/support/bench.h"

namespace r7::test {
namespace {

/// Gives one reading a poll, at the time that the test sets.
class ScriptedLink : public Link {
public:
    class Unit : public Device {
        const DeviceInfo& info() const override { return info_; }
        Identity identify() override { return {}; }
        Payload latest() override { return {}; }
        DeviceInfo info_;
    };

    std::vector<int> stations() override { return {3}; }
    std::unique_ptr<Device> open(int /*station*/) override {
        ++opened;
        return std::make_unique<Unit>();
    }
    void poll(const std::vector<int>& /*stations*/, std::vector<Reading>& out) override { out.push_back({3, {now}}); }

    Nanoseconds now = 0;
    int opened = 0;
};

TEST(Trend, AnHourOfSleepIsAGapAfterWhichTheUnitIsChecked) {
    ScriptedLink link;
    Poller poller(link, std::chrono::milliseconds(10));
    poller.watch({{.station = 3}});

    std::vector<Reading> readings;
    for (const Nanoseconds time : {oneSecond, 2 * oneSecond, 3602 * oneSecond}) {
        link.now = time;
        poller.poll(readings);
    }
    EXPECT_THAT(readings, testing::ElementsAre(
                              testing::Field(&Reading::current, true), testing::Field(&Reading::current, true),
                              testing::Field(&Reading::current, false), testing::Field(&Reading::current, true)));
    EXPECT_EQ(link.opened, 1);
}

TEST(Poller, CountsMissedCyclesCarriesOnAfterAnOutageAndNoticesAnExchange) {
    Bench bench(Wire::Mailbox, lc2());
    Poller poller(bench.link(), {});
    poller.watch({bench.open()->info().identity});

    const auto poll = [&](double after) {
        bench.pass(after);
        std::vector<Reading> readings;
        poller.poll(readings);
        return readings;
    };

    poll(0);
    EXPECT_EQ(poll(0.010).at(0).sample.missed, 9U);
    bench.rack().unplugged = true;
    EXPECT_FALSE(poll(1).at(0).current);

    bench.rack().unplugged = false;
    const Reading back = poll(1).at(0);
    EXPECT_TRUE(back.current && back.sample.missed == 0);

    bench.inject("swapped-module@1");
    poll(1);
    EXPECT_FALSE(poll(1).at(0).current);
    EXPECT_EQ(poller.exchanged(), std::set{4});
    EXPECT_EQ(bench.module().commandsRelayed, 0);
}

TEST(Poller, TheSimulatedLinkDeliversEveryCycle) {
    Bench bench(Wire::Sim, lc2());
    std::vector<Reading> readings;
    bench.link().poll({4}, readings);
    bench.pass(3);
    bench.link().poll({4}, readings);
    ASSERT_EQ(readings.size(), 3000U);
    EXPECT_EQ(readings.back().sample.time - readings.front().sample.time, 2999 * Nanoseconds{1'000'000});
}

} // namespace
} // namespace r7::test
