// Wins back what rounding a table to the module's steps has cost.
#pragma once

#include "core/curve/fit.h"

namespace r7 {

/// Which way a table must go from each point to the next.
struct Course {
    int direction = 0; // 1 up, -1 down, 0 either
    int leastStep = 0;

    bool allows(const Point& from, const Point& to) const { return direction * (to.y - from.y) >= leastStep; }
};

/// Never makes the table worse for `rows`, which are sorted by X. The end points keep their X.
Table polish(Table table, std::span<const Datum> rows, bool pinEnds, const Course& course = {});

} // namespace r7
