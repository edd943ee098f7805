// An output that stays forced until a message cancels it, noted on disk for as long as it may be on.
#pragma once

#include "core/record/backup_store.h"

namespace r7 {

struct ForcedOutput {
    const Action* action = nullptr;
    int channel = 0;
    bool isKept = false;     // the user asked for it to stay on
    bool isAttended = false; // a running program drives it, and will cancel it

    bool isAbandoned() const { return !isKept && !isAttended; }
};

/// Call before driving; throws if the note cannot be kept. The output is attended for as long as the result lives.
std::shared_ptr<void> noteForced(const BackupStore& store, const Identity& unit, const ForcedOutput& output);
/// Call only once the module has confirmed `cancel`. Throws if the note stays.
void clearForced(const BackupStore& store, const Identity& unit, const Action& cancel, int channel);
std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit);

/// Names the station and the channel, and what it means for the controller.
Text describe(const ForcedOutput& output, int station);
/// Throws if there are any: the reading is then not the machine's.
void requireNoneForced(const std::vector<ForcedOutput>& outputs, int station);

} // namespace r7
