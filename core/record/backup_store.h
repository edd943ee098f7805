// What is kept on disk about each unit: backups, the record of a write under way, and a journal.
#pragma once

#include "core/device/device.h"
#include "core/files/parameter_file.h"
#include "core/record/journal.h"

#include <QDateTime>
#include <QLockFile>

namespace r7 {

struct Backup {
    QString path;
    QDateTime time;
    ParameterFile file;
    QString link; // empty in a backup that does not say
    bool simulated = false;
    int number = 0;         // counts the unit's backups, whatever the clock said; 0 in one that does not say
    bool automatic = false; // still has the name that it was saved under, so it is not a user's copy
};

/// Exists from before a write's first step until the module is verified as all new or all old.
struct PendingWrite {
    QDateTime started;
    QString backupPath;
    ParameterFile target; // the final value of every key that the write touches
};

class BackupStore {
public:
    /// Under the application data location.
    BackupStore();
    explicit BackupStore(QString root) : root_(std::move(root)) {}

    const QString& root() const { return root_; }

    /// Values that the link reads coarsely, or not at all, are named in comments, so that no restore writes a guess.
    QString saveBackup(const DeviceInfo& device, const ParameterFile& values) const;
    /// Newest first. Within a unit, that is the order of saving, with users' copies last.
    std::vector<Backup> backups() const;
    std::vector<Backup> backups(const Identity& unit) const;
    /// The unit's last automatic backup. A simulator's never stands for a real module's, nor the other way round.
    std::optional<Backup> latest(const Identity& unit) const;

    struct Predecessors {
        std::vector<Backup> candidates; // the last backup of each other unit of this model at this station
        std::optional<Backup> certain;  // if only one of them can be meant
    };
    /// The units that `unit` may replace on `link`.
    Predecessors predecessors(const Identity& unit, const QString& link) const;
    std::optional<Backup> predecessor(const Identity& unit) const { return predecessors(unit, {}).certain; }

    std::optional<PendingWrite> pending(const Identity& unit) const;
    void setPending(const Identity& unit, const PendingWrite& write) const;
    /// Like note(), this returns a warning if it fails.
    Text clearPending(const Identity& unit) const;

    /// A journal that cannot be written must not turn a good write into a failure, so this returns a warning.
    Text note(const Identity& unit, const JournalEntry& entry) const;
    /// Adds readings to the calibration that was just noted, which could not wait for them.
    Text noteReadings(const Identity& unit, const QString& before, const QString& after) const {
        return note(unit, {QDateTime::currentDateTimeUtc(), journal::readings, unit.simulated, {}, {}, before, after});
    }
    /// Oldest first.
    std::vector<JournalEntry> journal(const Identity& unit) const;

    /// Keeps a second R7 Studio on this PC from writing the unit at the same time.
    std::unique_ptr<QLockFile> lock(const Identity& unit) const;

    QString folderOf(const Identity& unit) const;
    /// Of a JSON file in that folder. A simulator has its own, so that it never displaces what is known of a real unit.
    QString pathOf(const Identity& unit, const QString& name) const;

private:
    QString madeFolderOf(const Identity& unit) const;

    QString root_;
};

/// Unlike loadParameterFile(), accepts values that break a rule: a backup holds what the module held.
Backup loadBackup(const QString& path);
/// The unit that a file names by its serial number.
Identity unitOf(const ParameterFile& file);
/// Local time with its offset from UTC, the same in every language.
QString timeText(const QDateTime& time);

/// "serial AB123456 on m3://plc1:502", marked if simulated.
Text originOf(const Backup& backup);

/// Why the backup may be the wrong one for this module; empty if nothing says so.
Text cautionAbout(const Backup& backup, const DeviceInfo& device);

} // namespace r7
