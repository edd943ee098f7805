// Common curves, as data to fit.
#pragma once

#include "core/curve/fit.h"
#include "core/diagnostics/text.h"

namespace r7 {

/// Where an arm stands at 0 % and at 100 %, in degrees from the horizontal.
struct ArmSwing {
    double from = 0;
    double to = 90;
};

struct Shape {
    QString id;
    Text label;
    /// From a share of the input to a share of the output, both 0 to 1.
    double (*curve)(double share, const ArmSwing& arm);
};

const std::vector<Shape>& shapes();
/// One row for each step of X from 0 to 100 %. Throws for an unknown shape or an arm that turns back.
std::vector<Datum> sampleShape(const QString& id, const ArmSwing& arm = {});

} // namespace r7
