#include "core/record/backup_store.h"

#include "core/files/toml_document.h"
#include "core/platform/lock_file.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "core/record/origin.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUrl>

namespace r7 {
namespace {

constexpr int recordFormat = 1;
constexpr qint64 journalLimit = 64 << 20;
const QString stampFormat = "yyyyMMdd'T'HHmmss'.'zzz";

std::vector<Backup> backupsIn(const QString& folder) {
    std::vector<Backup> backups;
    for (const QFileInfo& entry : QDir(folder).entryInfoList({'*' + parameterSuffix}, QDir::Files)) {
        try {
            backups.push_back(loadBackup(entry.filePath()));
        } catch (const Error& error) {
            qWarning("%s", qUtf8Printable(error.text().str())); // one damaged file must not hide the others
        }
    }

    std::ranges::sort(backups, std::greater(),
                      [](const Backup& backup) { return std::tie(backup.automatic, backup.number, backup.time); });
    return backups;
}

std::optional<Backup> lastAutomatic(const std::vector<Backup>& backups, bool simulated) {
    const auto found = std::ranges::find_if(
        backups, [simulated](const Backup& backup) { return backup.automatic && backup.simulated == simulated; });
    return found == backups.end() ? std::nullopt : std::optional(*found);
}

QString headerValue(const QString& source, const QString& name) {
    const QRegularExpression line("^# " + name + ": (.*)$", QRegularExpression::MultilineOption);
    return line.match(source).captured(1).trimmed();
}

void appendLine(const QString& path, const QByteArray& line) {
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered)) {
        throw writeError(path, file.errorString());
    }

    // A line that a crash has cut must not swallow this one.
    const qint64 size = file.size();
    const bool cut = size > 0 && file.seek(size - 1) && file.read(1) != "\n";
    const QByteArray bytes = (cut ? "\n" : "") + line + '\n';

    const bool written = file.seek(size) && file.write(bytes) == bytes.size();
    const QString reason = written ? syncHandle(file.handle()) : qt_error_string();
    if (!written || !reason.isEmpty()) {
        file.resize(size);
        throw writeError(path, reason);
    }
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
    static const QRegularExpression ownName(R"(\A\d{8}T\d{6}\.\d{3}Z\.r7\.toml\z)");
    return {.path = path,
            .time = time.isValid() ? time : info.lastModified(),
            .file = parsed.file,
            .link = headerValue(parsed.source, "Link"),
            .simulated = parsed.source.startsWith("# Backup of a simulated module."),
            .number = headerValue(parsed.source, "Number").toInt(),
            .automatic = time.isValid() && info.fileName().contains(ownName)};
}

Text originOf(const Backup& backup) {
    const Text unit = backup.link.isEmpty() ? Text::tr("serial %1, connection unknown").arg(backup.file.serial)
                                            : Text::tr("serial %1 on %2").arg(backup.file.serial, backup.link);
    return backup.simulated ? Text::tr("%1 (simulated)").arg(unit) : unit;
}

BackupStore::BackupStore() : root_(ownFolder(QStandardPaths::AppDataLocation) + "/backups") {}

QString BackupStore::folderOf(const Identity& unit) const {
    const QString serial = unit.serial.isEmpty() ? "station-" + hex(unit.station)
                                                 : QString::fromLatin1(QUrl::toPercentEncoding(unit.serial, {}, "."));
    return root_ + '/' + modelWithId(unit.vendorId, unit.deviceCode)->shortName + '-' + serial;
}

QString BackupStore::pathOf(const Identity& unit, const QString& name) const {
    QString path = folderOf(unit) + '/' + name;
    if (unit.simulated) {
        path += isBuiltInSimulator(unit.simulator) ? "-built-in" : "-simulated";
    }
    return path + ".json";
}

QString BackupStore::madeFolderOf(const Identity& unit) const {
    QString folder = folderOf(unit);
    makeFolder(folder);
    return folder;
}

QString BackupStore::saveBackup(const DeviceInfo& device, const ParameterFile& values) const {
    ParameterFile file = values;
    QString header = device.identity.simulated ? "# Backup of a simulated module.\n" : "# Backup of a module.\n";
    if (!device.link.isEmpty()) {
        header += "# Link: " + device.link.simplified() + '\n';
    }
    int last = 0;
    for (const Backup& earlier : backups(device.identity)) {
        last = std::max(last, earlier.number);
    }
    header += "# Number: " + QString::number(qint64{last} + 1) + '\n';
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
        // Merged by hand, because a unit's own order need not be that of its times.
        auto at = all.begin();
        for (const Backup& backup : backupsIn(folder.filePath())) {
            at = std::find_if(at, all.end(), [&backup](const Backup& other) { return other.time < backup.time; });
            at = all.insert(at, backup) + 1;
        }
    }
    return all;
}

std::vector<Backup> BackupStore::backups(const Identity& unit) const {
    return backupsIn(folderOf(unit));
}

std::optional<Backup> BackupStore::latest(const Identity& unit) const {
    return lastAutomatic(backups(unit), unit.simulated);
}

BackupStore::Predecessors BackupStore::predecessors(const Identity& unit, const QString& link) const {
    Predecessors found;
    std::vector<Backup> possible;
    for (const QFileInfo& folder : QDir(root_).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        std::vector<Backup> backups = backupsIn(folder.filePath());
        std::erase_if(backups, [&unit](const Backup& backup) {
            const ParameterFile& file = backup.file;
            return file.station != unit.station || file.model->deviceCode != unit.deviceCode ||
                   file.serial == unit.serial;
        });
        const auto last = lastAutomatic(backups, unit.simulated);
        if (!last) {
            continue;
        }
        found.candidates.push_back(*last);
        if (!areOtherControllers(last->link, link)) {
            possible.push_back(*last);
        }
    }

    if (possible.size() == 1 && (possible[0].link == link || possible[0].link.isEmpty() || link.isEmpty())) {
        found.certain = possible[0];
    }
    std::ranges::sort(found.candidates, std::greater(), &Backup::time);
    return found;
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
                    Text::tr("A write to this module was interrupted, and its file %1 is damaged or from a newer "
                             "version. Delete that file, then restore the newest backup in the same folder.")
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

Text BackupStore::clearPending(const Identity& unit) const {
    QFile record(folderOf(unit) + "/pending.json");
    if (!record.exists()) {
        return {};
    }

    const QString reason = record.remove() ? syncFolder(folderOf(unit)) : record.errorString();
    if (reason.isEmpty()) {
        return {};
    }
    return Text::tr("The file %1 could not be removed (%2), so the write will be shown as interrupted.")
        .arg(record.fileName(), reason);
}

Text BackupStore::note(const Identity& unit, const JournalEntry& entry) const {
    try {
        appendLine(madeFolderOf(unit) + "/journal.jsonl", journalLine(unit, entry));
        return {};
    } catch (const Error& error) {
        return Text::tr("It could not be saved for the report. %1").arg(error.text());
    }
}

std::vector<JournalEntry> BackupStore::journal(const Identity& unit) const {
    const QString path = folderOf(unit) + "/journal.jsonl";
    return QFile::exists(path) ? parseJournal(unit, readBytes(path, journalLimit)) : std::vector<JournalEntry>();
}

std::unique_ptr<QLockFile> BackupStore::lock(const Identity& unit) const {
    auto lock = std::make_unique<QLockFile>(madeFolderOf(unit) + "/lock");
    if (takeLock(*lock)) {
        return lock;
    }
    if (lock->error() != QLockFile::LockFailedError) {
        throw writeError(folderOf(unit), whyUnwritable(folderOf(unit)));
    }
    throw Error(ErrorCode::Busy,
                Text::tr("Another R7 Studio or r7ctl is writing this module. Wait until it has finished."));
}

Text cautionAbout(const Backup& backup, const DeviceInfo& device) {
    if (backup.simulated && !device.identity.simulated) {
        return Text::tr("This backup comes from a simulator, not from a real module.");
    }
    if (backup.file.serial != device.identity.serial && areOtherControllers(backup.link, device.link)) {
        return Text::tr("This backup was made on %1, which may be another machine than %2.")
            .arg(backup.link, device.link);
    }
    return {};
}

} // namespace r7
