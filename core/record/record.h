// What is known of each value of a unit, across links and days.
#pragma once

#include "core/record/backup_store.h"
#include "core/record/forced_output.h"

namespace r7 {

/// That a unit held a value at some time: read by a link, or ticked off by the user.
struct Proof {
    Value value;
    QDateTime time;
    bool byHand = false;
    QString link;
    std::int64_t resolution = 1;
    bool simulated = false;
    QString simulator; // see Identity
};
using Proofs = std::map<QString, Proof>;

/// A file, and the unit that it is for as far as a link tells.
struct Subject {
    ParameterFile file;
    QString path;
    std::optional<Identity> unit;
    QString link; // see DeviceInfo::link; empty if there is none
};

/// All that counts towards a station's status. What a simulator verified is here only while it is connected.
struct History {
    Identity unit; // see Record::unitFor()
    Proofs proofs;
    std::vector<JournalEntry> journal;
    std::optional<QStringList> interrupted; // the keys of a write that was not completed
    std::vector<ForcedOutput> forced;
    bool isReplacement = false; // the file was seen with another unit before
    Text trouble;               // why the history is not whole, or the module could not be asked
};

/// A record that cannot be kept must not fail the work that it is about, so some calls return a warning instead.
class Record {
public:
    explicit Record(BackupStore store) : store_(std::move(store)) {}

    /// Unless it follows our own write, a reading that contradicts both the record and the `file` means that someone
    /// else has been at the unit. That voids its ticks, calibrations and checks, and the result says so.
    Text noteRead(const DeviceInfo& device, const ParameterSet& values, const ParameterSet& file) const;
    Text noteRead(const DeviceInfo& device, const ParameterSet& values, bool afterWrite = false) const;
    /// Remembers which unit the file was last seen with, for links that cannot tell. A simulator's does not count.
    Text noteUnit(const QString& path, const Identity& unit) const;
    /// Both of the above. Without `file`, its values are those saved at `path`.
    Text noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values,
                   const ParameterSet& file) const;
    Text noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values) const;
    Text forget(const Identity& unit, const QStringList& keys) const;

    /// Throws if that cannot be kept.
    void tick(const Subject& subject, const QStringList& keys, bool entered) const;
    /// Adds to the journal of unitFor(), or without a serial number, to that of the file.
    Text note(const Subject& subject, JournalEntry entry) const;
    /// Oldest first.
    std::vector<JournalEntry> journalFor(const Subject& subject) const;

    /// A record that cannot be read proves nothing.
    Proofs proofsFor(const Subject& subject) const;
    /// The link's unit, or a simulator's if it was last seen at the link's address; else the one last seen with the
    /// file, else the one that the file names, unless that is known to have another file: this one is then a copy.
    Identity unitFor(const Subject& subject) const;
    History historyOf(const Subject& subject) const;

    enum class Saving { Edit, NewFile };
    /// Saves a parameter file, or throws. After an edit it keeps its record, and as a new file it has none.
    void saveFile(const QString& path, const QString& text, Saving saving = Saving::Edit) const;

private:
    Identity unitFor(const Subject& subject, const QJsonObject& sheet) const;
    Text takeReading(const DeviceInfo& device, const ParameterSet& values, const ParameterSet* file) const;
    Proofs proofsOf(const Identity& unit) const;
    void saveProofs(const Identity& unit, const Proofs& proofs) const;
    Proofs gather(const Identity& unit, const QJsonObject& sheet, bool withRehearsals) const;
    void bind(const QString& path, const Identity& unit) const;

    BackupStore store_;
};

} // namespace r7
