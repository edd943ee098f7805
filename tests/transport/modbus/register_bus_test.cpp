#include "tests/support/bench.h"
#include "transport/open_link.h"

namespace r7::test {
namespace {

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

} // namespace
} // namespace r7::test
