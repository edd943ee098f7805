// The note from which an interrupted write is finished or undone. See BackupStore::pending().
#pragma once

#include "core/machine/open_notes.h"

namespace r7 {

/// Throws if this PC's note is damaged.
std::optional<PendingWrite> pendingWriteIn(const BackupStore& store, const Identity& unit, const OpenNotes& notes);
void notePendingWrite(const BackupStore& store, const Identity& unit, const PendingWrite& write);
Text clearPendingWrite(const BackupStore& store, const Identity& unit);

} // namespace r7
