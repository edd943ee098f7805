#include "core/machine/record.h"

#include "core/legacy/sheets.h"
#include "core/machine/module_past.h"
#include "core/machine/pending_write.h"
#include "core/machine/rehearsals.h"
#include "core/machine/surprises.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/past.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7 {
namespace {

Proofs provenFor(const StationLog& log) {
    return log.unit().simulated ? rehearsedProofs(log) : provenIn(log.post().entries(), log.unit().serial);
}

Proofs proofsOfReading(const DeviceInfo& device, const ParameterSet& values) {
    const QDateTime now = QDateTime::currentDateTimeUtc();
    Proofs proofs;
    for (const auto& [key, value] : values) {
        proofs[key] = {.value = value,
                       .time = now,
                       .link = device.link,
                       .resolution = reachOf(device.reach, key).resolution,
                       .simulated = device.identity.simulated,
                       .simulator = device.identity.simulator};
    }
    return proofs;
}

/// What a reading changes among the `known` proofs, as facts; empty if nothing.
QJsonObject newsIn(const Model& model, Proofs read, Proofs known, const Surprises& surprises) {
    QJsonArray withdrawn;
    std::erase_if(known, [&](const auto& entry) {
        const bool isVoid = surprises.voids(entry.second);
        const auto now = read.find(entry.first);
        if (isVoid || (now != read.end() && checkValue(model.parameter(entry.first), now->second.value))) {
            withdrawn << entry.first;
        }
        return isVoid;
    });
    std::erase_if(read, [&known](const auto& entry) {
        const auto old = known.find(entry.first);
        return old != known.end() && !old->second.byHand && old->second.resolution <= entry.second.resolution &&
               agree(old->second, entry.second);
    });

    if (!surprises.alarm.isEmpty()) {
        withdrawn = everyKeyOf(model); // also those of other logbooks, and of other PCs
    }

    QJsonObject facts;
    if (const QJsonObject proofs = proofsToJson(model, read); !proofs.isEmpty()) {
        facts["proofs"] = proofs;
    }
    if (!withdrawn.isEmpty()) {
        facts["withdrawn"] = withdrawn;
    }
    return facts;
}

/// A file that cannot be read is taken to be the unit's.
Subject subjectAt(const QString& path, const Identity& unit) {
    ParameterFile file = path.isEmpty() ? ParameterFile() : inspectParameterFile(path).file;
    if (file.model == nullptr) {
        file = {.model = unit.model, .station = unit.station};
    }
    return {file, path, unit};
}

void addPast(History& history, const StationLog& log) {
    if (log.unit().simulated) {
        addRehearsal(history, log);
        return;
    }

    const StationEntries station = log.post().entries();
    const QString& serial = log.unit().serial;
    history.question = log.question();
    history.foreign = inheritedIn(station);
    if (serial.isEmpty() && !log.post().isOfMachine()) {
        return; // every machine's station of this number shares that logbook
    }
    history.proofs = provenIn(station, serial);
    history.journal = journalIn(station, serial);
    history.gaps = gapsIn(station);
    history.acceptances = acceptancesIn(station);
    history.displaced = log.displaced();
    history.isAmongStrangers = log.likeness().same == 0 && log.likeness().other > 0;
    history.isReplacement = !occupantOf(station).before(serial).isEmpty();
    history.replaced = history.isReplacement ? replacementIn(station, serial) : std::nullopt;
}

} // namespace

Text Record::noteRead(const DeviceInfo& device, const ParameterSet& values, const ParameterSet& file) const {
    return takeReading(device, values, &file);
}

Text Record::noteRead(const DeviceInfo& device, const ParameterSet& values, bool afterWrite) const {
    const ParameterSet noFile;
    return takeReading(device, values, afterWrite ? nullptr : &noFile);
}

/// `file` is null after our own write.
Text Record::takeReading(const DeviceInfo& device, const ParameterSet& values, const ParameterSet* file) const {
    const Identity& unit = device.identity;
    if (unit.serial.isEmpty() || values.empty()) {
        return {};
    }

    Surprises surprises;
    const Text unsaved = warningOf([&] {
        const StationLog log = store_.logOf(unit, Intent::Look);
        const Proofs read = proofsOfReading(device, values);
        const Proofs known = provenFor(log);
        if (file != nullptr) {
            surprises = surprisesIn(read, known, *file, unit, store_);
        }

        History rehearsal; // a simulator's reading also overrules the ticks that were made without a connection
        if (unit.simulated) {
            addRehearsal(rehearsal, log);
        }
        const QJsonObject facts = newsIn(*log.post().model, read, unit.simulated ? rehearsal.proofs : known, surprises);
        if (!surprises.values.empty()) {
            addLine(log,
                    {.event = journal::read, .verified = surprises.values, .isUnexplained = !surprises.alarm.isEmpty()},
                    facts);
        } else if (!facts.isEmpty()) {
            log.add(logged::verified, facts);
        }
    });
    return sentences({surprises.alarm, unsaved});
}

Text Record::noteUnit(const QString& path, const Identity& unit) const {
    if (unit.model == nullptr || path.isEmpty()) {
        return {};
    }
    return noteVisit(path, {.identity = unit}, {}, {});
}

Text Record::noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values) const {
    return noteVisit(path, device, values, subjectAt(path, device.identity).file.values);
}

Text Record::noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values,
                       const ParameterSet& file) const {
    Subject subject = subjectAt(path, device.identity);
    subject.link = device.link;
    if (values.empty() || device.identity.serial.isEmpty()) {
        return path.isEmpty() ? Text() : warningOf([&] { store_.logOf(subject, Intent::Look); });
    }
    return Record(store_.at(subject)).noteRead(device, values, file);
}

Text Record::forget(const Identity& unit, const QStringList& keys) const {
    if (keys.isEmpty()) {
        return {};
    }
    return warningOf([&] {
        store_.logOf(unit, Intent::Act).add(logged::verified, {{"withdrawn", QJsonArray::fromStringList(keys)}});
    });
}

Identity Record::unitFor(const Subject& subject) const {
    try {
        return store_.logOf(subject, Intent::Ask).unit();
    } catch (const Error&) {
        return subject.unit.value_or(unitOf(subject.file));
    }
}

void Record::tick(const Subject& subject, const QStringList& keys, bool entered) const {
    if (unitFor(subject).serial.isEmpty() && subject.path.isEmpty()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Save the file first. The ticks are kept with the file until its module is identified."));
    }
    if (keys.isEmpty()) {
        return;
    }

    const StationLog log = store_.logOf(subject, Intent::Act);
    const Identity& unit = log.unit();
    if (!entered) {
        const QJsonObject facts{{"withdrawn", QJsonArray::fromStringList(keys)}};
        log.add(logged::verified, facts);
        if (unit.simulated && !pickedFrom(valuesIn(historyOf(subject).proofs), keys).empty()) {
            store_.logOf(Subject{subject.file, subject.path}, Intent::Act).add(logged::verified, facts);
        }
        return;
    }

    const QDateTime now = QDateTime::currentDateTimeUtc();
    const ParameterSet earlier = valuesIn(historyOf(subject).proofs);
    ParameterSet news;
    Proofs proofs;
    for (const auto& [key, value] : pickedFrom(subject.file.values, keys)) {
        proofs[key] = {
            .value = value, .time = now, .byHand = true, .simulated = unit.simulated, .simulator = unit.simulator};
        if (valueOf(earlier, key) != value) {
            news[key] = value;
        }
    }

    const QJsonObject facts{{"proofs", proofsToJson(*log.post().model, proofs)}};
    if (news.empty()) {
        log.add(logged::verified, facts, now);
    } else {
        addLine(log, {.time = now, .event = journal::entered, .verified = news}, facts);
    }
}

Text Record::note(const Subject& subject, JournalEntry entry) const {
    Subject noted = subject;
    if (entry.simulated && !unitFor(subject).simulated) {
        noted.unit = unitFor(subject);
        noted.unit->simulated = true;
    }
    return warningOf([&] { addLine(store_.logOf(noted, Intent::Act), std::move(entry)); });
}

std::vector<JournalEntry> Record::journalFor(const Subject& subject) const {
    const StationLog log = store_.logOf(subject, Intent::Ask);
    const bool isIdentified = subject.unit && !subject.unit->serial.isEmpty();

    std::vector<JournalEntry> journal;
    if (const Post& post = log.filePost() ? *log.filePost() : log.post(); !log.unit().simulated || log.filePost()) {
        const StationEntries station = post.entries();
        const QString serial = log.filePost() ? occupantOf(station).serial : log.unit().serial;
        if (post.isOfMachine() || !serial.isEmpty()) {
            journal = journalIn(station, serial);
        }
    }
    if (!isIdentified || log.unit().simulated) {
        journal = withRehearsals(log, journal);
    }

    if (subject.unit && log.unit().serial.isEmpty()) {
        StationEntries unfiled = modulePost(store_.laptop(), log.unit(), Listing::IfChanged).entries();
        std::erase_if(unfiled.entries, [](const Logged& logged) { return logged->facts.contains("key"); });
        std::vector<JournalEntry> unsure = journalIn(unfiled, {});
        for (JournalEntry& line : unsure) {
            line.isUnsure = true;
        }
        journal = interleaved(unsure, journal);
    }
    return journal;
}

Proofs Record::proofsFor(const Subject& subject) const {
    const History history = historyOf(subject);
    Proofs proofs = history.trouble.isEmpty() ? history.proofs : Proofs();

    // The first sheets held what simulators had verified too.
    if (subject.path.isEmpty() && !subject.unit) {
        Proofs old = proofsIn(loadJson(store_.pathOf(history.unit, "record")), *subject.file.model);
        std::erase_if(old, [](const auto& entry) { return !entry.second.simulated; });
        proofs.merge(old);
    }
    return proofs;
}

History Record::historyOf(const Subject& subject) const {
    History history{.unit = subject.unit.value_or(unitOf(subject.file))};
    history.today = QDate::currentDate();
    OpenNotes notes;
    try {
        const StationLog log = store_.logOf(subject, Intent::Ask);
        history.unit = log.unit();
        notes = notesIn(log);
        addPast(history, log);
    } catch (const Error& error) {
        history.trouble = error.text();
    }

    history.forced = forcedOutputs(store_, history.unit, notes);
    try {
        if (const auto pending = pendingWriteIn(store_.at(subject), history.unit, notes)) {
            history.interrupted.emplace();
            for (const auto& [key, value] : pending->target.values) {
                *history.interrupted << key;
                history.proofs.erase(key);
            }
        }
    } catch (const Error& error) {
        history.trouble = error.text();
        history.proofs.clear();
    }
    return history;
}

std::optional<LastRun> Record::lastRunFor(const Subject& subject) const {
    const StationLog log = store_.logOf(subject, Intent::Ask);
    const StationEntries station = log.post().entries();
    if (!replacementIn(station, log.unit().serial)) {
        return std::nullopt;
    }
    return lastRunIn(station, lastWorkedOn(station, log.unit().serial));
}

std::optional<LastRun> Record::lastRunOf(const Identity& unit) const {
    const Subject subject{.file = {.model = unit.model, .station = unit.station}, .unit = unit};
    return lastRunIn(store_.logOf(subject, Intent::Ask).post().entries(), unit.serial);
}

void Record::saveFile(const QString& path, const QString& text, Saving saving) const {
    const auto quietly = [](const std::function<void()>& noting) {
        if (const Text warning = warningOf(noting); !warning.isEmpty()) {
            qWarning("%s", qUtf8Printable(warning.str())); // the file itself can be saved
        }
    };

    // What an earlier release has kept is tied to the file that is about to be replaced.
    if (QFileInfo::exists(store_.root() + "/files") && QFileInfo(path).isFile()) {
        if (const ParameterFile old = inspectParameterFile(path).file; old.model != nullptr) {
            quietly([&] { store_.logOf(Subject{old, path}, Intent::Look); });
        }
    }
    writeFile(path, text.toUtf8());

    const ParameterFile file = saving == Saving::NewFile ? parseParameterFile(text).file : ParameterFile();
    if (file.model == nullptr) {
        return;
    }
    quietly([&] {
        const StationLog log = store_.logOf(Subject{file, path}, Intent::Look);
        const Post& post = log.post();
        if (post.isOfMachine() && occupantOf(post.entries()).serial.isEmpty() && hasActs(post)) {
            post.add({.event = logged::left});
        }
    });
}

} // namespace r7
