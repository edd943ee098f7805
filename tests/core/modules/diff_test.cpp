#include "core/modules/diff.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Diff, WhatWasNotReadIsNeverEqualAndCoarseValuesCompareCoarsely) {
    const ReachMap reach{{"input.angle_offset", {true, false, 10}}};
    const auto compare = [&](const char* file) {
        return diff(styvs1(), valuesOf(styvs1(), file), valuesOf(styvs1(), "input.angle_offset=30.0"), reach);
    };
    EXPECT_EQ(compare("input.angle_offset=30.04")[0].comparison, Comparison::Same);
    EXPECT_EQ(compare("input.angle_offset=30.10")[0].comparison, Comparison::Different);
    EXPECT_EQ(compare("input.angle_offset=30 input.bias=0")[1].comparison, Comparison::OnlyLeft);
}

} // namespace
} // namespace r7::test
