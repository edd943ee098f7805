// What History lists: the logbook's entries, and the sets of values that they lead to.
#pragma once

#include "core/machine/record.h"

namespace r7::ui {

/// One side of a comparison.
struct ValueSource {
    QString title;
    ParameterFile file;
    ReachMap reach;
    Text absent; // what it means for a key to be missing
    bool canRestore = false;
    Text caution;
    QStringList own; // another module's offset and trim, which are not restored
};

struct TimelineRow {
    int station = 0; // 0 for the whole machine
    QDateTime time;
    QString icon;
    Text what;
    QString by;
    QString serial;
    std::vector<Text> details;
    std::optional<ValueSource> before; // only if it changed something
    std::optional<ValueSource> after;
    std::optional<JournalEntry> mark; // of "done elsewhere", if it can be given a date
    bool isOffered = false;           // to a new module
};

struct TimelineStation {
    Subject subject;
    std::optional<DeviceInfo> device;
};

/// Newest first. With `folder`, they are the whole machine's. Reads the disk.
std::vector<TimelineRow> timelineRows(const BackupStore& store, const std::vector<TimelineStation>& stations,
                                      const QString& folder);

} // namespace r7::ui
