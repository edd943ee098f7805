// What a report says, apart from how it is laid out.
#pragma once

#include "core/report/report.h"

namespace r7::report {

struct ParameterRow {
    const Descriptor* descriptor = nullptr;
    std::optional<Value> value;
    bool changed = false; // from the factory default
    Text verdict;
};

bool isSimulated(const ReportEntry& entry);
Text simulatedNotice();
QStringList faults(const ReportEntry& entry);
/// Apart from the faults.
QStringList leftToDo(const ReportEntry& entry);
/// The calibrations that rest on the user's word.
QStringList marks(const ReportEntry& entry);
/// Label and value.
std::vector<QStringList> facts(const ReportEntry& entry);
/// Every parameter, in the manual's order.
std::vector<ParameterRow> parameters(const ReportEntry& entry);
/// Those that are given, with their labels.
std::vector<QStringList> headingRows(const ReportHeading& heading);
/// Station, unit, values and checks, under their titles.
std::vector<QStringList> summary(const std::vector<ReportEntry>& entries);
/// Each channel's last check as found and as left, under their titles.
std::vector<QStringList> checkFigures(const std::vector<ReportEntry>& entries);
/// For each channel the check that counts, after what was found at that visit; or else its last one.
std::vector<JournalEntry> lastChecks(const ReportEntry& entry);
/// Its channel, stage and time.
Text titleOf(const ReportEntry& entry, const JournalEntry& check);
/// Its figures, after the reason why they no longer count if there is one.
Text verdictOf(const ReportEntry& entry, const JournalEntry& check);
enum class Caveats { All, Own }; // Own leaves assumed settings, drift and due date to the first page
Text verdictOf(const ReportEntry& entry, const JournalEntry& check, Caveats wanted);
/// Also if none was given.
Text referenceOf(const AccuracyCheck& check);
/// Time, step, value, before and after; and what a meter read or the test weight, where one was used.
std::vector<QStringList> calibrations(const ReportEntry& entry);
QStringList signatures();

} // namespace r7::report
