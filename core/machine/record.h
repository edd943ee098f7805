// Notes readings, ticks and results in a station's logbook, and says what it holds.
#pragma once

#include "core/machine/backup_store.h"
#include "core/machine/forced_output.h"
#include "core/status/last_run.h"

namespace r7 {

/// A record that cannot be kept must not fail the work that it is about, so some calls return a warning instead.
class Record {
public:
    explicit Record(BackupStore store) : store_(std::move(store)) {}

    /// Unless it follows our own write, a reading that contradicts both the record and the `file` means that someone
    /// else has been at the unit. That voids its ticks, calibrations and checks, and the result says so.
    Text noteRead(const DeviceInfo& device, const ParameterSet& values, const ParameterSet& file) const;
    Text noteRead(const DeviceInfo& device, const ParameterSet& values, bool afterWrite = false) const;
    /// Remembers on this PC which unit the file was last seen with. Only an act changes the station's module.
    Text noteUnit(const QString& path, const Identity& unit) const;
    /// Both of the above. Without `file`, its values are those saved at `path`.
    Text noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values,
                   const ParameterSet& file) const;
    Text noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values) const;
    Text forget(const Identity& unit, const QStringList& keys) const;

    /// Throws if that cannot be kept.
    void tick(const Subject& subject, const QStringList& keys, bool entered) const;
    Text note(const Subject& subject, JournalEntry entry) const;

    // These write nothing.
    /// Oldest first, with rehearsals and other lines that do not count.
    std::vector<JournalEntry> journalFor(const Subject& subject) const;
    /// A record that cannot be read proves nothing.
    Proofs proofsFor(const Subject& subject) const;
    /// The link's unit, or a simulator's if it was last seen at the link's address; else the one that the logbook has
    /// at the station; else the one last seen with the file, or that it names, unless that is another machine's.
    Identity unitFor(const Subject& subject) const;
    History historyOf(const Subject& subject) const;
    /// What the station ran with before the module that is there now; none if the logbook does not say.
    std::optional<LastRun> lastRunFor(const Subject& subject) const;
    /// What that module last ran with, wherever it is known.
    std::optional<LastRun> lastRunOf(const Identity& unit) const;

    enum class Saving { Edit, NewFile };
    /// Saves a parameter file, or throws. A new file does not take over results that no serial number ties down.
    void saveFile(const QString& path, const QString& text, Saving saving = Saving::Edit) const;

private:
    Text takeReading(const DeviceInfo& device, const ParameterSet& values, const ParameterSet* file) const;

    BackupStore store_;
};

} // namespace r7
