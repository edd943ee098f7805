// Wins back what rounding a table to the module's steps has cost.
#pragma once

#include "core/curve/fit.h"

namespace r7 {

/// Never makes the table worse for `rows`, which are sorted by X. The end points keep their X.
Table polish(Table table, std::span<const Datum> rows, bool pinEnds);

} // namespace r7
