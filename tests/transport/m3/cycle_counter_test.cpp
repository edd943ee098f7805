#include "tests/support/bench.h"
#include "transport/m3/cycle_counter.h"

namespace r7::test {
namespace {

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
