// What taught points rest on, kept beside them as a parameter file.
#pragma once

#include "core/files/parameter_file.h"

namespace r7 {

/// Added to the name of a CSV of taught points, for the file that holds their basis.
inline const QString basisSuffix = ".basis";
/// What the X of a taught point depends on: the unit, and its offset, span and direction as far as they are known.
ParameterFile teachingBasis(const Model& model, const QString& serial, const ParameterSet& known);
/// Throws with the figures unless points taught under `then` still hold `now`.
void requireSameBasis(const ParameterFile& then, const ParameterFile& now);

} // namespace r7
