#include "core/machine/backup_store.h"

#include "core/machine/pending_write.h"
#include "core/machine/rehearsals.h"
#include "core/machine/station_log.h"
#include "core/machine/whereabouts.h"
#include "core/platform/lock_file.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/origin.h"
#include "core/status/past.h"

#include <QDir>

namespace r7 {
namespace {

std::optional<Backup> lastAutomatic(const std::vector<Backup>& backups, bool simulated) {
    const auto found = std::ranges::find_if(
        backups, [simulated](const Backup& backup) { return backup.automatic && backup.simulated == simulated; });
    return found == backups.end() ? std::nullopt : std::optional(*found);
}

QStringList subfoldersOf(const QString& folder) {
    QStringList paths;
    for (const QFileInfo& each : QDir(folder).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        paths << each.filePath();
    }
    return paths;
}

QStringList foldersOfMachine(const Laptop& laptop, const Machine& machine) {
    if (machine.state == Machine::State::None) {
        return {};
    }
    return {machine.folder + '/' + logbookFolderName, laptop.folderOfMachine(machine.id)};
}

} // namespace

Text warningOf(const std::function<void()>& noting) {
    try {
        noting();
        return {};
    } catch (const Error& error) {
        return Text::tr("It could not be saved for the report. %1").arg(error.text());
    }
}

BackupStore::BackupStore() : BackupStore(ownFolder(QStandardPaths::AppDataLocation) + "/backups") {}

BackupStore::BackupStore(QString root) : ModuleFolders(std::move(root)), laptop_(Laptop::at(this->root())) {}

BackupStore BackupStore::at(const Subject& subject) const {
    BackupStore store = *this;
    store.subject_ = subject.file.model != nullptr ? std::make_shared<Subject>(subject) : nullptr;
    return store;
}

BackupStore BackupStore::among(std::vector<Identity> units) const {
    BackupStore store = *this;
    store.connected_ = std::move(units);
    return store;
}

Subject BackupStore::subjectOf(const Identity& unit) const {
    const Model* model = unit.model != nullptr ? unit.model : modelWithId(unit.vendorId, unit.deviceCode);
    Subject subject = subject_ && subject_->file.model->deviceCode == unit.deviceCode
                          ? *subject_
                          : Subject{.file = {.model = model, .station = unit.station}};
    subject.unit = unit;
    return subject;
}

StationLog BackupStore::logOf(const Subject& subject, Intent intent) const {
    return {*laptop_, subject, connected_, intent};
}

StationLog BackupStore::logOf(const Identity& unit, Intent intent) const {
    return logOf(subjectOf(unit), intent);
}

QString BackupStore::saveBackup(const DeviceInfo& device, const ParameterFile& values) const {
    Subject subject = subjectOf(device.identity);
    subject.link = device.link;
    const StationLog log = logOf(subject, Intent::Act);

    int last = 0;
    for (const Backup& earlier : backups(device.identity)) {
        last = std::max(last, earlier.number);
    }
    const LogbookFilePtr backup = backupFile(values.station, renderBackup(device, values, qint64{last} + 1));
    log.add(backup);
    return log.post().logbook->pathOf(*backup);
}

std::vector<Backup> BackupStore::backups() const {
    QStringList folders = subfoldersOf(root());
    for (const QString& folder : QStringList(folders)) {
        folders += subfoldersOf(folder);
    }
    return backupsIn(folders);
}

std::vector<Backup> BackupStore::backups(const Identity& unit) const {
    const auto lock = laptop_->lock();
    QStringList folders = QStringList{folderOf(unit)} + subfoldersOf(folderOf(unit));
    for (const Whereabouts::Claim& claim : whereaboutsOf(*laptop_, unit).claims) {
        if (const QString id = knownId(*laptop_, claim.machine); !id.isEmpty()) {
            folders << laptop_->folderOfMachine(id);
        }
    }
    if (const QString place = subject_ ? stationFileAt(*laptop_, subject_->path) : QString(); !place.isEmpty()) {
        folders << QFileInfo(place).path() + '/' + logbookFolderName;
    }
    folders.removeDuplicates();

    std::vector<Backup> backups = backupsIn(folders, unit.serial);
    std::erase_if(backups, [&unit](const Backup& backup) {
        return backup.file.model->deviceCode != unit.deviceCode ||
               (unit.serial.isEmpty() && backup.file.station != unit.station);
    });
    return backups;
}

std::vector<Backup> BackupStore::backupsOfFolder(const QString& folder) const {
    const auto lock = laptop_->lock();
    return backupsIn(foldersOfMachine(*laptop_, machineIn(*laptop_, laptop_->placeOf(folder), Listing::Always)));
}

std::optional<Backup> BackupStore::latest(const Identity& unit) const {
    return lastAutomatic(backups(unit), unit.simulated);
}

BackupStore::Predecessors BackupStore::predecessors(const Identity& unit, const QString& link) const {
    const bool hasFolder = subject_ && !subject_->path.isEmpty() && !unit.simulated;
    std::map<QString, std::vector<Backup>> bySerial;
    for (const Backup& backup : hasFolder ? backupsOfFolder(QFileInfo(subject_->path).path()) : backups()) {
        const ParameterFile& file = backup.file;
        if (file.station == unit.station && file.model->deviceCode == unit.deviceCode && file.serial != unit.serial) {
            bySerial[file.serial].push_back(backup);
        }
    }

    Predecessors found;
    std::vector<Backup> possible;
    for (const auto& [serial, backups] : bySerial) {
        if (const auto last = lastAutomatic(backups, unit.simulated)) {
            found.candidates.push_back(*last);
            if (!areOtherControllers(last->link, link)) {
                possible.push_back(*last);
            }
        }
    }
    std::ranges::sort(found.candidates, std::greater(), &Backup::time);

    if (hasFolder) {
        const QString replaced = occupantOf(logOf(unit, Intent::Ask).post().entries()).before(unit.serial);
        found.certain = lastAutomatic(bySerial[replaced], unit.simulated);
    } else if (possible.size() == 1 && (possible[0].link == link || possible[0].link.isEmpty() || link.isEmpty())) {
        found.certain = possible[0];
    }
    return found;
}

QString BackupStore::fileOf(const Identity& unit) const {
    const auto lock = laptop_->lock();
    for (const Post& seat : seatsOf(*laptop_, unit, Listing::Always)) {
        for (const QString& name : QStringList{seat.file} + parameterFilesIn(seat.machine.folder)) {
            QString path = seat.machine.folder + '/' + name;
            if (!seat.machine.folder.isEmpty() &&
                laptop_->stationOf(path) == std::pair(loggedName(*seat.model), seat.station)) {
                return path;
            }
        }
    }
    return {};
}

std::optional<PendingWrite> BackupStore::pending(const Identity& unit) const {
    return pendingWriteIn(*this, unit, notesAbout(*this, unit));
}

void BackupStore::setPending(const Identity& unit, const PendingWrite& write) const {
    notePendingWrite(*this, unit, write);
}

Text BackupStore::clearPending(const Identity& unit) const {
    return clearPendingWrite(*this, unit);
}

Text BackupStore::note(const Identity& unit, const JournalEntry& entry) const {
    Identity noted = unit;
    noted.simulated = unit.simulated || entry.simulated;
    return warningOf([&] { addLine(logOf(noted, Intent::Act), entry); });
}

Text BackupStore::notePresence(const Identity& unit) const {
    return warningOf([&] { logOf(unit, Intent::Act); });
}

std::vector<JournalEntry> BackupStore::journal(const Identity& unit) const {
    const StationLog log = logOf(asReal(unit), Intent::Ask);
    return withRehearsals(log, journalIn(log.post().entries(), unit.serial));
}

std::unique_ptr<QLockFile> BackupStore::lock(const Identity& unit) const {
    makeFolder(folderOf(unit));
    auto lock = std::make_unique<QLockFile>(folderOf(unit) + "/lock");
    if (takeLock(*lock)) {
        return lock;
    }
    if (lock->error() != QLockFile::LockFailedError) {
        throw writeError(folderOf(unit), whyUnwritable(folderOf(unit)));
    }
    throw Error(ErrorCode::Busy,
                Text::tr("Another R7 Studio or r7ctl is writing this module. Wait until it has finished."));
}

std::vector<Text> BackupStore::takeNews() const {
    const auto lock = laptop_->lock();
    return laptop_->takeNews();
}

std::vector<Text> BackupStore::backlog() const {
    const auto lock = laptop_->lock();
    return laptop_->backlog();
}

} // namespace r7
