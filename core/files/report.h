// The commissioning record, as HTML and CSV. The PDF is the HTML, printed.
#pragma once

#include "core/commit/backup_store.h"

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
};

/// Adds the unit's calibrations and, if the entry has no verification, its last verified write.
/// The unit is the entry's, or else the one whose serial number the file has.
void addHistory(ReportEntry& entry, const BackupStore& store);

QString reportHtml(const std::vector<ReportEntry>& entries, const QDateTime& made);
/// With a byte-order mark.
QByteArray reportCsv(const std::vector<ReportEntry>& entries, const QDateTime& made);

} // namespace r7
