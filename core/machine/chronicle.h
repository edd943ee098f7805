// A logbook as a list for people.
#pragma once

#include "core/machine/backup_store.h"

namespace r7 {

struct ChronicleLine {
    int station = 0;
    QString serial;
    QString event;
    QDateTime time;
    QString by;
    Text what;
};

/// Oldest first, as far as the clocks tell; each station keeps its true order. Writes nothing.
std::vector<ChronicleLine> chronicleOf(const BackupStore& store, const std::vector<Subject>& subjects);

} // namespace r7
