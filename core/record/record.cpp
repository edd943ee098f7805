#include "core/record/record.h"

#include "core/mechatrolink/binding.h"
#include "core/platform/text_file.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace r7 {
namespace {

constexpr int sheetFormat = 1;

struct Sheet {
    QString serial;
    Proofs proofs;
};

Sheet load(const QString& path, const Model& model) {
    Sheet sheet;
    try {
        const QJsonObject json = QJsonDocument::fromJson(readBytes(path, 1 << 20)).object();
        if (json["format"] != sheetFormat) {
            return {};
        }
        sheet.serial = json["serial"].toString();
        const QJsonObject values = json["values"].toObject();
        for (const QString& key : values.keys()) {
            const QJsonObject proof = values[key].toObject();
            sheet.proofs[key] = {parseValue(model.parameter(key), proof["value"].toString()),
                                 QDateTime::fromString(proof["time"].toString(), Qt::ISODateWithMs),
                                 proof["by_hand"].toBool(),
                                 proof["link"].toString(),
                                 std::max(1, proof["resolution"].toInt()),
                                 proof["simulated"].toBool()};
        }
    } catch (const Error&) {
        return {};
    }
    return sheet;
}

void save(const QString& path, const Model& model, const Sheet& sheet) {
    QJsonObject values;
    for (const auto& [key, proof] : sheet.proofs) {
        if (const Descriptor& descriptor = model.parameter(key); !checkValue(descriptor, proof.value)) {
            values[key] = QJsonObject{{"value", formatValue(descriptor, proof.value)},
                                      {"time", proof.time.toUTC().toString(Qt::ISODateWithMs)},
                                      {"by_hand", proof.byHand},
                                      {"link", proof.link},
                                      {"resolution", qint64{proof.resolution}},
                                      {"simulated", proof.simulated}};
        }
    }
    makeFolder(QFileInfo(path).path());
    writeFile(
        path,
        QJsonDocument(QJsonObject{{"format", sheetFormat}, {"serial", sheet.serial}, {"values", values}}).toJson());
}

Text trySave(const QString& path, const Model& model, const Sheet& sheet) {
    try {
        save(path, model, sheet);
        return {};
    } catch (const Error& error) {
        return Text::tr("It could not be noted for the report. %1").arg(error.text());
    }
}

bool agree(const Proof& a, const Proof& b) {
    return sameAtResolution(a.value, b.value, b.resolution) || sameAtResolution(b.value, a.value, a.resolution);
}

} // namespace

QString Record::pathFor(const QString& file) const {
    const QByteArray name =
        QCryptographicHash::hash(QFileInfo(file).absoluteFilePath().toUtf8(), QCryptographicHash::Sha256);
    return store_.root() + "/files/" + name.toHex().left(24) + ".json";
}

Proofs Record::proofsOf(const Identity& unit) const {
    if (QFileInfo::exists(pathFor(unit))) {
        return load(pathFor(unit), *unit.model).proofs;
    }

    // Without a record of its own, a unit has what the journal says of its last write, unless a calibration followed.
    Proofs proofs;
    const std::vector<JournalEntry> journal = store_.journal(unit);
    if (!journal.empty()) {
        const JournalEntry& last = journal.back();
        const ReachMap reach =
            last.verified.size() == unit.model->parameters.size() ? ReachMap() : m3::messageReach(*unit.model);
        for (const auto& [key, value] : last.verified) {
            proofs[key] = {value, last.time, false, {}, reachOf(reach, key).resolution, last.simulated};
        }
    }
    return proofs;
}

Text Record::noteRead(const DeviceInfo& device, const ParameterSet& values, bool afterWrite) const {
    const Identity& unit = device.identity;
    if (unit.serial.isEmpty() || values.empty()) {
        return {};
    }
    const auto proofOf = [&, now = QDateTime::currentDateTimeUtc()](const QString& key) {
        return Proof{values.at(key), now, false, device.link, reachOf(device.reach, key).resolution, unit.simulated};
    };
    try {
        Proofs proofs = proofsOf(unit);
        const auto isContradicted = [&](const auto& entry) {
            return !entry.second.byHand && values.contains(entry.first) && !agree(entry.second, proofOf(entry.first));
        };
        if (!afterWrite && std::ranges::any_of(proofs, isContradicted)) {
            std::erase_if(proofs, [](const auto& entry) { return !entry.second.byHand; });
        }
        for (const auto& entry : values) {
            const Proof proof = proofOf(entry.first);
            const auto old = proofs.find(entry.first);
            if (old == proofs.end() || old->second.byHand || old->second.resolution >= proof.resolution ||
                !agree(old->second, proof)) {
                proofs[entry.first] = proof;
            }
        }
        return trySave(pathFor(unit), *unit.model, {unit.serial, proofs});
    } catch (const Error& error) {
        return error.text();
    }
}

Text Record::noteUnit(const QString& path, const Identity& unit) const {
    if (path.isEmpty() || unit.serial.isEmpty()) {
        return {};
    }
    const Sheet sheet = load(pathFor(path), *unit.model);
    if (sheet.serial == unit.serial) {
        return {};
    }
    // Ticks from before any unit was seen belong to the first one.
    return trySave(pathFor(path), *unit.model, {unit.serial, sheet.serial.isEmpty() ? sheet.proofs : Proofs()});
}

Text Record::forget(const Identity& unit, const QStringList& keys) const {
    if (keys.isEmpty() || !QFileInfo::exists(pathFor(unit))) {
        return {};
    }
    Sheet sheet = load(pathFor(unit), *unit.model);
    std::erase_if(sheet.proofs, [&keys](const auto& entry) { return keys.contains(entry.first); });
    return trySave(pathFor(unit), *unit.model, sheet);
}

Identity Record::unitFor(const Subject& subject) const {
    if (subject.unit && !subject.unit->serial.isEmpty()) {
        return *subject.unit;
    }
    Identity unit = unitOf(subject.file);
    if (const QString seen = subject.path.isEmpty() ? QString() : load(pathFor(subject.path), *unit.model).serial;
        !seen.isEmpty()) {
        unit.serial = seen;
    }
    return unit;
}

void Record::tick(const Subject& subject, const QStringList& keys, bool entered) const {
    const Identity unit = unitFor(subject);
    if (unit.serial.isEmpty() && subject.path.isEmpty()) {
        throw Error(
            ErrorCode::Usage,
            Text::tr("Save the file first. The ticks are kept with it until a link tells which unit it is for."));
    }
    const auto update = [&](const QString& path, Sheet sheet, bool add) {
        for (const QString& key : keys) {
            sheet.proofs.erase(key);
            if (add) {
                sheet.proofs[key] = {
                    subject.file.values.at(key), QDateTime::currentDateTimeUtc(), true, {}, 1, unit.simulated};
            }
        }
        save(path, *unit.model, sheet);
    };
    if (!unit.serial.isEmpty()) {
        update(pathFor(unit), {unit.serial, proofsOf(unit)}, entered);
    }
    if (!subject.path.isEmpty()) {
        update(pathFor(subject.path), load(pathFor(subject.path), *unit.model), entered && unit.serial.isEmpty());
    }
}

Text Record::note(const Subject& subject, JournalEntry entry) const {
    const Identity unit = unitFor(subject);
    if (unit.serial.isEmpty()) {
        entry.file = QFileInfo(subject.path).canonicalFilePath();
    }
    return store_.note(unit, entry);
}

std::vector<JournalEntry> Record::journalFor(const Subject& subject) const {
    Identity unit = unitFor(subject);
    const bool isKnown = !unit.serial.isEmpty();
    std::vector<JournalEntry> entries = isKnown ? store_.journal(unit) : std::vector<JournalEntry>();

    // Every machine's station of this number shares the journal of units without a serial number.
    unit.serial.clear();
    const QString file = QFileInfo(subject.path).canonicalFilePath();
    for (JournalEntry& entry : store_.journal(unit)) {
        entry.isUnsure = entry.file.isEmpty();
        if (entry.isUnsure ? subject.unit && !isKnown : entry.file == file) {
            const auto place =
                std::ranges::find_if(entries, [&entry](const JournalEntry& other) { return other.time > entry.time; });
            entries.insert(place, entry);
        }
    }
    return entries;
}

Proofs Record::proofsFor(const Subject& subject) const {
    try {
        const Identity unit = unitFor(subject);
        Proofs proofs = unit.serial.isEmpty() ? Proofs() : proofsOf(unit);
        if (Sheet own = subject.path.isEmpty() ? Sheet() : load(pathFor(subject.path), *unit.model);
            own.serial.isEmpty() || own.serial == unit.serial) {
            proofs.merge(own.proofs);
        }
        const auto pending = store_.pending(unit);
        const bool isReal = subject.unit && !subject.unit->serial.isEmpty() && !subject.unit->simulated;
        std::erase_if(proofs, [&](const auto& entry) {
            return (pending && pending->target.values.contains(entry.first)) || (isReal && entry.second.simulated);
        });
        return proofs;
    } catch (const Error&) {
        return {};
    }
}

} // namespace r7
