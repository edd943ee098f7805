// What keeps a station from being finished, in words.
#pragma once

#include "core/status/status.h"

namespace r7 {

/// Without notices, and without the faults of an input that is left open on purpose.
std::vector<Text> faultsThatCount(const Model& model, const StationStatus& status,
                                  const std::vector<LiveFault>& faults);
/// See StationStatus::foreign.
QStringList foreignLeft(const ParameterFile& file, const StationStatus& status, const History& history);
/// See StationStatus::todo.
std::vector<Text> leftToDo(const ParameterFile& file, const StationStatus& status, const History& history);

} // namespace r7
