#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Rules, LinearizationHasNoneOrThreeToThirtyTwoRisingPoints) {
    const Descriptor& descriptor = styvs1().parameter("input.linearization");
    Table table;
    for (std::int64_t size = 0; size <= 33; ++size) {
        EXPECT_EQ(checkValue(descriptor, table).has_value(), size == 1 || size == 2 || size == 33) << size;
        table.push_back({size, 0});
    }
    EXPECT_THAT(*checkValue(descriptor, Table{{0, 0}, {5, 1}, {5, 2}}), Says("X must rise"));
    EXPECT_THAT(*checkValue(descriptor, Table{{0, 0}, {5, 11501}, {6, 2}}), Says("Point 2"));
    EXPECT_FALSE(checkValue(descriptor, Table{{-1500, 11500}, {5, 1}, {11500, -1500}}));
    for (const char* text :
         {"[[0,0],[1,1],[2]]", "[[0,0],[1,1],[2,2]", "[[0,0],[1,1],[2,2,2]]", "[0,0]", "5", "[[0,0],[1 1,1],[22,2]]"}) {
        EXPECT_EQ(failure([&] { parseValue(descriptor, text); }).code(), ErrorCode::Invalid) << text;
    }
}

} // namespace
} // namespace r7::test
