// A channel's checks over the years: its plan, when the next one is due, and how far it has drifted.
#pragma once

#include "core/status/status.h"

namespace r7 {

/// Empty if the file has none.
CheckPlan planOf(const ParameterFile& file, const QString& channel);
/// How many of the plan's points the check has taken, in their order. Others may lie between them.
std::size_t plannedPointsTaken(const CheckPlan& plan, const AccuracyCheck& check);
/// Invalid without an interval.
QDate dueDate(const CheckPlan& plan, const QDateTime& checked);
/// The plan decides, whatever was typed on the day. A failure stays one, however old or short it is.
CheckStatus judgedByPlan(const CheckPlan& plan, QDate today, CheckStatus last);

/// The largest change of the error at a value that both have, with its sign. None if they have no such value.
std::optional<double> driftBetween(const AccuracyCheck& earlier, const AccuracyCheck& later);
/// See CheckStatus::drift, for the last of `checks`. `lines` has the place of each in the journal.
std::optional<double> driftOfLast(const Model& model, const std::vector<JournalEntry>& journal,
                                  const std::vector<CheckStatus>& checks, const std::vector<std::size_t>& lines);

/// "Drift since the last check as left: 0.25 kg. Next check due: 2027-06-30."; empty if neither is known.
Text outlookOf(const CheckStatus& check);

} // namespace r7
