// Whether a calibration or a check still holds, and if not, what has outdated it.
#pragma once

#include "core/status/accuracy.h"
#include "core/status/history.h"

#include <span>

namespace r7 {

/// Why what `entry` noted is outdated by the `later` lines of its journal; empty if it is not.
Text lapseByJournal(const Model& model, const Grounds& grounds, const JournalEntry& entry,
                    std::span<const JournalEntry> later);
/// For a result that `other` would outdate if it came later, where neither knew of the other.
Text lapseByUnordered(const Model& model, const JournalEntry& other);
/// Names the first setting that `now` has at another value than `basis`; empty if there is none.
Text lapseByValues(const Model& model, const ParameterSet& basis, const ParameterSet& now);
/// Whether the file shows the check's channel in another unit than the check has.
Text lapseByUnit(const ParameterFile& file, const AccuracyCheck& check);
/// Whether the file's units or its use contradict a span of that channel, which was made with `load` if that is known.
Text lapseByLoad(const ParameterFile& file, const QString& channel, const std::optional<TestLoad>& load);

} // namespace r7
