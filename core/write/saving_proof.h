// Finds out whether what a learned profile writes outlasts a loss of power. Reading back at once cannot show that.
#pragma once

#include "core/machine/backup_store.h"

namespace r7 {

/// For the review of a write; an error if the profile is known not to save.
std::optional<Problem> savingProblem(const Profile& profile);

/// Notes the values that a write has just changed, if its profile is unproven. Returns what the user should do next.
Text noteTrialWrite(const BackupStore& store, const DeviceInfo& device, const ParameterSet& before,
                    const ParameterSet& after);
/// Whether there is such a write of this unit, with this very profile.
bool awaitsPowerCycle(const BackupStore& store, const DeviceInfo& device);

struct SavingVerdict {
    bool isProven = false;
    Text message;
};
/// The user has switched the module off and on since that write. Compares, and puts the verdict in the profile's file.
SavingVerdict proveSaving(Device& device, const BackupStore& store);

} // namespace r7
