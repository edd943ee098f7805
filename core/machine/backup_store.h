// The way to a module's backups, its journal and any write under way, in whichever logbook they belong.
#pragma once

#include "core/legacy/module_folders.h"
#include "core/machine/backup.h"
#include "core/status/history.h"

#include <QLockFile>

namespace r7 {

class Laptop;
class StationLog;
enum class Intent;

/// Exists from before a write's first step until the module is verified as all new or all old.
struct PendingWrite {
    QDateTime started;
    QString backupPath;
    ParameterFile target; // the final value of every key that the write touches
};

/// Cheap to copy, and safe to use from any thread. What it notes goes to the machine that the module is known at.
class BackupStore : public ModuleFolders {
public:
    /// Under the application data location.
    BackupStore();
    explicit BackupStore(QString root);

    /// The same for work from a station's file, which makes the module that station's.
    BackupStore at(const Subject& subject) const;
    /// The same, knowing which modules are connected. They tell one machine from another.
    BackupStore among(std::vector<Identity> units) const;

    /// Returns its path on this PC.
    QString saveBackup(const DeviceInfo& device, const ParameterFile& values) const;
    /// Newest first. Within a unit, that is the order of saving, with users' copies last.
    std::vector<Backup> backups() const;
    std::vector<Backup> backups(const Identity& unit) const;
    /// Those in the logbook of a machine's folder.
    std::vector<Backup> backupsOfFolder(const QString& folder) const;
    /// The unit's last automatic backup. A simulator's never stands for a real module's, nor the other way round.
    std::optional<Backup> latest(const Identity& unit) const;

    struct Predecessors {
        std::vector<Backup> candidates; // the last backup of each other unit of this model at this station
        std::optional<Backup> certain;  // if only one of them can be meant
    };
    /// The units that `unit` may replace on `link`.
    Predecessors predecessors(const Identity& unit, const QString& link) const;
    std::optional<Backup> predecessor(const Identity& unit) const { return predecessors(unit, {}).certain; }
    /// The file of the station at which the unit is known; empty if there is none.
    QString fileOf(const Identity& unit) const;

    /// This PC's own, or one that the logbook has from another.
    std::optional<PendingWrite> pending(const Identity& unit) const;
    void setPending(const Identity& unit, const PendingWrite& write) const;
    /// Like note(), this returns a warning if it fails.
    Text clearPending(const Identity& unit) const;

    /// A journal that cannot be written must not turn a good write into a failure, so this returns a warning.
    Text note(const Identity& unit, const JournalEntry& entry) const;
    /// For an act that leaves nothing to note: the module is that of the station all the same.
    Text notePresence(const Identity& unit) const;
    /// Adds readings to the calibration that was just noted, which could not wait for them.
    Text noteReadings(const Identity& unit, const QString& before, const QString& after) const {
        return note(unit, {QDateTime::currentDateTimeUtc(), journal::readings, unit.simulated, {}, {}, before, after});
    }
    /// Oldest first, with what simulators of that serial number have noted.
    std::vector<JournalEntry> journal(const Identity& unit) const;

    /// Keeps a second R7 Studio on this PC from writing the unit at the same time.
    std::unique_ptr<QLockFile> lock(const Identity& unit) const;

    /// What was decided about modules and machines since the last call.
    std::vector<Text> takeNews() const;
    /// What has not reached each folder yet.
    std::vector<Text> backlog() const;

    Laptop& laptop() const { return *laptop_; }
    StationLog logOf(const Subject& subject, Intent intent) const;
    StationLog logOf(const Identity& unit, Intent intent) const;

private:
    Subject subjectOf(const Identity& unit) const;

    std::shared_ptr<Laptop> laptop_;
    std::shared_ptr<const Subject> subject_;
    std::vector<Identity> connected_;
};

/// Runs `noting`, and turns a failure into the warning that note() returns.
Text warningOf(const std::function<void()>& noting);

} // namespace r7
