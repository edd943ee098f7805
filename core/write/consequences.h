// What a write leaves to do: the calibrations and checks that it outdates, or that a replacement lacks.
#pragma once

#include "core/machine/record.h"
#include "core/write/plan.h"

namespace r7 {

/// Warnings for the review, beside the plan's own.
Problems consequencesOf(const Plan& plan, const History& history);

} // namespace r7
