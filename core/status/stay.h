// Which module is at a station, and which entries are about its time there.
#pragma once

#include "core/status/history.h"

namespace r7 {

/// What a logbook holds about one file's station.
struct StationEntries {
    const Model* model = nullptr;
    std::vector<Logged> entries;
    std::vector<LogbookGap> gaps;
    std::set<QString> otherFiles; // loose files that share the station

    bool isOwn(const Logged& logged) const { return !otherFiles.contains(logged->file); }
};

StationEntries entriesIn(const Timeline& timeline, const Model& model);

struct Occupant {
    QString serial;            // empty if none is known, or if PCs that knew nothing of each other disagree
    std::vector<Logged> seats; // the latest "module" and "left" entries
    QStringList serials;       // of all that have been there, the latest last

    /// The last one that is not `other`; empty if there is none.
    QString before(const QString& other) const;
};
Occupant occupantOf(const StationEntries& station);

class Stay {
public:
    /// Without a serial number, that of whichever module is there unidentified.
    Stay(const StationEntries& station, QString serial);

    enum class Bearing {
        None,    // it is about another module
        Present, // made since this one last came
        Earlier,
        Unsure, // its writer did not know of the exchange, so it may be about either
    };
    Bearing bearingOf(const Logged& logged) const;
    /// The entries that every result must follow.
    const std::vector<Logged>& barriers() const { return barriers_; }

private:
    const StationEntries& station_;
    QString serial_;
    std::vector<Logged> barriers_;
    std::vector<Logged> seats_; // the module's own
};

/// Adds `logged`, and drops those that it follows.
void keepLatest(std::vector<Logged>& latest, const Logged& logged);

} // namespace r7
