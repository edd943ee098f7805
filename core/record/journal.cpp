#include "core/record/journal.h"

#include "core/files/parameter_file.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace r7 {
namespace {

constexpr int journalFormat = 1;
const QStringList resultNames{"done", "unknown", "off", "not_run", "done_elsewhere", "not_needed", "reopened"};

std::optional<ParameterSet> basisIn(const Model& model, const QJsonValue& json) {
    if (!json.isObject()) {
        return std::nullopt;
    }

    try {
        ParameterSet basis;
        for (const QString& key : json.toObject().keys()) {
            basis[model.parameter(key).key] = parseNoted(model, key, json[key].toString());
        }
        return basis;
    } catch (const Error&) {
        return std::nullopt; // the lines around it then have to tell
    }
}

JournalEntry entryIn(const Model& model, const QJsonObject& json) {
    JournalEntry entry{.time = QDateTime::fromString(json["time"].toString(), Qt::ISODateWithMs),
                       .event = json["event"].toString(),
                       .simulated = json["simulated"].toBool(),
                       .detail = json["detail"].toString(),
                       .before = json["before"].toString(),
                       .after = json["after"].toString(),
                       .byHand = json["by_hand"].toBool(),
                       .file = json["file"].toString(),
                       .measured = json["measured"].toString(),
                       .basis = basisIn(model, json["basis"]),
                       .id = json["id"].toString(),
                       .simulator = json["simulator"].toString(),
                       .isUnexplained = json["unexplained"].toBool(),
                       .lacked = json["lacked"].toVariant().toStringList()};

    if (const QJsonValue load = json["load"]; load["full"].toDouble() > 0) {
        entry.load = {load["weight"].toDouble(), load["full"].toDouble(), load["unit"].toString(),
                      load["shared"].toBool()};
    }
    if (json.contains("verified")) {
        const ParameterFile file = parseParameterFile(json["verified"].toString()).file;
        if (file.model != nullptr && file.model->deviceCode == model.deviceCode) {
            entry.verified = file.values;
        }
    }
    if (json.contains("changed")) {
        entry.changed = json["changed"].toVariant().toStringList();
    }
    if (json.contains("result")) {
        const qsizetype index = resultNames.indexOf(json["result"].toString());
        entry.result = index < 0 ? JournalEntry::Result::Unknown : static_cast<JournalEntry::Result>(index);
    }
    return entry;
}

void completeEarlier(std::vector<JournalEntry>& entries, const JournalEntry& line) {
    if (!line.id.isEmpty()) {
        const auto earlier = std::ranges::find(entries.rbegin(), entries.rend(), line.id, &JournalEntry::id);
        if (earlier != entries.rend()) {
            earlier->result = line.result;
            earlier->basis = line.basis;
            earlier->load = line.load;
            earlier->lacked = line.lacked;
            earlier->before = line.before;
            earlier->after = line.after;
        }
        return;
    }

    // On a disk that was full, readings may have been noted without their calibration.
    constexpr int longestAction = 60; // seconds
    if (!entries.empty() && entries.back().before.isEmpty() && entries.back().time.secsTo(line.time) <= longestAction) {
        entries.back().before = line.before;
        entries.back().after = line.after;
    }
}

} // namespace

bool JournalEntry::isCalibration() const {
    return !QStringList{journal::write, journal::read, journal::entered, journal::check, journal::mark}.contains(event);
}

Value parseNoted(const Model& model, const QString& key, const QString& text) {
    for (const Model* variant : allModels()) {
        if (variant->deviceCode != model.deviceCode) {
            continue;
        }
        for (const Choice& choice : variant->parameter(key).choices) {
            if (choice.token == text) {
                return choice.value;
            }
        }
    }
    return parseValue(model.parameter(key), text);
}

QByteArray journalLine(const Identity& unit, const JournalEntry& entry) {
    QJsonObject json{{"format", journalFormat},
                     {"time", entry.time.toUTC().toString(Qt::ISODateWithMs)},
                     {"event", entry.event},
                     {"simulated", entry.simulated},
                     {"detail", entry.detail}};
    for (const auto& [name, text] : {std::pair{"before", entry.before},
                                     {"after", entry.after},
                                     {"file", entry.file},
                                     {"measured", entry.measured},
                                     {"id", entry.id},
                                     {"simulator", unit.simulator}}) {
        if (!text.isEmpty()) {
            json[name] = text;
        }
    }

    if (entry.byHand) {
        json["by_hand"] = true;
    }
    if (entry.isUnexplained) {
        json["unexplained"] = true;
    }
    if (!entry.lacked.isEmpty()) {
        json["lacked"] = QJsonArray::fromStringList(entry.lacked);
    }
    if (const auto& load = entry.load) {
        json["load"] = QJsonObject{
            {"weight", load->weight}, {"full", load->full}, {"unit", load->unit}, {"shared", load->isShared}};
    }
    if (entry.result != JournalEntry::Result::Done) {
        json["result"] = resultNames.at(static_cast<int>(entry.result));
    }
    if (entry.changed) {
        json["changed"] = QJsonArray::fromStringList(*entry.changed);
    }
    if (!entry.verified.empty()) {
        json["verified"] =
            renderParameterFile({.model = unit.model, .station = unit.station, .values = entry.verified});
    }
    if (entry.basis) {
        QJsonObject basis;
        for (const auto& [key, value] : *entry.basis) {
            basis[key] = formatValue(unit.model->parameter(key), value);
        }
        json["basis"] = basis;
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

std::vector<JournalEntry> parseJournal(const Identity& unit, const QByteArray& bytes) {
    const Model& model = *modelWithId(unit.vendorId, unit.deviceCode);
    std::vector<JournalEntry> entries;
    for (const QByteArray& line : bytes.split('\n')) {
        const QJsonObject json = QJsonDocument::fromJson(line).object();
        if (json["format"].toInt() != journalFormat) {
            continue;
        }

        JournalEntry entry = entryIn(model, json);
        if (entry.event == journal::readings) {
            completeEarlier(entries, entry);
        } else {
            entries.push_back(std::move(entry));
        }
    }

    std::erase_if(entries, [](const JournalEntry& entry) { return entry.result == JournalEntry::Result::NotRun; });
    return entries;
}

JournalEntry journalOf(const Model& model, const Procedure& procedure, const ParameterSet& before,
                       const ParameterSet& after, bool simulated, const QString& measured) {
    QStringList keys;
    QStringList from;
    QStringList to;
    for (const auto& [key, value] : after) {
        const Descriptor& descriptor = model.parameter(key);
        keys << descriptor.label.english();
        from << (before.contains(key) ? displayValue(descriptor, before.at(key)).english() : "?");
        to << displayValue(descriptor, value).english();
    }

    return {.time = QDateTime::currentDateTimeUtc(),
            .event = procedure.id,
            .simulated = simulated,
            .detail = keys.join(", "),
            .before = from.join(", "),
            .after = to.join(", "),
            .measured = measured};
}

} // namespace r7
