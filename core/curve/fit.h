// Finds the linearization table with the smallest worst-case error. See docs/linearization.md.
#pragma once

#include "core/diagnostics/text.h"
#include "core/parameters/parameter_set.h"

#include <span>

namespace r7 {

/// A measurement, in hundredths of a percent like a Point, but not rounded.
struct Datum {
    double x = 0;
    double y = 0;
    bool operator==(const Datum&) const = default;
};

struct Fit {
    Table table;
    double maxError = 0; // of this very table, over every row, in hundredths of a percent
};

/// The data may be unsorted, noisy and repeat an X. `pinEnds` puts the end points on the data.
Fit fitTable(std::vector<Datum> data, int maxPoints, bool pinEnds);
double worstError(const Table& table, std::span<const Datum> data);

/// The figures of a fit to `rows` rows, and what they do not tell.
Text describe(const Fit& fit, std::size_t rows);

} // namespace r7
