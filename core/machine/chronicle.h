// A logbook as a timeline for people.
#pragma once

#include "core/machine/backup_store.h"

namespace r7 {

struct ValueChange {
    const Descriptor* descriptor = nullptr;
    std::optional<Value> from; // if it is known
    Value to;
};

struct ChronicleLine {
    int station = 0; // 0 for the whole machine
    QString serial;
    QString event;
    QDateTime time;
    QString by;
    Text what;

    const Model* model = nullptr; // null for a note, a report, and all else that is about no module
    JournalEntry entry;
    std::vector<ValueChange> changes;
    // What the module is known to have held, without values that were read only roughly.
    ParameterSet before;
    ParameterSet after;
    QStringList own; // see ownKeysOf()
    QString backup;  // the id of a write's

    /// The values that changed, a check's readings and the like, a line for each.
    std::vector<Text> details() const;
};

/// Oldest first, as far as the clocks tell; each station keeps its true order. Writes nothing.
/// It has the notes on these stations.
std::vector<ChronicleLine> chronicleOf(const BackupStore& store, const std::vector<Subject>& subjects);
/// The same, with the machine's own notes and its reports, and the stations whose files have gone from `folder`.
std::vector<ChronicleLine> chronicleOfMachine(const BackupStore& store, const QString& folder,
                                              std::vector<Subject> subjects);

} // namespace r7
