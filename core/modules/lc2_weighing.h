// The arithmetic of an LC2's span from a test weight: on one cell, or shared by the two cells of one scale.
#pragma once

#include "core/modules/guide.h"

namespace r7 {

/// From the test weight, the full load and their unit. On one scale, each channel's 100 % is the whole full load, so
/// that neither reaches its limit wherever the load stands.
Worked weigh(const Given& given);

/// Why the total is no weight under these settings; empty if it can be one.
Text whyTotalIsNoWeight(const ParameterSet& values);

} // namespace r7
