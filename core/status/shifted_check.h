// Stored checks without a `period` had each reading shifted by whole periods toward its applied value.
#pragma once

#include "core/status/accuracy.h"

namespace r7 {

/// For a check that is not AccuracyCheck::isAsSent: why its readings may not be the module's; empty if none can have
/// been shifted. `settings` are the module's at the time, as far as they are known.
Text doubtAboutShift(const ParameterFile& file, const ParameterSet& settings, const AccuracyCheck& check);

} // namespace r7
