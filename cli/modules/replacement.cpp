#include "cli/modules/replacement.h"

#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/status/status.h"

namespace r7::cli {
namespace {

std::optional<Backup> choosePredecessor(const BackupStore& store, const DeviceInfo& device) {
    const auto [candidates, certain] = store.predecessors(device.identity, device.link);
    if (certain || candidates.empty()) {
        return certain;
    }

    tell(Text::tr("It is not certain which module this one replaces. These modules have been at station %1:")
             .arg(hex(device.identity.station)));
    int number = 0;
    for (const Backup& backup : candidates) {
        tell(QString("  %1  %2  %3  %4\n     %5")
                 .arg(QString::number(++number), originOf(backup).str(), timeText(backup.time),
                      backup.file.name.simplified(), backup.path));
    }

    const auto answer = prompt(Text::tr("Which one (1 to %1)?").arg(number));
    if (!answer) {
        throw Error(ErrorCode::Usage, Text::tr("Nothing was written. Name the machine's folder with --file, or the "
                                               "right backup: r7ctl restore BACKUP."));
    }
    return candidates.at(parseInteger("--replacement", *answer, 1, number) - 1);
}

/// Without --file, the backups tell the old module, and the new one takes its place in its machine.
std::optional<LastRun> runByBackups(CommandLink& connection, const DeviceInfo& device) {
    const Identity& unit = device.identity;
    const std::optional<Backup> backup = choosePredecessor(connection.storeFor(unit), device);
    if (!backup) {
        return std::nullopt;
    }

    const Record record(connection.store());
    Identity old = unitOf(backup->file);
    old.simulated = backup->simulated;
    old.simulator = unit.simulator;
    const bool hasFile = !connection.namedFor(unit).path.isEmpty();
    if (const QString path = hasFile || unit.simulated ? QString() : connection.store().fileOf(old); !path.isEmpty()) {
        connection.workFrom({inspectParameterFile(path).file, path, unit, connection.address().place()});
        return record.lastRunFor(connection.namedFor(unit));
    }
    return record.lastRunOf(old).value_or(LastRun{backup->file, backup->time});
}

void tellHowToAgree(const Subject& subject, const ParameterSet& departures) {
    QStringList assignments;
    for (const auto& [key, value] : departures) {
        assignments << '"' + key + '=' + formatValue(subject.file.model->parameter(key), value).remove(' ') + '"';
    }
    if (!assignments.isEmpty()) {
        tell(Text::tr("The checklist and the status go by the file. To give it those values too: %1")
                 .arg("r7ctl set \"" + subject.path + "\" " + assignments.join(' ')));
    }
}

} // namespace

Plan planReplacement(CommandLink& connection, Device& device, WriteOptions options) {
    const DeviceInfo& info = device.info();
    std::optional<LastRun> run = Record(connection.store()).lastRunFor(connection.namedFor(info.identity));
    if (!run) {
        run = runByBackups(connection, info);
    }
    if (!run) {
        const Text advice = connection.namedFor(info.identity).path.isEmpty()
                                ? Text::tr("Name the machine's folder with --file, or write the station's file.")
                                : Text::tr("Write the station's file instead.");
        throw Error(
            ErrorCode::Usage,
            sentences({Text::tr("Nothing is known of a module before %1.").arg(describe(info.identity)), advice}));
    }
    tell(Text::tr("Using what the machine last ran with: the values of serial %1, last worked on at %2.")
             .arg(run->file.serial, timeText(run->time)));

    const Subject subject = connection.namedFor(info.identity);
    const ParameterSet held = readModule(device);
    if (!subject.path.isEmpty()) {
        tellDepartures(run, subject.file, held);
        tellHowToAgree(subject, departuresOf(*run, subject.file, held));
    }

    // The file has the word on what the logbook does not know.
    ParameterFile file = subject.path.isEmpty() ? run->file : subject.file;
    file.station = info.identity.station;
    file.serial = subject.path.isEmpty() ? run->file.serial : QString();
    file.values = merged(file.values, run->file.values);
    options.foreign = run->own + foreignKeys(file, Record(connection.store()).historyOf(subject));
    options.partial = true;
    return makePlan(info, held, file, options);
}

void tellDepartures(const std::optional<LastRun>& run, const ParameterFile& file, const ParameterSet& held) {
    const ParameterSet departures = run ? departuresOf(*run, file, held) : ParameterSet();
    if (departures.empty()) {
        return;
    }

    tell(Text::tr("The file differs from what the machine last ran with:"));
    for (const auto& [key, ran] : departures) {
        const Descriptor& setting = file.model->parameter(key);
        const std::optional<Value> own = valueOf(file.values, key);
        tell("  " +
             Text::tr("%1: the machine ran with %2, and the file has %3")
                 .arg(key, formatValue(setting, ran), own ? Text(formatValue(setting, *own)) : Text::tr("no value"))
                 .str());
    }
}

void tellWhatIsLeft(CommandLink& connection, const DeviceInfo& device, const ParameterSet& held) {
    const Subject subject = connection.namedFor(device.identity);
    const StationStatus status =
        statusOf(subject.file, held, device.reach, Record(connection.store()).historyOf(subject));
    if (subject.path.isEmpty() || status.isFinished) {
        return;
    }

    tell(Text::tr("Left to do at station %1:").arg(hex(subject.file.station)));
    for (const Text& job : status.todo) {
        tell("  " + job.str());
    }
}

} // namespace r7::cli
