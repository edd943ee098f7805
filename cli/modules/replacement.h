// Setting up a spare module.
#include "cli/link/command_link.h"
#include "core/write/plan.h"
#pragma once

namespace r7::cli {

/// The write that gives the module what the machine last ran with. Says where that is from, and how the file differs.
Plan planReplacement(CommandLink& connection, Device& device, WriteOptions options);
/// `held` is what the new module has now. Says nothing if the file agrees with the last run.
void tellDepartures(const std::optional<LastRun>& run, const ParameterFile& file, const ParameterSet& held);
void tellWhatIsLeft(CommandLink& connection, const DeviceInfo& device, const ParameterSet& held);

} // namespace r7::cli
