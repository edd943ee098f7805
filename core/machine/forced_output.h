// An output that stays forced until a message cancels it, noted for as long as it may be on.
#pragma once

#include "core/machine/open_notes.h"

namespace r7 {

/// Call before driving; throws if the note cannot be kept. The output is attended for as long as the result lives.
std::shared_ptr<void> noteForced(const BackupStore& store, const Identity& unit, const ForcedOutput& output);
/// Call only once the module has confirmed `cancel`. Throws if the note stays.
void clearForced(const BackupStore& store, const Identity& unit, const Action& cancel, int channel);
/// One that another PC has forced counts as kept, so that it is never cancelled unasked.
std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit);
std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit, const OpenNotes& notes);

/// The real modules for which this PC has such a note.
std::vector<Identity> unitsLeftForced(const BackupStore& store);

/// Names the station and the channel, and what it means for the controller.
Text describe(const ForcedOutput& output, int station);
/// Throws if there are any: the reading is then not the machine's.
void requireNoneForced(const std::vector<ForcedOutput>& outputs, int station);

} // namespace r7
