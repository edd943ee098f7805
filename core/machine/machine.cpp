#include "core/machine/machine.h"

#include "core/platform/author.h"
#include "core/platform/file_identity.h"
#include "core/platform/json_file.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"

#include <QDir>
#include <QJsonArray>
#include <QUuid>

namespace r7 {
namespace {

constexpr int placeFormat = 1;

QString placeNote(const Laptop& laptop, const QString& folder) {
    return laptop.root() + "/places/" + digestOf(folder.toUtf8()) + ".json";
}

QString machineNote(const Laptop& laptop, const QString& id) {
    return laptop.folderOfMachine(id) + ".json";
}

void saveIfChanged(const QString& path, QJsonObject json) {
    json["format"] = placeFormat;
    if (loadJson(path) != json) {
        saveJson(path, json);
    }
}

QJsonArray arrayOf(const std::set<QString>& ids) {
    return QJsonArray::fromStringList(QStringList(ids.begin(), ids.end()));
}

LogbookCopy& folderCopy(Laptop& laptop, const QString& folder, Listing listing) {
    LogbookCopy& copy = *laptop.copyAt(folder + '/' + logbookFolderName);
    copy.refresh(listing);
    return copy;
}

using Serials = std::map<int, std::set<QString>>; // by station

/// Those of every machine, if `id` is empty.
Serials serialsIn(const LogbookCopy& copy, const QString& id = {}) {
    Serials serials;
    for (const LogbookFilePtr& file : copy.files()) {
        if (!file->entry.serial.isEmpty() && (id.isEmpty() || file->entry.machine == id)) {
            serials[file->entry.station].insert(file->entry.serial);
        }
    }
    return serials;
}

Likeness likenessWith(Laptop& laptop, const QString& known, const Serials& serials) {
    LogbookCopy& own = *laptop.copyAt(laptop.folderOfMachine(known));
    own.refresh(Listing::IfChanged);

    Likeness likeness;
    for (const auto& [station, ours] : serialsIn(own)) {
        if (const auto theirs = serials.find(station); theirs != serials.end()) {
            const auto isShared = [&theirs](const QString& serial) { return theirs->second.contains(serial); };
            ++(std::ranges::any_of(ours, isShared) ? likeness.same : likeness.other);
        }
    }
    return likeness;
}

bool holds(Laptop& laptop, const QString& folder, const QString& id) {
    if (!QFileInfo(folder).isDir()) {
        return false;
    }
    const std::set<QString>& ids = folderCopy(laptop, folder, Listing::IfChanged).machines();
    return std::ranges::any_of(ids, [&](const QString& each) { return knownId(laptop, each) == id; });
}

/// The folder has no entries, though this PC has known a machine there.
void judgeEmptied(Laptop& laptop, Machine& machine, const QString& known, const QJsonObject& place) {
    const QString identity = fileIdentity(machine.folder);
    const bool isSameFolder = !place.contains("identity") || identity.isEmpty() || place["identity"] == identity;
    const QString last = loadJson(machineNote(laptop, known))["place"].toString();
    if (isSameFolder || last == machine.folder) {
        machine.id = known;
        machine.state = isSameFolder ? Machine::State::Known : Machine::State::Undecided;
        machine.original = isSameFolder ? QString() : machine.folder;
    }
}

/// This PC has not known the folder's logbook at this place.
void judgeArrival(Laptop& laptop, Machine& machine, const LogbookCopy& copy) {
    for (const QString& id : machine.ids) {
        if (machine.id.isEmpty()) {
            machine.id = knownId(laptop, id);
        }
    }
    if (machine.id.isEmpty()) {
        machine.id = *machine.ids.begin();
        machine.state = serialsIn(copy).empty() ? Machine::State::Undecided : Machine::State::Known;
        return;
    }

    machine.original = loadJson(machineNote(laptop, machine.id))["place"].toString();
    const bool isCopy = machine.original != machine.folder && holds(laptop, machine.original, machine.id);
    machine.state = isCopy ? Machine::State::Undecided : Machine::State::Known;
}

/// Another machine's folder may have been unpacked over this one.
void ignoreStrangers(Laptop& laptop, Machine& machine, const LogbookCopy& copy) {
    if (machine.ids.size() < 2 || knownId(laptop, machine.id).isEmpty()) {
        return;
    }

    for (const QString& id : std::set(machine.ids)) {
        const bool isOwn = knownId(laptop, id) == machine.id;
        const Likeness likeness = isOwn ? Likeness() : likenessWith(laptop, machine.id, serialsIn(copy, id));
        if (likeness.other > likeness.same) {
            machine.ids.erase(id);
            machine.ignored.insert(id);
        }
    }
}

void mergeAlias(Laptop& laptop, const QString& alias, const QString& id) {
    const QString former = knownId(laptop, alias);
    if (!former.isEmpty()) {
        LogbookCopy& theirs = *laptop.copyAt(laptop.folderOfMachine(former));
        theirs.refresh(Listing::Always);
        for (const LogbookFilePtr& file : theirs.files()) {
            if (file->isIntact()) {
                laptop.copyAt(laptop.folderOfMachine(id))->put(file, LogbookCopy::Flush::Now);
            }
        }
    }
    saveIfChanged(machineNote(laptop, former.isEmpty() ? alias : former), {{"same_as", id}});
}

QString asideOf(const QString& folder, const QString& id) {
    return folder + '/' + logbookFolderName + "/earlier-" + id.left(8);
}

/// The machines that the folder's own has parted from, and not joined again.
std::set<QString> partedIn(const LogbookCopy& copy) {
    std::set<std::pair<QString, QString>> partings; // the new machine, and the earlier one
    for (const char* key : {"parted", "joined"}) {
        for (const LogbookFilePtr& file : copy.general()) {
            for (const QString& id : stringsIn(file->entry.facts[key])) {
                if (key == QLatin1String("parted")) {
                    partings.emplace(file->entry.machine, id);
                } else {
                    partings.erase({file->entry.machine, id});
                }
            }
        }
    }

    std::set<QString> parted;
    for (const auto& [machine, earlier] : partings) {
        parted.insert(earlier);
    }
    return parted;
}

QString setAside(const QString& folder, const QStringList& names, const QString& id) {
    const QDir logbook(folder + '/' + logbookFolderName);
    const QString aside = asideOf(folder, id);
    makeFolder(aside);
    for (const QString& name : names) {
        QFile file(logbook.filePath(name));
        if (!file.rename(aside + '/' + name)) {
            throw writeError(aside + '/' + name, file.errorString());
        }
    }
    return aside;
}

} // namespace

QString knownId(const Laptop& laptop, const QString& id) {
    constexpr int longestChain = 16;
    QString known = id;
    for (int step = 0; step < longestChain && isMachineId(known); ++step) {
        const QJsonObject note = loadJson(machineNote(laptop, known));
        if (!note.contains("same_as")) {
            return note.isEmpty() && !QFileInfo(laptop.folderOfMachine(known)).isDir() ? QString() : known;
        }
        known = note["same_as"].toString();
    }
    return {};
}

Machine machineIn(Laptop& laptop, const QString& folder, Listing listing) {
    const LogbookCopy& copy = folderCopy(laptop, folder, listing);
    const QJsonObject place = loadJson(placeNote(laptop, folder));
    const QString known = knownId(laptop, place["machine"].toString());

    Machine machine{.folder = folder};
    machine.parted = partedIn(copy);
    if (machine.parted.contains(known) && copy.machines().contains(known)) {
        // A new machine was copied over its original, which this PC knows better.
        for (const LogbookFilePtr& file : copy.general()) {
            if (stringsIn(file->entry.facts["parted"]).contains(known)) {
                machine.ignored.insert(file->entry.machine);
            }
        }
        machine.parted.erase(known);
    }
    for (const QString& id : stringsIn(place["parted"])) {
        machine.parted.insert(id);
    }
    machine.ignored.insert(machine.parted.begin(), machine.parted.end());
    std::ranges::set_difference(copy.machines(), machine.ignored, std::inserter(machine.ids, machine.ids.end()));

    if (machine.ids.empty()) {
        if (!known.isEmpty()) {
            judgeEmptied(laptop, machine, known, place);
        }
        return machine;
    }

    const auto isKnownHere = [&](const QString& id) { return id == known || knownId(laptop, id) == known; };
    if (!known.isEmpty() &&
        (std::ranges::any_of(machine.ids, isKnownHere) || likenessWith(laptop, known, serialsIn(copy)).same > 0)) {
        machine.id = known;
        machine.state = Machine::State::Known;
    } else {
        judgeArrival(laptop, machine, copy);
    }
    ignoreStrangers(laptop, machine, copy);
    return machine;
}

Machine machineWithId(Laptop& laptop, const QString& id, Listing listing) {
    const QString known = knownId(laptop, id);
    if (known.isEmpty()) {
        return {};
    }

    const QString folder = loadJson(machineNote(laptop, known))["place"].toString();
    Machine there = folder.isEmpty() ? Machine() : machineIn(laptop, folder, listing);
    if (there.state == Machine::State::Known && there.id == known) {
        return there;
    }
    return {.state = Machine::State::Known, .id = known};
}

std::shared_ptr<Logbook> logbookOf(Laptop& laptop, const Machine& machine, Listing listing) {
    if (machine.state == Machine::State::None) {
        return std::make_shared<Logbook>();
    }
    std::shared_ptr<Logbook> logbook = laptop.machineLogbook(machine.id, machine.folder);
    logbook->refresh(listing, machine.ignored);
    return logbook;
}

void addGeneral(Laptop& laptop, const Machine& machine, const QString& event, const QJsonObject& facts) {
    const std::shared_ptr<Logbook> logbook = logbookOf(laptop, machine, Listing::Always);
    logbook->add(entryFile({.machine = machine.id,
                            .event = event,
                            .facts = facts,
                            .by = authorName(),
                            .time = loggedTime(QDateTime::currentDateTimeUtc()),
                            .after = logbook->at(0).latest()}));
}

void settle(Laptop& laptop, Machine& machine) {
    machine.state = Machine::State::Known;
    if (machine.folder.isEmpty()) {
        return;
    }

    const QString last = loadJson(machineNote(laptop, machine.id))["place"].toString();
    const bool isFirstHere = loadJson(placeNote(laptop, machine.folder))["machine"] != machine.id;
    if (isFirstHere && !last.isEmpty() && last != machine.folder && !holds(laptop, last, machine.id) &&
        loadJson(placeNote(laptop, last))["machine"] == machine.id) {
        QFile::remove(placeNote(laptop, last)); // if it stays, a new folder there is asked about
    }
    saveIfChanged(machineNote(laptop, machine.id), {{"place", machine.folder}});
    for (const QString& id : machine.ids) {
        if (id != machine.id && knownId(laptop, id) != machine.id) {
            mergeAlias(laptop, id, machine.id);
        }
    }

    logbookOf(laptop, machine, Listing::IfChanged)->synchronize();

    // Until the folder has entries of its own, only this note says whose it is.
    QJsonObject place = isFirstHere ? QJsonObject() : loadJson(placeNote(laptop, machine.folder));
    place["path"] = machine.folder;
    place["machine"] = machine.id;
    if (holds(laptop, machine.folder, machine.id)) {
        place["identity"] = fileIdentity(machine.folder);
        place.remove("parted");
    }
    saveIfChanged(placeNote(laptop, machine.folder), place);
}

QString startMachine(Laptop& laptop, Machine& machine, QJsonObject facts) {
    const QStringList names = QDir(machine.folder + '/' + logbookFolderName).entryList(QDir::Files);
    const bool hadLogbook = machine.state != Machine::State::None;
    std::set<QString> parted = machine.ids;
    parted.merge(machine.ignored);
    if (hadLogbook) {
        parted.insert(machine.id);
    }

    machine = {.state = Machine::State::Known,
               .folder = machine.folder,
               .id = QUuid::createUuid().toString(QUuid::Id128),
               .ignored = parted,
               .parted = parted};
    saveIfChanged(machineNote(laptop, machine.id), {{"place", machine.folder}});
    saveIfChanged(placeNote(laptop, machine.folder),
                  {{"path", machine.folder}, {"machine", machine.id}, {"parted", arrayOf(parted)}});
    if (!hadLogbook) {
        return {};
    }

    QString aside;
    try {
        aside = names.isEmpty() ? QString() : setAside(machine.folder, names, machine.id);
    } catch (const Error& error) {
        laptop.announce(Text::tr("The earlier logbook stays where it is, and does not count. %1").arg(error.text()));
    }
    facts["parted"] = arrayOf(parted);
    addGeneral(laptop, machine, logged::machine, facts);
    return aside;
}

bool rejoin(Laptop& laptop, const Machine& machine) {
    QJsonArray earlier;
    for (const Logged& logged : logbookOf(laptop, machine, Listing::Always)->at(0).entries()) {
        if (logged->machine == machine.id && logged->event == logged::machine) {
            earlier = logged->facts["unasked"].toBool() ? logged->facts["parted"].toArray() : QJsonArray();
        }
    }
    if (earlier.isEmpty()) {
        return false;
    }

    LogbookCopy& aside = *laptop.copyAt(asideOf(machine.folder, machine.id));
    aside.refresh(Listing::Always);
    const Likeness likeness = likenessWith(laptop, machine.id, serialsIn(aside));
    if (likeness.other > likeness.same) {
        throw Error(ErrorCode::Usage, Text::tr("%1 became a new machine when it was used on other modules than the "
                                               "earlier logbook's. Nothing was changed.")
                                          .arg(machine.folder));
    }

    LogbookCopy& copy = folderCopy(laptop, machine.folder, Listing::Always);
    for (const LogbookFilePtr& file : aside.files()) {
        copy.put(file, LogbookCopy::Flush::Now);
    }
    addGeneral(laptop, machine, logged::machine, {{"joined", earlier}});
    saveIfChanged(placeNote(laptop, machine.folder), {{"path", machine.folder}, {"machine", machine.id}});

    Machine joined = machineIn(laptop, machine.folder, Listing::Always);
    settle(laptop, joined);
    return true;
}

Likeness likenessOf(const Logbook& logbook, const std::vector<Identity>& units) {
    std::set<QString> modules;
    std::set<int> taken;
    for (const int station : logbook.stations()) {
        for (const Logged& logged : logbook.at(station).entries()) {
            if (logged->event == logged::module) {
                modules.insert(logged->model + logged->serial);
                taken.insert(station);
            }
        }
    }

    Likeness likeness;
    for (const Identity& unit : units) {
        if (unit.model == nullptr || unit.serial.isEmpty() || unit.simulated) {
            continue;
        }
        if (modules.contains(loggedName(*unit.model) + unit.serial)) {
            ++likeness.same;
        } else if (taken.contains(unit.station)) {
            ++likeness.other;
        }
    }
    return likeness;
}

} // namespace r7
