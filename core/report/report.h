// The commissioning record, as HTML and CSV. The PDF is the HTML, printed.
#pragma once

#include "core/machine/record.h"
#include "core/status/accuracy.h"
#include "core/status/status.h"

namespace r7 {

/// A reading of the module that a report can cite.
struct Verification {
    QDateTime time;
    ParameterSet values;
    ReachMap reach;
    bool simulated = false;
    QString link;
};

struct ReportEntry {
    ParameterFile file;
    QString path;
    std::optional<Identity> unit;
    std::optional<Verification> verification;
    std::vector<JournalEntry> calibrations;
    Standings standings;
    std::vector<JournalEntry> checks;
    bool notOnLink = false;
    Text unreadable; // why the module could not be read now
    std::optional<StationStatus> status;
    QString link;                // see Subject
    std::optional<Reading> live; // none without a connection that has live values
    Profile profile;
    std::optional<Replacement> replaced;
    bool isAmongStrangers = false; // see History
    bool isUnsaved = false;        // `file` has edits that the disk has not
};

/// Whose machine it is, and who did the work.
struct ReportHeading {
    QString customer;
    QString machine;
    QString engineer;
    QString site;
    bool operator==(const ReportHeading&) const = default;
};

/// Reads the module and its live data now, and notes that in its record. Returns what the user should know of that.
Text addReading(ReportEntry& entry, Device& device, const QString& link, const BackupStore& store);
/// Whether the report of the other stations can go on after it.
bool isOfOneStation(const Error& error);
/// For ReportEntry::unreadable.
Text notAnswering(const Error& error);
/// Adds the station's status, where each value stands, the unit's calibrations and checks and, if the entry has no
/// verification, its last verified write. See Record::unitFor() for which unit that is.
void addHistory(ReportEntry& entry, const BackupStore& store);

/// The name of the folder that holds the files; empty if none is saved.
QString machineNameOf(const std::vector<ReportEntry>& entries);

QString reportHtml(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading = {});
/// With a byte-order mark.
QByteArray reportCsv(const std::vector<ReportEntry>& entries, const QDateTime& made, const ReportHeading& heading = {});

} // namespace r7
