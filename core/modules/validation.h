// Checks a set of values against its model's limits and rules.
#pragma once

#include "core/modules/model.h"

namespace r7 {

/// A rule that needs an unset value, or an unknown firmware version, is not applied.
Problems validate(const Model& model, const ParameterSet& values, std::optional<int> firmware = {});
/// The same without the model's advice.
Problems brokenRules(const Model& model, const ParameterSet& values, std::optional<int> firmware = {});

} // namespace r7
