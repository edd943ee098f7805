// r7sim: the simulated modules, served to other programs.
#pragma once

#include "cli/terminal/arguments.h"

namespace r7::cli {

const std::vector<Option>& simulatorOptions();
Text simulatorSummary();
/// Serves until it is interrupted.
int runSimulator(const QStringList& words);

} // namespace r7::cli
