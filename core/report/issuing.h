// Where a report goes, and what the machine's logbook keeps of it.
#pragma once

#include "core/report/report.h"

namespace r7 {

/// The one that holds all of the saved files; empty if there is none.
QString machineFolderOf(const std::vector<ReportEntry>& entries);
/// "report-2027-06-30.pdf" in that folder, or with the next number that is free.
QString datedReportPath(const QString& folder, QDate day);

/// As it was last given for that machine. Empty if it cannot be read, or if the folder may be another machine's.
ReportHeading keptHeading(const BackupStore& store, const QString& folder);
/// Like the next, this returns a warning if it fails: the report itself is good.
Text keepHeading(const BackupStore& store, const QString& folder, const ReportHeading& heading);

/// Notes a print (`path` is empty), a PDF, or any report in the machine's folder. One from a simulator or from
/// another machine's modules is not this machine's.
Text noteIssued(const BackupStore& store, const QString& folder, const std::vector<ReportEntry>& entries,
                const QString& path);

} // namespace r7
