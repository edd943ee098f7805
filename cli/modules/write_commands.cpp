// write, backups and restore.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/modules/replacement.h"
#include "cli/modules/write_review.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"
#include "core/machine/record.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

WriteOptions writeOptions(const Arguments& arguments) {
    return {arguments.has("partial"), arguments.has("with-calibration")};
}

std::vector<Backup> backupsAskedFor(const Arguments& arguments, const BackupStore& store) {
    std::optional<Identity> unit;
    if (arguments.has("link") && arguments.has("station")) {
        CommandLink connection(arguments);
        unit = connection.open(connection.station())->info().identity;
    }
    if (!arguments.has("file") && unit) {
        return store.backups(*unit);
    }

    std::optional<int> station;
    QString folder = arguments.has("file") ? arguments.value("file") : QString();
    if (arguments.has("file") && !QFileInfo(folder).isDir()) {
        station = loadParameterFile(folder).file.station;
        folder = QFileInfo(folder).path();
    }
    if (arguments.has("station")) {
        station = parseStation(arguments.value("station"));
    }

    std::vector<Backup> backups = folder.isEmpty() ? store.backups() : store.backupsOfFolder(folder);
    std::erase_if(backups, [&](const Backup& backup) {
        return unit ? backup.file.serial != unit->serial : station && backup.file.station != *station;
    });
    return backups;
}

/// A backup is no station's file, so only --file says which machine it is for.
void workFromNamedFile(CommandLink& connection, const Arguments& arguments, const Identity& unit) {
    Subject subject{{.model = unit.model, .station = unit.station}, {}, unit, connection.address().place()};
    for (const auto& [path, parsed] : loadProject(arguments.values("file"))) {
        if (parsed.file.station == unit.station && parsed.file.model->deviceCode == unit.deviceCode) {
            subject.file = parsed.file;
            subject.path = path;
        }
    }
    if (arguments.has("file") && subject.path.isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("%1 has no file for %2. Check the folder and the station address.")
                                          .arg(arguments.value("file"), describe(unit)));
    }
    connection.workFrom(subject);
}

ParameterFile fileToRestore(const Arguments& arguments, CommandLink& connection, const DeviceInfo& device) {
    const Identity& unit = device.identity;
    const BackupStore store = connection.storeFor(unit);
    if (const auto pending = store.pending(unit)) {
        return recoveryFile(*pending, arguments.has("finish"));
    }
    if (arguments.has("finish")) {
        throw Error(ErrorCode::Usage, Text::tr("This module has no interrupted write to finish."));
    }

    const std::optional<Backup> backup = store.latest(unit);
    if (!backup) {
        throw Error(ErrorCode::Usage, Text::tr("There is no such backup for %1. See r7ctl backups; for a module that "
                                               "replaces another, add --replacement.")
                                          .arg(describe(unit)));
    }
    tell(Text::tr("Using the backup of %1.").arg(Text("%1 (%2)").arg(timeText(backup->time), originOf(*backup))));
    return backup->file;
}

} // namespace

ExitStatus runWrite(const Arguments& arguments) {
    const std::vector<ProjectEntry> entries = loadProject(arguments.operands);
    if (arguments.has("station") && entries.size() > 1) {
        throw Error(ErrorCode::Usage, Text::tr("--station goes with a single file."));
    }
    CommandLink connection(arguments);
    std::vector<Plan> plans;
    std::vector<std::unique_ptr<Device>> devices;
    Turn turn = connection.link().takeTurn();
    for (const ProjectEntry& entry : entries) {
        for (const Problem& warning : entry.parsed.problems) {
            tell(describe(warning, entry.path));
        }
        devices.push_back(connection.open(arguments.has("station") ? connection.station() : entry.parsed.file.station));
        connection.cancelAbandoned(*devices.back());
        plans.push_back(planWrite(*devices.back(), entry.parsed.file, writeOptions(arguments)));
    }

    // Only all the modules together tell which machine this is.
    const Record record(connection.store());
    for (std::size_t i = 0; i < plans.size(); ++i) {
        Plan& plan = plans[i];
        const Subject subject{plan.file, entries[i].path, plan.device.identity, connection.address().place()};
        connection.workFrom(subject);
        if (!arguments.has("dry-run")) {
            tellIfAny(record.noteVisit(subject.path, plan.device, plan.before, plan.file.values));
        }

        WriteOptions options = writeOptions(arguments);
        options.foreign = foreignKeys(plan.file, record.historyOf(subject));
        plan = makePlan(plan.device, plan.before, plan.file, options);
    }

    connection.mentionUnfiled();
    turn.reset(); // the review may take minutes
    return reviewAndCommit(connection, arguments, plans, std::move(devices));
}

ExitStatus runBackups(const Arguments& arguments) {
    const BackupStore store;
    const std::vector<Backup> backups = backupsAskedFor(arguments, store);
    std::map<QString, std::optional<PendingWrite>> pendings; // by the module's folder

    QJsonArray json;
    std::vector<QStringList> rows{{Text::tr("Time"), Text::tr("Station"), Text::tr("Model"), Text::tr("Serial number"),
                                   Text::tr("File"), Text::tr("Link")}};
    for (const Backup& backup : backups) {
        const ParameterFile& file = backup.file;
        const auto [known, isNew] = pendings.try_emplace(store.folderOf(unitOf(file)));
        if (isNew) {
            known->second = store.pending(unitOf(file));
        }
        const std::optional<PendingWrite>& pending = known->second;
        const bool unfinished =
            pending && QFileInfo(pending->backupPath).fileName() == QFileInfo(backup.path).fileName();
        if (unfinished) {
            tell(describe(*pending));
        }
        rows.push_back({timeText(backup.time), hex(file.station), file.model->shortName, file.serial, backup.path,
                        backup.simulated ? Text::tr("%1 (simulated)").arg(backup.link).str().trimmed() : backup.link});
        json.push_back(QJsonObject{{"time", backup.time.toUTC().toString(Qt::ISODateWithMs)},
                                   {"station", file.station},
                                   {"model", file.model->name},
                                   {"serial", file.serial},
                                   {"path", backup.path},
                                   {"interrupted", unfinished},
                                   {"link", backup.link},
                                   {"simulated", backup.simulated}});
    }
    if (arguments.json()) {
        printJson(json);
    } else if (backups.empty()) {
        tell(Text::tr("There are no backups yet. One is saved before every write."));
    } else {
        printTable(rows);
    }
    return Done;
}

ExitStatus runRestore(const Arguments& arguments) {
    std::optional<Backup> named;
    std::optional<ParameterFile> file;
    if (!arguments.operands.isEmpty()) {
        if (arguments.has("finish") || arguments.has("replacement")) {
            throw Error(ErrorCode::Usage,
                        Text::tr("--finish and --replacement choose the backup themselves. Leave out BACKUP."));
        }
        named = loadBackup(arguments.operands[0]);
        file = named->file;
    }
    CommandLink connection(arguments);
    int station = file ? file->station : 0;
    if (!file && !arguments.has("station")) {
        // The one module with an interrupted write needs no naming.
        for (const ScanEntry& entry : scan(connection.link())) {
            const Identity& unit = entry.info.identity;
            if (unit.model != nullptr && connection.store().pending(unit)) {
                station = station == 0 ? unit.station : -1;
            }
        }
    }
    const auto device =
        openModule(connection.link(), station > 0 && !arguments.has("station") ? station : connection.station());
    workFromNamedFile(connection, arguments, device->info().identity);
    connection.cancelAbandoned(*device);
    connection.mentionForced(device->info().identity);
    if (arguments.has("replacement") && !arguments.has("finish")) {
        const Plan plan = planReplacement(connection, *device, writeOptions(arguments));
        return reviewAndCommit(connection, arguments, {plan});
    }

    if (!file) {
        file = fileToRestore(arguments, connection, device->info());
    } else if (const Text caution = cautionAbout(*named, device->info()); !caution.isEmpty()) {
        tell(Text::tr("Warning: %1").arg(caution));
    }
    return reviewAndCommit(connection, arguments, {planWrite(*device, *file, writeOptions(arguments))});
}

} // namespace r7::cli
