// Several programs on one mailbox, and controllers that limit or refuse.
#include "tests/support/bench.h"
#include "transport/m3/cycle_counter.h"
#include "transport/open_link.h"
#include "transport/sim/endpoint.h"

#include <future>

namespace r7::test {
namespace {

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

/// Register N holds N, and requests of more than `limit` are refused.
class LimitedMap : public sim::RegisterMap {
public:
    LimitedMap(int limit, std::vector<int>& sizes) : limit_(limit), sizes_(sizes) {}

    Registers read(int address, int count) override {
        if (count > limit_) {
            throw limit_ % 2 == 0 ? RegisterBus::IllegalValue : RegisterBus::IllegalAddress;
        }
        sizes_.push_back(count);
        Registers values(count);
        std::iota(values.begin(), values.end(), address);
        return values;
    }
    void write(int /*address*/, const Registers& /*values*/) override {}
    bool changesModule(int /*address*/) const override { return false; }

private:
    int limit_;
    std::vector<int>& sizes_;
};

TEST(RegisterBus, FindsAnyLimitAndNeverSplitsABlock) {
    sim::Rack rack;
    Registers expected(120);
    std::iota(expected.begin(), expected.end(), 7);

    for (int limit = 1; limit <= 125; ++limit) {
        std::vector<int> sizes;
        RegisterBus bus(sim::localChannel(rack, std::make_unique<LimitedMap>(limit, sizes), false), {});
        if (limit < 10) {
            EXPECT_EQ(failure([&] { bus.readBlocks(7, 120, 10, RegisterBus::ReadHolding); }).code(),
                      ErrorCode::Refused);
        } else {
            EXPECT_EQ(bus.readBlocks(7, 120, 10, RegisterBus::ReadHolding), expected);
            EXPECT_TRUE(std::ranges::all_of(sizes, [](int size) { return size % 10 == 0; }));
        }

        for (int round = 0; round < 8; ++round) {
            bus.read(7, 125);
        }
        EXPECT_EQ(bus.read(7, 120), expected);
        EXPECT_EQ(bus.readSize(), limit);
    }
}

TEST(LinkAddress, ZeroPaddedAddressesAreDecimal) {
    EXPECT_EQ(parseLink("m3://127.000.000.010").target, "127.0.0.10");
    EXPECT_EQ(parseLink("watch://192.168.001.089:0502?model=LC2&input=0").target, "192.168.1.89");
    EXPECT_EQ(parseLink("m3://3plc").target, "3plc");
    for (const char* text : {"m3://192.168.1", "m3://1.2.3.256", "m3://0x7f.0.0.1", "m3://2130706433"}) {
        EXPECT_THAT(failure([text] { parseLink(text); }).text(), Says("four numbers"));
    }
}

TEST(CycleCounter, CountsPastEveryWrap) {
    for (const Nanoseconds cycle : {125'000, 500'000, 1'000'000, 4'000'000}) {
        for (const std::int64_t cycles : {1, 65'535, 65'537, 80'000, 3'600'000}) {
            CycleCounter counter(60'000, 0);
            counter.measure(oneSecond / 4 / cycle, oneSecond / 4 + 3'000'000);
            EXPECT_EQ(counter.advance(static_cast<std::uint16_t>(60'000 + cycles), cycles * cycle + 5'000'000),
                      cycles - 1);
        }
    }
}

} // namespace
} // namespace r7::test
