// The safe commit: identity check, backup, write, read-back and rollback, the same on every link.
#pragma once

#include "core/machine/backup_store.h"
#include "core/write/plan.h"

#include <functional>

namespace r7 {

enum class Outcome {
    Unchanged,     // it already matched
    Written,       // all new, and verified
    NotWritten,    // stopped before the first write
    Restored,      // failed; all old again, and verified
    PartlyWritten, // unknown; the store holds a record from which to finish or restore
};

struct CommitResult {
    Outcome outcome = Outcome::NotWritten;
    Text message;
    QString backupPath;
    std::optional<ParameterSet> values; // the module's, where they were verified

    bool complete = true; // false if the file has values that the link could not set or compare
    bool succeeded() const { return outcome == Outcome::Unchanged || outcome == Outcome::Written; }
};

struct Progress {
    std::function<void(int done, int total, const Text& doing)> report = [](int, int, const Text&) {};
    std::function<bool()> cancelled = [] { return false; };
};

/// Never throws Error: whatever happens is in the result.
CommitResult commit(Device& device, const Plan& plan, const BackupStore& store, const Progress& progress = {});

/// Says that the write was interrupted, and when.
Text describe(const PendingWrite& write);
/// The file that takes the module back to where it was before `write`, or on to where it was going.
ParameterFile recoveryFile(const PendingWrite& write, bool finish);
QString outcomeName(Outcome outcome);

} // namespace r7
