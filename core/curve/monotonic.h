// Keeps a table going one way where its data does. A table that turns back gives one reading at two positions.
#pragma once

#include "core/curve/fit.h"

namespace r7 {

/// 1 if the rows, sorted by X, never fall; -1 if they never rise; 0 if they do both or neither.
int directionOf(std::span<const Datum> rows);
/// The table nearest to `table` in error that never goes against `direction`, nor stays level if it need not.
Table monotonic(const Table& table, std::span<const Datum> rows, bool pinEnds, int direction);

} // namespace r7
