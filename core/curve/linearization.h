// Evaluates and edits linearization tables. Everything is in hundredths of a percent.
#pragma once

#include "core/parameters/parameter_set.h"

namespace r7 {

/// An empty table changes nothing. Beyond its ends a table is assumed to hold its end values.
double evaluate(const Table& table, double x);
/// The one X that gives `y`; none where the table is flat, folds back, or does not reach it.
std::optional<double> invert(const Table& table, double y);

/// The legal place nearest to `wanted` for point `index`: in range, and between its neighbours.
Point constrained(const Table& table, std::size_t index, Point wanted);
/// Adds a point in X order and returns its index. Throws if the table is full or has that X.
std::size_t insertPoint(Table& table, Point point);
/// The three points of a straight line from 0 to 100 %.
Table straightTable();

} // namespace r7
