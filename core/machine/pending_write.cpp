#include "core/machine/pending_write.h"

#include "core/files/toml_document.h"
#include "core/legacy/old_records.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"

#include <QDir>
#include <QJsonDocument>

namespace r7 {
namespace {

constexpr int pendingFormat = 1;

QString pendingNote(const BackupStore& store, const Identity& unit) {
    return store.folderOf(unit) + "/pending.json";
}

/// The name that it has, or will have, in a logbook.
QString idOfBackup(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    if (const LogbookFilePtr old = timeInBackupName(name).isValid() ? oldBackupAt(path) : nullptr) {
        return old->id;
    }
    return name.section('.', 0, 0);
}

PendingWrite pendingWriteOf(const BackupStore& store, const Identity& unit, const LogbookEntry& entry) {
    const QString id = entry.facts["backup"].toString();
    PendingWrite write{.started = QDateTime::fromString(entry.time, Qt::ISODateWithMs),
                       .backupPath = store.folderOf(unit) + '/' + (isLogbookId(id) ? id : QString()) + parameterSuffix,
                       .target = {.model = unit.model, .station = unit.station, .serial = unit.serial}};
    for (const Backup& backup : store.backups(unit)) {
        if (idOfBackup(backup.path) == id) {
            write.backupPath = backup.path;
            write.target.model = backup.file.model;
        }
    }
    write.target.values = valuesFromJson(*write.target.model, entry.facts["values"]);
    return write;
}

} // namespace

std::optional<PendingWrite> pendingWriteIn(const BackupStore& store, const Identity& unit, const OpenNotes& notes) {
    const QString path = pendingNote(store, unit);
    if (QFile::exists(path)) {
        const QJsonObject json = QJsonDocument::fromJson(readBytes(path, tomlSizeLimit)).object();
        const ParsedFile target = parseParameterFile(json["target"].toString());
        if (json["format"].toInt() != pendingFormat || !target.complete) {
            throw Error(ErrorCode::PartlyWritten,
                        Text::tr("A write to this module was interrupted, and its file %1 is damaged or from a newer "
                                 "version. Delete that file, then restore the module's newest backup.")
                            .arg(path));
        }
        if (!notes.hasEnded(json)) {
            return PendingWrite{QDateTime::fromString(json["started"].toString(), Qt::ISODate),
                                QDir::cleanPath(store.folderOf(unit) + '/' + json["backup"].toString()), target.file};
        }
    }

    // Of several, the first has the backup from before them all.
    std::optional<PendingWrite> write;
    for (const LogbookFilePtr& file : notes.open) {
        if (file->entry.event != logged::writing) {
            continue;
        }
        const PendingWrite each = pendingWriteOf(store, unit, file->entry);
        write = write.value_or(each);
        write->target.values = merged(write->target.values, each.target.values);
    }
    return write;
}

void notePendingWrite(const BackupStore& store, const Identity& unit, const PendingWrite& write) {
    openNote(
        store, unit, pendingNote(store, unit),
        {{"format", pendingFormat},
         {"started", write.started.toUTC().toString(Qt::ISODate)},
         {"backup", QDir(store.folderOf(unit)).relativeFilePath(write.backupPath)},
         {"target", renderParameterFile(write.target)}},
        logged::writing,
        {{"backup", idOfBackup(write.backupPath)}, {"values", valuesToJson(*write.target.model, write.target.values)}});
}

Text clearPendingWrite(const BackupStore& store, const Identity& unit) {
    const QString reason = closeNote(store, unit, pendingNote(store, unit), logged::writing, {});
    if (reason.isEmpty()) {
        return {};
    }
    return Text::tr("The file %1 could not be removed (%2), so the write will be shown as interrupted.")
        .arg(pendingNote(store, unit), reason);
}

} // namespace r7
