// The usual ways to choose a table's points, to measure the fit against.
#pragma once

#include "core/curve/fit.h"

namespace r7::test {

/// Splits at the row with the largest vertical error until there are `count` points. `sorted` is by X.
Table douglasPeucker(const std::vector<Datum>& sorted, int count);
Table evenSpacing(const std::vector<Datum>& sorted, int count);

} // namespace r7::test
