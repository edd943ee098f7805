// The polyline with the fewest corners that passes through a row of gates.
#pragma once

#include "core/curve/fit.h"

namespace r7 {

struct Gate {
    double x = 0;
    double low = 0;
    double high = 0;
};

/// Needs two gates or more, with X rising. Empty if the path takes more than `maxPoints`, ends included.
std::vector<Datum> threadCorridor(const std::vector<Gate>& gates, int maxPoints);

} // namespace r7
