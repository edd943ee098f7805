// The day on which a calibration that is marked as done elsewhere was really made.
#pragma once

#include "core/machine/record.h"

namespace r7 {

/// Reads "2026-03-01", also with slashes or points, in full width, or as 2026年3月1日. Throws for a day after `today`.
QDate parsePastDate(const QString& text, QDate today);
/// It outdates nothing, and decides no order. Throws if it cannot be kept.
void dateMark(const BackupStore& store, const Subject& subject, const JournalEntry& mark, QDate doneOn);

} // namespace r7
