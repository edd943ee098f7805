#include "cli/link/command_link.h"

#include "cli/link/stated_settings.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"
#include "core/machine/folder.h"
#include "core/machine/record.h"
#include "core/operate/hold.h"
#include "core/report/report.h"
#include "core/write/commit.h"
#include "transport/open_link.h"

#include <QFileInfo>

namespace r7::cli {

namespace {

std::optional<int> stationToMatch(const Arguments& arguments, const LinkAddress& address, int station) {
    const bool single = expandFolders(arguments.values("file")).size() <= 1;
    return single && (arguments.has("station") || address.scheme != Scheme::M3) ? std::nullopt : std::optional(station);
}

std::vector<ParameterFile> namedFiles(const Arguments& arguments) {
    std::vector<ParameterFile> files;
    for (const ProjectEntry& entry : loadProject(namedPaths(arguments))) {
        files.push_back(entry.parsed.file);
    }
    return files;
}

} // namespace

LinkSettings linkSettings(const Arguments& arguments) {
    LinkSettings settings{.timeout = std::chrono::milliseconds(arguments.integer("timeout", 1000, 1, 600'000)),
                          .stopping = interrupted};
    if (arguments.has("trace")) {
        settings.trace = [](const LogEntry& entry) { tell(entry.line()); };
    }
    return settings;
}

ParameterFile CommandLink::fileFor(const Identity& unit) const {
    return subjectFor(unit).file;
}

Subject CommandLink::subjectFor(const Identity& unit) const {
    Subject subject = statedFile(arguments_, *unit.model, stationToMatch(arguments_, address_, unit.station))
                          .value_or(Subject{.file = {.model = unit.model, .station = unit.station}});
    if (arguments_.has("into")) {
        // It is the file that will describe this module, so its word goes before that of --file.
        ParameterFile target = loadParameterFile(arguments_.value("into")).file;
        requireModel(unit, *target.model);
        target.values = merged(subject.file.values, target.values);
        target.units.merge(subject.file.units);
        target.use = target.use.isEmpty() ? subject.file.use : target.use;
        subject = {target, arguments_.value("into")};
    }
    subject.unit = unit;
    return subject;
}

CommandLink::CommandLink(const Arguments& arguments, Purpose purpose)
    : arguments_(arguments), address_(parseLink(arguments.has("link") ? arguments.value("link") : "sim:")) {
    if (address_.watchesFiles()) {
        address_.watch(namedFiles(arguments));
    }
    for (const auto& [station, watched] : address_.watched) {
        tell(Text("%1: %2").arg(hex(station), conversionOf(watched.registers)));
    }
    if (address_.style != RegisterAddress::Style::Protocol) {
        tell(conversionOf({address_.holding, address_.firstRegister, address_.style}));
    }

    LinkSettings settings = linkSettings(arguments);
    settings.stopping = [this] { return interrupted() || monotonicNow() >= hurryFrom_; };
    settings.watchOnly = purpose == Purpose::Watch;
    link_ = openLink(address_, settings);
}

int CommandLink::station() {
    if (arguments_.has("station")) {
        return parseStation(arguments_.value("station"));
    }
    const std::vector<int> stations = retrying([this] { return link_->stations(); });
    if (stations.size() == 1) {
        return stations.front();
    }
    QStringList names;
    for (const int each : stations) {
        names << hex(each);
    }
    throw Error(ErrorCode::Usage,
                Text::tr("Choose a station with --station. This connection has: %1.").arg(names.join(", ")));
}

Text CommandLink::recoveryAdvice(int station) const {
    const QString command = "r7ctl restore --link \"" + address_.text + "\" --station " + hex(station);
    return Text::tr("To restore the old values: %1\nTo finish the write: %1 --finish").arg(command);
}

void CommandLink::noteRead(const DeviceInfo& device, const ParameterSet& values, const QString& path) {
    tellIfAny(Record(store_).noteVisit(path, device, values));
}

bool CommandLink::lacks(int station) {
    const std::vector<int> stations = retrying([this] { return link_->stations(); });
    return !address_.listsWholeMachine() && std::ranges::count(stations, station) == 0;
}

void CommandLink::mentionState(const Identity& unit) {
    if (unit.simulated && !std::exchange(saidSimulated_, true)) {
        tell(Text::tr("Simulated connection: no real module is involved."));
    }
    if (unit.model == nullptr) {
        return;
    }
    try {
        if (const auto pending = storeFor(unit).pending(unit)) {
            tell(describe(*pending).str() + '\n' + recoveryAdvice(unit.station).str());
        }
    } catch (const Error& error) {
        tell(error.text()); // reading must stay possible; a write meets the same error again
    }
    mentionForced(unit);
}

void CommandLink::mentionForced(const Identity& unit) {
    const Identity known = unit.serial.isEmpty() ? Record(store_).unitFor(namedFor(unit)) : unit;
    const QString link = address_.scheme == Scheme::Watch ? "m3://HOST" : address_.text;
    for (const ForcedOutput& output : forcedOutputs(store_, known)) {
        tell(describe(output, unit.station));
        tell(Text::tr("To cancel it: %1")
                 .arg(QString("r7ctl do %1 --channel %2 --station %3 --link \"%4\"")
                          .arg(output.action->releasedBy, QString::number(output.channel), hex(unit.station), link)));
    }
}

void CommandLink::mentionUnfiled() {
    const QStringList paths = namedPaths(arguments_);
    const auto isFolder = [](const QString& path) { return QFileInfo(path).isDir(); };
    if (!address_.listsWholeMachine() || std::ranges::none_of(paths, isFolder)) {
        return;
    }

    std::vector<int> stations = retrying([this] { return link_->stations(); });
    for (const ProjectEntry& entry : inspectProject(paths)) {
        std::erase(stations, entry.parsed.file.station);
    }
    for (const int station : stations) {
        try {
            const Identity unit = retrying([&] { return link_->open(station); })->info().identity;
            tellIfAny(unit.model != nullptr ? Text::tr("Warning: %1").arg(unfiledNotice(unit)) : Text());
        } catch (const Error& error) {
            if (!isOfOneStation(error)) {
                throw;
            }
            tell(Text::tr("Warning: %1")
                     .arg(Text::tr("Station %1 has no file, and does not answer.").arg(hex(station))));
        }
    }
}

Subject CommandLink::namedFor(const Identity& unit) {
    if (const auto chosen = chosen_.find(unit.station); chosen != chosen_.end()) {
        return chosen->second;
    }
    if (!named_) {
        named_ = inspectProject(namedPaths(arguments_));
    }
    for (const auto& [path, parsed] : *named_) {
        const ParameterFile& file = parsed.file;
        if (file.model != nullptr && file.model->deviceCode == unit.deviceCode && file.station == unit.station) {
            return {file, path, unit, address_.place()};
        }
    }
    return {{.model = unit.model, .station = unit.station}, {}, unit, address_.place()};
}

void CommandLink::cancelAbandoned(Device& device) {
    if (!arguments_.has("dry-run")) {
        tellIfAny(r7::cancelAbandoned(device, store_));
    }
}

bool CommandLink::tellsStation(const DeviceInfo& device) const {
    if (address_.scheme == Scheme::Jack) {
        return device.profile.jack && device.profile.jack->stationAddress;
    }
    return address_.scheme != Scheme::Watch || address_.watchesFiles();
}

/// Whether the named file's logbook and the module do not simply belong together.
bool CommandLink::isInDoubt(const Identity& unit) {
    Subject subject = namedFor(unit);
    if (subject.path.isEmpty() || unit.simulated || unit.serial.isEmpty()) {
        return false;
    }

    subject.unit.reset();
    const QString known = Record(store_).unitFor(subject).serial;
    return questionAbout(store_, subject.path) ||
           (known != unit.serial && (!known.isEmpty() || !store_.fileOf(unit).isEmpty()));
}

/// In doubt, one module must not decide which machine this is: it may have been borrowed.
void CommandLink::meet(const Identity& unit) {
    if (!hasScanned_ && address_.listsWholeMachine() && unit.model != nullptr && isInDoubt(unit)) {
        hasScanned_ = true;
        for (const ScanEntry& entry : scan(*link_)) {
            met_[entry.info.identity.station] = entry.info.identity;
        }
    }
    met_[unit.station] = unit;

    std::vector<Identity> units;
    units.reserve(met_.size());
    for (const auto& [station, each] : met_) {
        units.push_back(each);
    }
    store_ = store_.among(units);
}

void CommandLink::mentionIfNew(const Identity& unit) {
    if (unit.model == nullptr || arguments_.has("replacement") || !isInDoubt(unit)) {
        return;
    }

    const Subject subject = namedFor(unit);
    const History history = Record(store_).historyOf(subject);
    if (history.displaced.isEmpty() || history.isAmongStrangers) {
        return;
    }
    tell(newModuleText(history));
    tell(Text::tr("To give it what the machine last ran with: %1")
             .arg(QString(R"(r7ctl restore --replacement --file "%1" --station %2 --link "%3")")
                      .arg(subject.path, hex(unit.station), address_.text)));
}

std::unique_ptr<Device> CommandLink::open(int station) {
    std::unique_ptr<Device> device = openModule(*link_, station);
    meet(device->info().identity);
    mentionState(device->info().identity);
    mentionIfNew(device->info().identity);
    if (!device->info().doubt.isEmpty()) {
        tell(Text::tr("Warning: %1").arg(device->info().doubt));
    }
    return device;
}

ParameterSet CommandLink::statedFor(const Model& model) const {
    return merged(address_.stated, flaggedSettings(arguments_, model));
}

void CommandLink::mentionLayout(const Identity& unit, const ParameterSet& known) const {
    if (const Text assumed = layoutAssumption(*unit.model, known); !assumed.isEmpty()) {
        tell(Text::tr("Station %1: %2 Give them with --file, --data-type or --counter.")
                 .arg(hex(unit.station), assumed));
    }
}

ParameterSet CommandLink::knownSettings(Device& device) {
    const Identity& unit = device.info().identity;
    KnownSettings settings{.stated = statedFor(*unit.model), .file = fileFor(unit).values};
    settings.read = read_[unit.station] = readModule(device);

    ParameterSet known = settings.values(*unit.model);
    mentionLayout(unit, known);
    return known;
}

Situation CommandLink::survey(Device& device) {
    const Identity& unit = device.info().identity;
    Subject subject = subjectFor(unit);
    if (subject.file.station != unit.station && tellsStation(device.info())) {
        subject.path.clear(); // a file that stands in for another station's must not take on this unit's record
    }

    Text warning;
    Situation situation = r7::survey(device, subject, statedFor(*unit.model), store_, warning);
    tellIfAny(warning);
    workFrom(situation.subject);
    if (situation.history.question) {
        tell(Text::tr("The folder's logbook is not known to be about this module. Noting a result makes the folder a "
                      "new machine."));
    }
    if (subject.path.isEmpty() && subject.file.values.empty()) {
        situation.lacked << "file";
    }
    if (!arguments_.has("into")) {
        situation.lacked << "into";
    }
    mentionLayout(unit, situation.known());
    return situation;
}

} // namespace r7::cli
