#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Wording, TheWindowGetsLabelsAndNoFlags) {
    EXPECT_EQ(withLabels(styvs1(), "Set input.gain (--x-unit, --y-unit)."), "Set Input · Gain.");
    EXPECT_EQ(withLabels(styvs1(), "指定します（--x-unit、--y-unit）。"), "指定します。");
}

TEST(Text, FactsAreNeverExpandedAgain) {
    EXPECT_EQ(Text("%1 and %2, 5 %").arg("%2", 7).str(), "%2 and 7, 5 %");
}

} // namespace
} // namespace r7::test
