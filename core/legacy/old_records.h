// What earlier releases stored about a module, as logbook entries. The same records always give the same entries.
#pragma once

#include "core/legacy/module_folders.h"
#include "core/logbook/entry.h"
#include "core/status/journal.h"

namespace r7 {

/// Changes whenever oldEntriesOf() may; empty if nothing is stored.
QString oldRecordsStamp(const ModuleFolders& folders, const Identity& unit);
/// For a module's own logbook: its journal in order, its proofs and its open notes. They are those of
/// its own kind, real or simulated. Without a serial number, each has its file's key in `facts["key"]`.
std::vector<LogbookFilePtr> oldEntriesOf(const ModuleFolders& folders, const Identity& unit);
/// A real module's, each with its time in a comment, since its name no longer tells.
std::vector<LogbookFilePtr> oldBackupsOf(const ModuleFolders& folders, const Identity& unit);
/// Null for a simulator's, or if it cannot be read.
LogbookFilePtr oldBackupAt(const QString& path);

/// Invalid unless the name is that of an automatic backup of an earlier release.
QDateTime timeInBackupName(const QString& name);
/// Whether an earlier release has seen it with a file, so that another file which only names it is a copy.
bool hadFile(const ModuleFolders& folders, const Identity& unit);

} // namespace r7
