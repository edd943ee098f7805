#include "core/curve/linearization.h"
#include "tests/core/curve/curves.h"

namespace r7::test {
namespace {

TEST(Linearization, InterpolatesAndInverts) {
    EXPECT_DOUBLE_EQ(evaluate(manualExample, 3500), 4000);
    EXPECT_DOUBLE_EQ(evaluate(manualExample, 11000), 10000);
    EXPECT_DOUBLE_EQ(*invert(manualExample, 7000), 7000);
    EXPECT_FALSE(invert(manualExample, 10000));
    EXPECT_FALSE(invert({{0, 0}, {10, 100}, {20, 10}}, 50));
}

TEST(Linearization, NoPointPassesANeighbourOrLeavesTheRange) {
    EXPECT_EQ(constrained(manualExample, 1, {9000, 20000}), (Point{5999, 11500}));
    EXPECT_EQ(constrained(manualExample, 0, {-9000, -9000}), (Point{-1500, -1500}));
    Table table = manualExample;
    EXPECT_THAT(failure([&] { insertPoint(table, {1000, 0}); }).text(), Says("already a point"));
}

} // namespace
} // namespace r7::test
