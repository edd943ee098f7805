#include "core/watch/layout_check.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

/// `memory` starts at MW100.
QString doubtAt(const Model& model, int number, const std::vector<std::uint16_t>& memory) {
    Surroundings registers;
    for (int i = 0; i < std::ssize(memory); ++i) {
        registers[100 + i - number] = memory[i];
    }
    return layoutDoubt(model, {true, number, RegisterAddress::Style::Yaskawa}, registers);
}

TEST(LayoutCheck, FindsAnAddressThatIsOffByOne) {
    const std::vector<std::uint16_t> gauges{9, 9, 6465, 4040, 2425, 0, 0, 0, 9, 9};
    EXPECT_EQ(doubtAt(lc2(), 102, gauges), "");
    for (const int number : {101, 103}) {
        EXPECT_THAT(doubtAt(lc2(), number, gauges),
                    testing::AllOf(Says("sum of its channels"), Says("start at MW00102")));
    }

    // Nothing in these six values is impossible, but the frame's head tells.
    const std::vector<std::uint16_t> synchro{0x20, 0x04, 5000, 0, 0, 0, 0, 0, 0, 0};
    EXPECT_EQ(doubtAt(styvs1(), 102, synchro), "");
    for (const int number : {100, 101, 103}) {
        EXPECT_THAT(doubtAt(styvs1(), number, synchro), Says("start at MW00102"));
    }
}

} // namespace
} // namespace r7::test
