#include "tests/support/support.h"
#include "ui/trend/trend_view.h"

namespace r7::test {
namespace {

TEST(TrendChannel, ATotalRestsOnTheSameUnreadScalingAsItsCells) {
    const TrackInfo info{.scaleAssumed = true};
    const ui::TrendChannel total{.channel = channelsOf(lc2(), lc2().defaults()).front(), .info = &info};
    ASSERT_EQ(total.channel.id, "total");

    EXPECT_EQ(total.mark({.unit = "kg"}), "≈ ");
    EXPECT_EQ(total.mark({}), "");
}

} // namespace
} // namespace r7::test
