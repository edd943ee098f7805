// An interrupted write and a forced output are each a note on this PC, and an entry that warns other PCs.
#pragma once

#include "core/machine/backup_store.h"

namespace r7 {

/// What the logbook says of them.
struct OpenNotes {
    std::vector<LogbookFilePtr> open;
    std::set<QString> ended;

    /// Whether another PC has settled what a note of this one is about.
    bool hasEnded(const QJsonObject& note) const { return ended.contains(note["entry"].toString()); }
};

OpenNotes notesIn(const StationLog& log);
/// Empty if the logbook cannot be read: this PC's own notes must count all the same.
OpenNotes notesAbout(const BackupStore& store, const Identity& unit);

/// Saves `note` at `path` and, for a real module, adds the entry, which ends the open ones with the same event and
/// detail. Throws, leaving both as they were.
void openNote(const BackupStore& store, const Identity& unit, const QString& path, QJsonObject note,
              const QString& event, QJsonObject facts);
/// Ends those entries, then removes the note. Returns the reason if either stays.
QString closeNote(const BackupStore& store, const Identity& unit, const QString& path, const QString& event,
                  const QString& detail);

} // namespace r7
