#include "ui/history/timeline_rows.h"

#include "core/machine/chronicle.h"
#include "core/status/accuracy.h"
#include "core/status/facts.h"
#include "core/status/merged_by.h"

#include <QFileInfo>

namespace r7::ui {
namespace {

QString iconOfLine(const ChronicleLine& line) {
    if (const std::optional<AccuracyCheck> check = checkIn(line.entry)) {
        return check->passes() ? "check" : "error";
    }
    static const std::map<QString, QString> icons{{journal::write, "write"},       {journal::entered, "write"},
                                                  {journal::read, "warning"},      {logged::module, "plug"},
                                                  {logged::left, "unplug"},        {logged::note, "log"},
                                                  {logged::report, "report"},      {logged::writing, "warning"},
                                                  {logged::unreadable, "warning"}, {logged::accepted, "warning"}};
    return icons.contains(line.event) ? icons.at(line.event) : "ruler";
}

TimelineRow rowOfLine(const ChronicleLine& line, const History* history) {
    TimelineRow row{.station = line.station,
                    .time = line.time,
                    .icon = iconOfLine(line),
                    .what = line.entry.simulated ? Text::tr("%1 (simulated)").arg(line.what) : line.what,
                    .by = line.by,
                    .serial = line.serial,
                    .details = line.details()};
    if (line.model == nullptr || history == nullptr) {
        return row;
    }

    const bool isThisModule = line.serial.isEmpty() || line.serial == history->unit.serial;
    const auto sourceOf = [&](const Text& title, const ParameterSet& values) {
        const ValueSource source{.title = title.arg(timeText(line.time).left(16)),
                                 .file = {.model = line.model, .station = line.station, .values = values},
                                 .absent = Text::tr("Not known"),
                                 .canRestore = true,
                                 .own = isThisModule ? QStringList() : line.own};
        return values.empty() ? std::nullopt : std::optional(source);
    };
    row.before = line.changes.empty() ? std::nullopt : sourceOf(Text::tr("Before %1"), line.before);
    row.after = sourceOf(Text::tr("After %1"), line.after);
    if (line.entry.result == JournalEntry::Result::DoneElsewhere && isThisModule && history->displaced.isEmpty()) {
        row.mark = line.entry;
    }
    return row;
}

/// Without a folder, those of other modules at this station may be what a replacement is set up from.
std::vector<Backup> backupsAbout(const BackupStore& store, const Subject& subject, const Identity& unit) {
    const bool hasFolder = !subject.path.isEmpty() && !unit.simulated;
    std::vector<Backup> backups = hasFolder ? store.backupsOfFolder(QFileInfo(subject.path).path()) : store.backups();
    if (hasFolder && !unit.serial.isEmpty()) {
        std::ranges::move(store.backups(unit), std::back_inserter(backups));
    }

    std::erase_if(backups, [&](const Backup& backup) {
        return backup.file.model->deviceCode != subject.file.model->deviceCode ||
               (backup.file.serial != unit.serial && backup.file.station != subject.file.station);
    });
    std::ranges::stable_sort(backups, {}, &Backup::time);
    return backups;
}

TimelineRow rowOfBackup(const Backup& backup, const TimelineStation& station) {
    TimelineRow row{.station = station.subject.file.station,
                    .time = backup.time,
                    .icon = "history",
                    .what = Text::tr("Backup of %1").arg(originOf(backup)),
                    .serial = backup.file.serial,
                    .details = {backup.path}};
    row.after = {.title = Text::tr("Backup of %1").arg(timeText(backup.time).left(16)),
                 .file = backup.file,
                 .absent = Text::tr("Not read"),
                 .canRestore = true,
                 .caution = station.device ? cautionAbout(backup, *station.device) : Text()};
    return row;
}

TimelineRow rowOfLastRun(const LastRun& run, int station, const History& history) {
    const Text title = Text::tr("What the machine last ran with");
    TimelineRow row{.station = station,
                    .time = run.time,
                    .icon = "next",
                    .what = title,
                    .serial = run.file.serial,
                    .details = {newModuleText(history)},
                    .isOffered = !history.displaced.isEmpty()};
    row.after = {.title = Text::tr("Last ran with"),
                 .file = {.model = run.file.model, .station = station, .values = run.file.values},
                 .absent = Text::tr("Not known"),
                 .canRestore = true,
                 .own = run.own};
    return row;
}

} // namespace

std::vector<TimelineRow> timelineRows(const BackupStore& store, const std::vector<TimelineStation>& stations,
                                      const QString& folder) {
    const Record record(store);
    std::vector<Subject> subjects;
    std::map<int, History> histories;
    for (const TimelineStation& station : stations) {
        subjects.push_back(station.subject);
        histories[station.subject.file.station] = record.historyOf(station.subject);
    }

    std::vector<TimelineRow> rows;
    std::set<QString> listed; // backups; that of a write is what its entry has from before
    for (const ChronicleLine& line :
         folder.isEmpty() ? chronicleOf(store, subjects) : chronicleOfMachine(store, folder, subjects)) {
        const auto history = histories.find(line.station);
        const bool isOfItsModel = history != histories.end() && line.model != nullptr &&
                                  line.model->deviceCode == history->second.unit.deviceCode;
        rows.push_back(rowOfLine(line, isOfItsModel ? &history->second : nullptr));
        listed.insert(line.backup + parameterSuffix);
    }

    std::vector<TimelineRow> offers;
    for (const TimelineStation& station : stations) {
        const int address = station.subject.file.station;
        std::vector<TimelineRow> backups;
        for (const Backup& backup : backupsAbout(store, station.subject, histories[address].unit)) {
            if (listed.insert(QFileInfo(backup.path).fileName()).second) {
                backups.push_back(rowOfBackup(backup, station));
            }
        }
        rows = mergedBy(backups, rows, &TimelineRow::time);

        const std::optional<LastRun> run = record.lastRunFor(station.subject);
        if (run && !histories[address].displaced.isEmpty()) {
            offers.push_back(rowOfLastRun(*run, address, histories[address]));
        } else if (run) {
            rows = mergedBy(rows, {rowOfLastRun(*run, address, histories[address])}, &TimelineRow::time);
        }
    }

    rows.insert(rows.end(), offers.begin(), offers.end());
    std::ranges::reverse(rows);
    return rows;
}

} // namespace r7::ui
