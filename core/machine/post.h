// Where one station's entries are read and added.
#pragma once

#include "core/machine/machine.h"
#include "core/status/stay.h"

namespace r7 {

/// A file's station in a machine's logbook, or a module's own logbook.
struct Post {
    Laptop* laptop = nullptr;
    std::shared_ptr<Logbook> logbook;
    Machine machine; // without an id for a module's own logbook
    const Model* model = nullptr;
    int station = 0;
    QString file; // its name

    bool isOfMachine() const { return !file.isEmpty(); }
    Post sketch() const;

    StationEntries entries() const;
    /// `entry` as one of this station, made now by the user after all that is known.
    LogbookFilePtr compose(LogbookEntry entry) const;
    void add(LogbookEntry entry) const { logbook->add(compose(std::move(entry))); }
    /// Repeats an entry of another logbook after `parents`, in this PC's copy. Returns its id here.
    QString repeat(const LogbookFile& original, const QString& serial, const QStringList& parents) const;
};

Post modulePost(Laptop& laptop, const Identity& unit, Listing listing);

/// The names of a folder's parameter files.
QStringList parameterFilesIn(const QString& folder);

} // namespace r7
