// write, backups and restore.
#include "cli/commands/commands.h"
#include "cli/link/connection.h"
#include "cli/modules/replacement.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"
#include "core/machine/record.h"
#include "core/write/consequences.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

QJsonObject showPlan(const Plan& plan, bool quiet) {
    std::vector<QStringList> rows;
    QJsonArray changes;
    for (const Change& change : plan.changes) {
        const Descriptor& descriptor = *change.descriptor;
        if (descriptor.kind == Kind::Curve) {
            rows.push_back(
                {descriptor.key, formatValue(descriptor, change.from) + "  ->  " + formatValue(descriptor, change.to)});
        } else {
            rows.push_back({descriptor.key, withUnit(formatValue(descriptor, change.from), descriptor.unit), "->",
                            withUnit(formatValue(descriptor, change.to), descriptor.unit)});
        }
        changes.push_back(QJsonObject{{"key", descriptor.key},
                                      {"from", valueToJson(descriptor, change.from)},
                                      {"to", valueToJson(descriptor, change.to)}});
    }
    if (!quiet) {
        print(describe(plan.device.identity));
        printTable(rows.empty() ? std::vector<QStringList>{{nothingToChange(plan)}} : rows, "  ");
    }
    for (const Problem& problem : plan.problems) {
        tell(describe(problem, hex(plan.device.identity.station)));
    }
    const auto keys = [](const std::vector<const Descriptor*>& descriptors) {
        QJsonArray array;
        for (const Descriptor* descriptor : descriptors) {
            array.push_back(descriptor->key);
        }
        return array;
    };
    QJsonObject json = toJson(plan.device.identity);
    json["changes"] = changes;
    json["unreachable"] = keys(plan.unreachable);
    json["left_out"] = keys(plan.leftOut);
    json["outcome"] = outcomeName(Outcome::NotWritten);
    return json;
}

CommitResult commitOne(Connection& connection, const Plan& plan, std::unique_ptr<Device> device) {
    try {
        if (!device) {
            device = openModule(connection.link(), plan.device.identity.station);
        }
        return commit(*device, plan, connection.storeFor(plan.device.identity),
                      {[](int done, int total, const Text& doing) {
                           if (total > 1) {
                               tell(QString("[%1/%2] ").arg(done + 1).arg(total) + doing.str());
                           }
                       },
                       interrupted});
    } catch (const Error& error) {
        return {Outcome::NotWritten, Text::tr("%1 Nothing was written.").arg(error.text())};
    }
}

ExitStatus exitStatusAfter(const CommitResult& result) {
    if (result.succeeded()) {
        return Done;
    }
    return result.outcome == Outcome::PartlyWritten ? PartlyWritten : LinkFailure;
}

WriteOptions writeOptions(const Arguments& arguments) {
    return {arguments.has("partial"), arguments.has("with-calibration")};
}

std::vector<Backup> backupsAskedFor(const Arguments& arguments, const BackupStore& store) {
    std::optional<Identity> unit;
    if (arguments.has("link") && arguments.has("station")) {
        Connection connection(arguments);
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
void workFromNamedFile(Connection& connection, const Arguments& arguments, const Identity& unit) {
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

ParameterFile fileToRestore(const Arguments& arguments, Connection& connection, const DeviceInfo& device) {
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

ExitStatus reviewAndCommit(Connection& connection, const Arguments& arguments, const std::vector<Plan>& plans,
                           std::vector<std::unique_ptr<Device>> devices) {
    devices.resize(plans.size());
    std::vector<QJsonObject> reports;
    reports.reserve(plans.size());
    bool rebinds = false;
    std::set<int> newModules;
    for (const Plan& plan : plans) {
        reports.push_back(showPlan(plan, arguments.json()));
        const Identity& unit = plan.device.identity;
        const Subject subject = connection.namedFor(unit);
        const History history = Record(connection.store()).historyOf(subject);
        rebinds = rebinds || history.question || !history.displaced.isEmpty();
        if (!history.displaced.isEmpty()) {
            newModules.insert(unit.station);
        }
        if (!history.displaced.isEmpty() && !arguments.has("replacement")) {
            tellDepartures(Record(connection.store()).lastRunFor(subject), plan.file, plan.before);
        }
        for (const Problem& problem : consequencesOf(plan, history)) {
            tell(describe(problem, hex(unit.station)));
        }
    }
    ExitStatus status = Done;
    if (std::ranges::any_of(plans, [](const Plan& plan) { return hasErrors(plan.problems); })) {
        const bool partialHelps = !arguments.has("partial") && std::ranges::any_of(plans, [](const Plan& plan) {
            return !plan.unreachable.empty();
        });
        tell(partialHelps ? Text::tr("Nothing was written. For a partial write, add --partial.")
                          : Text::tr("Nothing was written."));
        status = BadUsage;
    } else if (!arguments.has("dry-run")) {
        if (std::ranges::any_of(plans, [](const Plan& plan) { return !plan.leftOut.empty(); })) {
            tell(Text::tr("To write that calibration too, add --with-calibration."));
        }
        if (std::ranges::any_of(plans, [](const Plan& plan) { return !plan.steps.empty(); })) {
            confirm(Text::tr("The new values act on the machine at once. Write them?"), arguments.has("yes"));
        } else if (rebinds && inputIsTerminal()) {
            confirm(Text::tr("No value changes, but the logbook does. Go ahead?"), arguments.has("yes"));
        }
        catchInterrupts();
        for (std::size_t i = 0; i < plans.size(); ++i) {
            const int station = plans[i].device.identity.station;
            const CommitResult result = commitOne(connection, plans[i], std::move(devices[i]));
            const QString line = hex(station) + ": " + result.message.str();
            if (result.succeeded() && !arguments.json()) {
                print(line);
            } else {
                tell(line);
            }
            if (!result.backupPath.isEmpty()) {
                tell(Text::tr("Backup: %1").arg(result.backupPath));
            }
            if (result.outcome == Outcome::PartlyWritten) {
                tell(connection.recoveryAdvice(station));
            }
            if (result.succeeded() && newModules.contains(station)) {
                tellWhatIsLeft(connection, plans[i].device, result.values.value_or(ParameterSet()));
            }
            reports[i]["outcome"] = outcomeName(result.outcome);
            reports[i]["complete"] = result.succeeded() && result.complete;
            reports[i]["backup"] = result.backupPath;
            status = std::max(status, exitStatusAfter(result));
        }
    }
    QJsonArray json;
    std::ranges::copy(reports, std::back_inserter(json));
    if (std::ranges::any_of(plans, [](const Plan& plan) { return !plan.unreachable.empty(); })) {
        tell(Text::tr("To list the values that you still have to enter in R7CFG, run r7ctl checklist."));
    }
    if (arguments.json()) {
        printJson(json);
    }
    return status;
}

ExitStatus runWrite(const Arguments& arguments) {
    const std::vector<ProjectEntry> entries = loadProject(arguments.operands);
    if (arguments.has("station") && entries.size() > 1) {
        throw Error(ErrorCode::Usage, Text::tr("--station goes with a single file."));
    }
    Connection connection(arguments);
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
    Connection connection(arguments);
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
