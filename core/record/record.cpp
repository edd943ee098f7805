#include "core/record/record.h"

#include "core/mechatrolink/binding.h"
#include "core/platform/text_file.h"
#include "core/record/origin.h"
#include "core/record/sheets.h"
#include "core/record/surprises.h"

#include <QFileInfo>
#include <QUuid>

#include <mutex>

namespace r7 {
namespace {

/// Sheets are read, changed and saved again, by the link's thread and by the window's keeper.
std::unique_lock<std::recursive_mutex> lockSheets() {
    static std::recursive_mutex mutex;
    return std::unique_lock(mutex);
}

Text warningOf(const std::function<void()>& noting) {
    try {
        const auto lock = lockSheets();
        noting();
        return {};
    } catch (const Error& error) {
        return Text::tr("It could not be saved for the report. %1").arg(error.text());
    }
}

void takeNewer(Proofs& proofs, const Proofs& others) {
    for (const auto& [key, proof] : others) {
        if (!proofs.contains(key) || proofs.at(key).time < proof.time) {
            proofs[key] = proof;
        }
    }
}

/// The host and port of a link, by whichever protocol; empty for any other kind.
QString addressIn(const QString& link) {
    return link.section("://", 1);
}

Identity asReal(Identity unit) {
    unit.simulated = false;
    unit.simulator.clear();
    return unit;
}

/// Whether what was kept with the file, for want of a serial number, is about this unit.
bool isAbout(const QJsonObject& sheet, const Identity& unit) {
    const QString seen = sheet[unit.simulated ? "rehearsed_with" : "serial"].toString();
    return seen.isEmpty() || seen == unit.serial;
}

} // namespace

/// Only those of the unit's own kind: real, or from this very simulator.
Proofs Record::proofsOf(const Identity& unit) const {
    Proofs proofs;
    if (QFileInfo::exists(store_.pathOf(unit, "record"))) {
        proofs = proofsIn(loadJson(store_.pathOf(unit, "record")), *unit.model);
    } else if (QFileInfo::exists(store_.pathOf(asReal(unit), "record"))) {
        proofs = proofsIn(loadJson(store_.pathOf(asReal(unit), "record")), *unit.model); // once shared with simulators
    } else if (std::vector<JournalEntry> journal = store_.journal(unit); !journal.empty()) {
        // Without a sheet, a unit has what the journal says of its last write, unless a calibration followed.
        const JournalEntry& last = journal.back();
        const ReachMap reach =
            last.verified.size() == unit.model->parameters.size() ? ReachMap() : m3::messageReach(*unit.model);
        for (const auto& [key, value] : last.event == journal::write ? last.verified : ParameterSet()) {
            proofs[key] = {value, last.time, false, {}, reachOf(reach, key).resolution, last.simulated, last.simulator};
        }
    }

    std::erase_if(proofs, [&unit](const auto& entry) {
        const Proof& proof = entry.second;
        return proof.simulated ? !isOnSimulator(unit, proof.simulator) : unit.simulated;
    });
    return proofs;
}

void Record::saveProofs(const Identity& unit, const Proofs& proofs) const {
    saveJson(store_.pathOf(unit, "record"), withProofs({{"serial", unit.serial}}, *unit.model, proofs));
}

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

    const QDateTime now = QDateTime::currentDateTimeUtc();
    Proofs read;
    for (const auto& [key, value] : values) {
        read[key] = {.value = value,
                     .time = now,
                     .link = device.link,
                     .resolution = reachOf(device.reach, key).resolution,
                     .simulated = unit.simulated,
                     .simulator = unit.simulator};
    }

    Text news;
    Text unnoted;
    const Text unsaved = warningOf([&] {
        Proofs proofs = proofsOf(unit);
        if (const Surprises found = file != nullptr ? surprisesIn(read, proofs, *file, unit, store_) : Surprises();
            !found.values.empty()) {
            news = found.alarm;
            unnoted = store_.note(unit, {.time = now,
                                         .event = journal::read,
                                         .simulated = unit.simulated,
                                         .verified = found.values,
                                         .isUnexplained = !news.isEmpty()});
            if (!unnoted.isEmpty()) {
                return; // the record must go on contradicting the module until that is in the journal
            }
            std::erase_if(proofs, [&found](const auto& entry) { return found.voids(entry.second); });
        }

        for (const auto& [key, proof] : read) {
            const auto old = proofs.find(key);
            if (old == proofs.end() || old->second.byHand || old->second.resolution >= proof.resolution ||
                !agree(old->second, proof)) {
                proofs[key] = proof;
            }
        }
        saveProofs(unit, proofs);
    });
    return sentences({news, unsaved.isEmpty() ? unnoted : unsaved});
}

void Record::bind(const QString& path, const Identity& unit) const {
    if (unit.serial.isEmpty() || !QFileInfo(path).isFile()) {
        return;
    }
    const FileSheets sheets(store_);
    QJsonObject sheet = sheets.load(path);
    const QJsonObject was = sheet;

    if (unit.simulated) {
        if (isAbout(sheet, unit)) {
            sheet["rehearsed_with"] = unit.serial;
        }
        if (!addressIn(unit.simulator).isEmpty()) {
            sheet["simulator"] = QJsonObject{{"link", unit.simulator}, {"serial", unit.serial}};
        }
        if (sheet != was) {
            sheets.save(path, sheet);
        }
        return;
    }

    if (!isAbout(sheet, unit)) {
        sheet["replaces"] = sheet["serial"].toString();
        sheet["key"] =
            QUuid::createUuid().toString(QUuid::Id128); // what journals have under the old one was the old unit's
    } else if (const Proofs ticks = proofsIn(sheet, *unit.model); !ticks.empty()) {
        // Ticks from before any unit was seen belong to the first one.
        Proofs proofs = proofsOf(unit);
        takeNewer(proofs, ticks);
        saveProofs(unit, proofs);
    }
    sheet["serial"] = unit.serial;
    sheet.remove("values");
    sheet.remove("simulator"); // its address may be this unit's now
    if (sheet != was) {
        sheets.save(path, sheet);
    }

    if (!QFileInfo::exists(store_.pathOf(unit, "has-file"))) {
        saveJson(store_.pathOf(unit, "has-file"), {{"format", 1}});
    }
}

Text Record::noteUnit(const QString& path, const Identity& unit) const {
    return warningOf([&] { bind(path, unit); });
}

Text Record::noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values) const {
    const ParameterFile saved = path.isEmpty() ? ParameterFile() : inspectParameterFile(path).file;
    return noteVisit(path, device, values, saved.values);
}

Text Record::noteVisit(const QString& path, const DeviceInfo& device, const ParameterSet& values,
                       const ParameterSet& file) const {
    const Text unbound = noteUnit(path, device.identity);
    const Text unread = noteRead(device, values, file);
    return unread.isEmpty() ? unbound : unread;
}

Text Record::forget(const Identity& unit, const QStringList& keys) const {
    return warningOf([&] {
        Proofs proofs = keys.isEmpty() ? Proofs() : proofsOf(unit);
        if (std::erase_if(proofs, [&keys](const auto& entry) { return keys.contains(entry.first); }) > 0) {
            saveProofs(unit, proofs);
        }
    });
}

Identity Record::unitFor(const Subject& subject) const {
    const auto lock = lockSheets();
    return unitFor(subject, FileSheets(store_).load(subject.path));
}

Identity Record::unitFor(const Subject& subject, const QJsonObject& sheet) const {
    if (subject.unit && (!subject.unit->serial.isEmpty() || subject.unit->simulated)) {
        return *subject.unit;
    }

    Identity unit = unitOf(subject.file);
    const QJsonValue simulator = sheet["simulator"];
    if (const QString address = addressIn(subject.link);
        !address.isEmpty() && address == addressIn(simulator["link"].toString())) {
        unit.serial = simulator["serial"].toString();
        unit.simulated = true;
        unit.simulator = simulator["link"].toString();
    } else if (const QString seen = sheet["serial"].toString(); !seen.isEmpty()) {
        unit.serial = seen;
    } else if (!subject.path.isEmpty() && QFileInfo::exists(store_.pathOf(unit, "has-file"))) {
        unit.serial.clear();
    }
    return unit;
}

void Record::tick(const Subject& subject, const QStringList& keys, bool entered) const {
    const auto lock = lockSheets();
    const Identity unit = unitFor(subject);
    if (unit.serial.isEmpty() && subject.path.isEmpty()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Save the file first. The ticks are kept with the file until its module is identified."));
    }
    bind(subject.path, unit);
    const QDateTime now = QDateTime::currentDateTimeUtc();

    // The journal goes first: a tick must not count while a check that it outdates still does.
    const Proofs earlier = historyOf(subject).proofs;
    ParameterSet news = entered ? pickedFrom(subject.file.values, keys) : ParameterSet();
    std::erase_if(news, [&earlier](const auto& entry) {
        return earlier.contains(entry.first) && earlier.at(entry.first).value == entry.second;
    });
    if (!news.empty()) {
        const Text warning =
            note(subject, {.time = now, .event = journal::entered, .simulated = unit.simulated, .verified = news});
        if (!warning.isEmpty()) {
            throw Error(ErrorCode::File, warning);
        }
    }

    const auto updated = [&](Proofs proofs) {
        for (const QString& key : keys) {
            proofs.erase(key);
            if (entered) {
                proofs[key] = {subject.file.values.at(key), now, true, {}, 1, unit.simulated, unit.simulator};
            }
        }
        return proofs;
    };
    if (!unit.serial.isEmpty()) {
        saveProofs(unit, updated(proofsOf(unit)));
    }
    if (!subject.path.isEmpty() && (unit.serial.isEmpty() || !entered)) {
        const FileSheets sheets(store_);
        const QJsonObject sheet = sheets.load(subject.path);
        sheets.save(subject.path, withProofs(sheet, *unit.model, updated(proofsIn(sheet, *unit.model))));
    }
}

Text Record::note(const Subject& subject, JournalEntry entry) const {
    const auto lock = lockSheets();
    const Identity unit = unitFor(subject);
    entry.simulated = entry.simulated || unit.simulated;
    const Text unbound = warningOf([&] {
        bind(subject.path, unit);
        if (unit.serial.isEmpty() && QFileInfo(subject.path).isFile()) {
            const FileSheets sheets(store_);
            const QJsonObject sheet = sheets.load(subject.path);
            if (!FileSheets::isSaved(sheet)) {
                sheets.save(subject.path, sheet);
            }
            entry.file = sheet["key"].toString();
        }
    });
    return unbound.isEmpty() ? store_.note(unit, entry) : unbound;
}

std::vector<JournalEntry> Record::journalFor(const Subject& subject) const {
    const auto lock = lockSheets();
    const FileSheets sheets(store_);
    const QJsonObject sheet = sheets.load(subject.path);
    const Identity unit = unitFor(subject, sheet);
    const bool isKnown = !unit.serial.isEmpty();

    // Every machine's station of this number shares the journal of units without a serial number.
    Identity nameless = unit;
    nameless.serial.clear();
    std::vector<JournalEntry> ofFile;
    for (JournalEntry& entry : store_.journal(nameless)) {
        entry.isUnsure = entry.file.isEmpty();
        if (entry.isUnsure ? subject.unit && !isKnown : entry.file == sheet["key"].toString() && isAbout(sheet, unit)) {
            ofFile.push_back(entry);
        }
    }
    if (!FileSheets::isSaved(sheet) && std::ranges::count(ofFile, false, &JournalEntry::isUnsure) > 0) {
        warningOf([&] { sheets.save(subject.path, sheet); }); // so that they follow the file from now on
    }

    std::vector<JournalEntry> entries;
    std::ranges::merge(ofFile, isKnown ? store_.journal(unit) : std::vector<JournalEntry>(),
                       std::back_inserter(entries), {}, &JournalEntry::time, &JournalEntry::time);
    if (subject.unit && !subject.unit->serial.isEmpty() && !unit.simulated) {
        std::erase_if(entries, [](const JournalEntry& entry) { return entry.simulated; });
    }
    return entries;
}

Proofs Record::gather(const Identity& unit, const QJsonObject& sheet, bool withRehearsals) const {
    Proofs proofs;
    if (!unit.serial.isEmpty()) {
        proofs = proofsOf(unit);
        // Ticks that were made with no link are the user's word, and hold for a simulator of that serial number too.
        Proofs shared = proofsIn(loadJson(store_.pathOf(asReal(unit), "record")), *unit.model);
        std::erase_if(shared, [withRehearsals](const auto& entry) {
            return entry.second.simulated ? !withRehearsals : !entry.second.byHand;
        });
        takeNewer(proofs, shared);
    }
    if (isAbout(sheet, unit)) {
        takeNewer(proofs, proofsIn(sheet, *unit.model));
    }

    if (const auto pending = store_.pending(unit)) {
        std::erase_if(proofs, [&pending](const auto& entry) { return pending->target.values.contains(entry.first); });
    }
    return proofs;
}

Proofs Record::proofsFor(const Subject& subject) const {
    try {
        const auto lock = lockSheets();
        const QJsonObject sheet = FileSheets(store_).load(subject.path);
        return gather(unitFor(subject, sheet), sheet, subject.path.isEmpty() && !subject.unit);
    } catch (const Error&) {
        return {};
    }
}

History Record::historyOf(const Subject& subject) const {
    const auto lock = lockSheets();
    const QJsonObject sheet = FileSheets(store_).load(subject.path);
    const Identity unit = unitFor(subject, sheet);
    History history{.unit = unit, .forced = forcedOutputs(store_, unit)};
    history.isReplacement = !isAbout(sheet, unit) || (!unit.simulated && sheet.contains("replaces"));

    try {
        history.journal = journalFor(subject);
        std::erase_if(history.journal, [&unit](const JournalEntry& entry) {
            return entry.isUnsure || (entry.simulated && !isOnSimulator(unit, entry.simulator));
        });
        history.proofs = gather(unit, sheet, false);
        if (const auto pending = store_.pending(unit)) {
            history.interrupted.emplace();
            for (const auto& entry : pending->target.values) {
                *history.interrupted << entry.first;
            }
        }
    } catch (const Error& error) {
        history.trouble = error.text();
    }
    return history;
}

void Record::saveFile(const QString& path, const QString& text, Saving saving) const {
    const auto lock = lockSheets();
    const FileSheets sheets(store_);
    const bool isEdit = saving == Saving::Edit && QFileInfo(path).isFile();
    const QJsonObject sheet = isEdit ? sheets.load(path) : QJsonObject();
    writeFile(path, text.toUtf8());

    const bool isSameStation = sheet["station"].toInt(-1) == parseParameterFile(text).file.station;
    const Text warning = warningOf([&] {
        if (isSameStation) {
            sheets.save(path, sheet);
        } else if (QFileInfo(path).isFile()) {
            sheets.reset(path);
        }
    });
    if (!warning.isEmpty()) {
        qWarning("%s", qUtf8Printable(warning.str())); // the file itself is saved
    }
}

} // namespace r7
