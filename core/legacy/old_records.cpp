#include "core/legacy/old_records.h"

#include "core/files/parameter_file.h"
#include "core/files/toml_document.h"
#include "core/legacy/journal_file.h"
#include "core/legacy/sheets.h"
#include "core/mechatrolink/binding.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/origin.h"

#include <QDir>
#include <QRegularExpression>

namespace r7 {
namespace {

constexpr qint64 journalLimit = 64 << 20;

bool isOfKind(const Identity& unit, bool simulated, const QString& simulator) {
    return simulated == unit.simulated &&
           (!simulated || isBuiltInSimulator(simulator) == isBuiltInSimulator(unit.simulator));
}

Proofs oldProofsOf(const ModuleFolders& folders, const Identity& unit, const std::vector<JournalEntry>& journal) {
    Proofs proofs;
    if (QFileInfo::exists(folders.pathOf(unit, "record"))) {
        proofs = proofsIn(loadJson(folders.pathOf(unit, "record")), *unit.model);
    } else if (QFileInfo::exists(folders.pathOf(asReal(unit), "record"))) {
        proofs = proofsIn(loadJson(folders.pathOf(asReal(unit), "record")), *unit.model); // once shared with simulators
    } else if (!journal.empty() && journal.back().event == journal::write) {
        // Without a sheet, a unit has what the journal says of its last write, unless a calibration followed.
        const JournalEntry& last = journal.back();
        const bool isWhole = last.verified.size() == unit.model->parameters.size();
        const ReachMap reach = isWhole ? ReachMap() : m3::messageReach(*unit.model);
        for (const auto& [key, value] : last.verified) {
            proofs[key] = {.value = value,
                           .time = last.time,
                           .resolution = reachOf(reach, key).resolution,
                           .simulated = last.simulated,
                           .simulator = last.simulator};
        }
    }

    std::erase_if(
        proofs, [&unit](const auto& entry) { return !isOfKind(unit, entry.second.simulated, entry.second.simulator); });
    return proofs;
}

/// Notes that name an entry were written by a release with logbooks.
std::vector<LogbookEntry> oldNotesOf(const ModuleFolders& folders, const Identity& unit) {
    std::vector<LogbookEntry> notes;
    const QString folder = folders.folderOf(unit);
    const QJsonObject pending = loadJson(folder + "/pending.json");
    const ParsedFile target = parseParameterFile(pending["target"].toString());
    if (target.complete && target.file.model->deviceCode == unit.deviceCode && !pending.contains("entry")) {
        if (const auto backup = oldBackupAt(folder + '/' + QFileInfo(pending["backup"].toString()).fileName())) {
            notes.push_back(
                {.event = logged::writing,
                 .facts = {{"backup", backup->id}, {"values", valuesToJson(*unit.model, target.file.values)}},
                 .time = pending["started"].toString()});
        }
    }

    for (const Action& action : unit.model->actions) {
        for (int channel = 0; channel < action.channels && !action.releasedBy.isEmpty(); ++channel) {
            const QString path = folders.pathOf(unit, "forced-" + actionKey(action, channel));
            if (const QJsonObject note = loadJson(path); QFileInfo::exists(path) && !note.contains("entry")) {
                notes.push_back({.event = logged::forced,
                                 .facts = {{"detail", actionKey(action, channel)}},
                                 .time = note["time"].toString()});
            }
        }
    }
    return notes;
}

} // namespace

LogbookFilePtr oldBackupAt(const QString& path) {
    try {
        const QString source = readText(path, tomlSizeLimit);
        const ParsedFile parsed = parseParameterFile(source);
        if (!parsed.complete || source.startsWith("# Backup of a simulated module.")) {
            return nullptr;
        }

        const QDateTime named = timeInBackupName(QFileInfo(path).fileName());
        const QString time = loggedTime(named.isValid() ? named : QFileInfo(path).lastModified());
        const QString header = "# Time: " + time + '\n' + (named.isValid() ? "" : "# Kept: a user's copy\n");
        const QByteArray bytes = (header + source).toUtf8();
        return bytes.size() < entrySizeLimit ? backupFile(parsed.file.station, bytes) : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

QString oldRecordsStamp(const ModuleFolders& folders, const Identity& unit) {
    const QDir folder(folders.folderOf(unit));
    QString stamp;
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files)) {
        if (file.fileName().startsWith("record") || file.fileName() == "journal.jsonl" ||
            (file.suffix() == "json" && !loadJson(file.filePath()).contains("entry"))) {
            stamp += file.fileName() + QString::number(file.size()) + loggedTime(file.lastModified());
        }
    }
    return stamp;
}

std::vector<LogbookFilePtr> oldEntriesOf(const ModuleFolders& folders, const Identity& unit) {
    const Model& model = *unit.model;
    const QString path = folders.folderOf(unit) + "/journal.jsonl";
    const std::vector<JournalEntry> journal =
        QFileInfo(path).isFile() ? parseWholeJournal(unit, readBytes(path, journalLimit)) : std::vector<JournalEntry>();

    std::vector<LogbookEntry> entries;
    for (const JournalEntry& line : journal) {
        if (isOfKind(unit, line.simulated, line.simulator)) {
            entries.push_back({.event = line.event, .facts = factsOf(model, line), .time = loggedTime(line.time)});
            if (!line.file.isEmpty()) {
                entries.back().facts["key"] = digestOf(line.file.toUtf8()); // it may be a path
            }
        }
    }

    if (const Proofs proofs = oldProofsOf(folders, unit, journal); !proofs.empty()) {
        const auto last = std::ranges::max_element(proofs, {}, [](const auto& entry) { return entry.second.time; });
        entries.push_back({.event = logged::verified,
                           .facts = {{"proofs", proofsToJson(model, proofs)}},
                           .time = loggedTime(last->second.time)});
    }
    if (!unit.simulated) {
        std::ranges::move(oldNotesOf(folders, unit), std::back_inserter(entries));
    }

    std::vector<LogbookFilePtr> files;
    for (LogbookEntry& entry : entries) {
        entry.model = loggedName(model);
        entry.serial = unit.serial;
        if (!files.empty() && entry.event != logged::writing && entry.event != logged::forced) {
            entry.after << files.back()->id;
        }
        files.push_back(entryFile(entry));
    }
    return files;
}

std::vector<LogbookFilePtr> oldBackupsOf(const ModuleFolders& folders, const Identity& unit) {
    std::vector<LogbookFilePtr> backups;
    for (const QFileInfo& file : QDir(folders.folderOf(unit)).entryInfoList({'*' + parameterSuffix}, QDir::Files)) {
        if (LogbookFilePtr backup = oldBackupAt(file.filePath())) {
            backups.push_back(std::move(backup));
        }
    }
    return backups;
}

QDateTime timeInBackupName(const QString& name) {
    static const QRegularExpression pattern(R"(\A\d{8}T\d{6}\.\d{3}Z\.r7\.toml\z)");
    if (!name.contains(pattern)) {
        return {};
    }
    return {QDate::fromString(name.left(8), "yyyyMMdd"), QTime::fromString(name.mid(9, 10), "HHmmss.zzz"), Qt::UTC};
}

bool hadFile(const ModuleFolders& folders, const Identity& unit) {
    return QFileInfo::exists(folders.pathOf(unit, "has-file"));
}

} // namespace r7
