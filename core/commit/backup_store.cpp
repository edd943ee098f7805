#include "core/commit/backup_store.h"

#include "core/files/text_file.h"
#include "core/files/toml_document.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QUrl>

namespace r7 {
namespace {

constexpr int recordFormat = 1;
constexpr qint64 journalLimit = 64 << 20;
const QString stampFormat = "yyyyMMdd'T'HHmmss'.'zzz";

void collect(const QString& folder, std::vector<Backup>& out) {
    for (const QFileInfo& entry : QDir(folder).entryInfoList({'*' + parameterSuffix}, QDir::Files)) {
        try {
            out.push_back(loadBackup(entry.filePath()));
        } catch (const Error& error) {
            qWarning("%s", qUtf8Printable(error.text().str())); // one damaged file must not hide the others
        }
    }
}

std::vector<Backup> newestFirst(std::vector<Backup> backups) {
    std::ranges::sort(backups, [](const Backup& a, const Backup& b) { return a.time > b.time; });
    return backups;
}

} // namespace

QString timeText(const QDateTime& time) {
    const QDateTime local = time.toLocalTime();
    return local.toOffsetFromUtc(local.offsetFromUtc())
        .toString(Qt::ISODate)
        .replace('T', ' ')
        .insert(19, ' ')
        .replace('Z', "UTC");
}

Identity unitOf(const ParameterFile& file) {
    return {file.station, file.model, mgVendorId, file.model->deviceCode, {}, file.serial};
}

Backup loadBackup(const QString& path) {
    const ParsedFile parsed = parseParameterFile(readText(path, tomlSizeLimit));
    if (!parsed.complete) {
        throwIfErrors(parsed.problems, ErrorCode::File, path);
    }
    const QFileInfo info(path);
    const QString stamp = info.fileName().section('Z', 0, 0);
    const QDateTime time(QDate::fromString(stamp.left(8), "yyyyMMdd"), QTime::fromString(stamp.mid(9), "HHmmss.zzz"),
                         Qt::UTC);
    return {path, time.isValid() ? time : info.lastModified(), parsed.file};
}

BackupStore::BackupStore() : root_(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/backups") {}

QString BackupStore::folderOf(const Identity& unit) const {
    const QString serial = unit.serial.isEmpty() ? "station-" + hex(unit.station)
                                                 : QString::fromLatin1(QUrl::toPercentEncoding(unit.serial, {}, "."));
    return root_ + '/' + modelWithId(unit.vendorId, unit.deviceCode)->shortName + '-' + serial;
}

QString BackupStore::madeFolderOf(const Identity& unit) const {
    QString folder = folderOf(unit);
    if (!QFileInfo(folder).isDir()) {
        if (!QDir().mkpath(folder)) {
            throw writeError(folder, Text::tr("the folder cannot be made"));
        }
        syncFolder(root_);
        syncFolder(QFileInfo(root_).absolutePath());
    }
    return folder;
}

QString BackupStore::saveBackup(const DeviceInfo& device, const ParameterFile& values) const {
    ParameterFile file = values;
    QString header = device.identity.simulated ? "# Backup of a simulated module.\n" : "# Backup of a module.\n";
    for (const Descriptor& descriptor : file.model->parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        if (!value) {
            header += "# Not reached by the link: " + descriptor.key + '\n';
        } else if (const bool illegal = checkValue(descriptor, *value).has_value();
                   illegal || reachOf(device.reach, descriptor.key).resolution > 1) {
            header += (illegal ? "# Illegal in the module: " : "# Read only roughly: ") + descriptor.key + " = " +
                      formatValue(descriptor, *value) + '\n';
            file.values.erase(descriptor.key);
        }
    }
    const QString folder = madeFolderOf(device.identity);
    QString path;
    for (QDateTime time = QDateTime::currentDateTimeUtc(); path.isEmpty() || QFile::exists(path);
         time = time.addMSecs(1)) {
        path = folder + '/' + time.toString(stampFormat) + 'Z' + parameterSuffix;
    }
    writeFile(path, (header + '\n' + renderParameterFile(file)).toUtf8());
    return path;
}

std::vector<Backup> BackupStore::backups() const {
    std::vector<Backup> all;
    for (const QFileInfo& folder : QDir(root_).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        collect(folder.filePath(), all);
    }
    return newestFirst(std::move(all));
}

std::vector<Backup> BackupStore::backups(const Identity& unit) const {
    std::vector<Backup> all;
    collect(folderOf(unit), all);
    return newestFirst(std::move(all));
}

std::optional<Backup> BackupStore::predecessor(const Identity& unit) const {
    for (const Backup& backup : backups()) {
        if (backup.file.station == unit.station && backup.file.model->deviceCode == unit.deviceCode &&
            backup.file.serial != unit.serial) {
            return backup;
        }
    }
    return std::nullopt;
}

std::optional<PendingWrite> BackupStore::pending(const Identity& unit) const {
    const QString path = folderOf(unit) + "/pending.json";
    if (!QFile::exists(path)) {
        return std::nullopt;
    }
    const QJsonObject json = QJsonDocument::fromJson(readBytes(path, tomlSizeLimit)).object();
    const ParsedFile target = parseParameterFile(json["target"].toString());
    if (json["format"].toInt() != recordFormat || !target.complete) {
        throw Error(ErrorCode::PartlyWritten,
                    Text::tr("A write to this module was interrupted, and its record %1 is damaged or from a newer "
                             "version. Delete the record, then restore the newest backup beside it.")
                        .arg(path));
    }
    return PendingWrite{QDateTime::fromString(json["started"].toString(), Qt::ISODate),
                        folderOf(unit) + '/' + json["backup"].toString(), target.file};
}

void BackupStore::setPending(const Identity& unit, const PendingWrite& write) const {
    const QJsonObject json{{"format", recordFormat},
                           {"started", write.started.toUTC().toString(Qt::ISODate)},
                           {"backup", QFileInfo(write.backupPath).fileName()},
                           {"target", renderParameterFile(write.target)}};
    writeFile(madeFolderOf(unit) + "/pending.json", QJsonDocument(json).toJson());
}

void BackupStore::clearPending(const Identity& unit) const {
    if (QFile::remove(folderOf(unit) + "/pending.json")) {
        syncFolder(folderOf(unit));
    }
}

void BackupStore::note(const Identity& unit, const JournalEntry& entry) const {
    QJsonObject json{{"format", recordFormat},
                     {"time", entry.time.toUTC().toString(Qt::ISODate)},
                     {"event", entry.event},
                     {"simulated", entry.simulated},
                     {"detail", entry.detail}};
    if (!entry.verified.empty()) {
        json["verified"] =
            renderParameterFile({.model = unit.model, .station = unit.station, .values = entry.verified});
    }
    QDir().mkpath(folderOf(unit));
    QFile file(folderOf(unit) + "/journal.jsonl");
    if (!file.open(QIODevice::Append) || file.write(QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n') < 0 ||
        !file.flush()) {
        qWarning("%s", qUtf8Printable(writeError(file.fileName(), file.errorString()).text().str()));
    }
}

std::vector<JournalEntry> BackupStore::journal(const Identity& unit) const {
    std::vector<JournalEntry> entries;
    const QString path = folderOf(unit) + "/journal.jsonl";
    if (!QFile::exists(path)) {
        return entries;
    }
    for (const QByteArray& line : readBytes(path, journalLimit).split('\n')) {
        const QJsonObject json = QJsonDocument::fromJson(line).object();
        if (json["format"].toInt() != recordFormat) {
            continue; // the last line is empty, or cut by a crash
        }
        entries.push_back({QDateTime::fromString(json["time"].toString(), Qt::ISODate), json["event"].toString(),
                           json["simulated"].toBool(), json["detail"].toString(),
                           parseParameterFile(json["verified"].toString()).file.values});
    }
    return entries;
}

std::unique_ptr<QLockFile> BackupStore::lock(const Identity& unit) const {
    auto lock = std::make_unique<QLockFile>(madeFolderOf(unit) + "/lock");
    lock->setStaleLockTime(0); // only a dead owner makes it stale
    if (lock->tryLock()) {
        return lock;
    }
    if (lock->error() != QLockFile::LockFailedError) {
        throw writeError(folderOf(unit), Text::tr("a file cannot be made there"));
    }
    throw Error(ErrorCode::Busy,
                Text::tr("Another R7 Studio or r7ctl is writing this module. Wait until it has finished."));
}

} // namespace r7
