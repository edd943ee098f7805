#include "core/status/facts.h"

#include "core/modules/catalog.h"
#include "core/platform/json_file.h"

#include <QJsonArray>

namespace r7 {
namespace {

const QStringList resultNames{"done", "unknown", "off", "not_run", "done_elsewhere", "not_needed", "reopened"};

/// The plain fields of an entry, for reading and for writing. One that is empty or false is left out.
template <class Value>
using StoredField = std::pair<const char*, Value JournalEntry::*>;
constexpr std::array<StoredField<QString>, 6> textFields{{{"detail", &JournalEntry::detail},
                                                          {"before", &JournalEntry::before},
                                                          {"after", &JournalEntry::after},
                                                          {"measured", &JournalEntry::measured},
                                                          {"id", &JournalEntry::id},
                                                          {"simulator", &JournalEntry::simulator}}};
constexpr std::array<StoredField<bool>, 3> flagFields{{{"simulated", &JournalEntry::simulated},
                                                       {"by_hand", &JournalEntry::byHand},
                                                       {"unexplained", &JournalEntry::isUnexplained}}};

std::optional<ParameterSet> basisIn(const Model& model, const QJsonValue& json) {
    ParameterSet basis = valuesFromJson(model, json);
    if (!json.isObject() || std::ssize(basis) != json.toObject().size()) {
        return std::nullopt; // the lines around it then have to tell
    }
    return basis;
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

void addDate(std::vector<JournalEntry>& entries, const JournalEntry& line) {
    for (JournalEntry& mark : entries) {
        if (mark.event == journal::mark && mark.detail == line.detail && loggedTime(mark.time) == line.id) {
            mark.doneOn = line.doneOn;
        }
    }
}

} // namespace

QString loggedName(const Model& model) {
    const Model* plain = modelWithId(mgVendorId, model.deviceCode);
    return (plain != nullptr ? *plain : model).shortName;
}

QString loggedTime(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QJsonObject valuesToJson(const Model& model, const ParameterSet& values) {
    QJsonObject json;
    for (const auto& [key, value] : values) {
        json[key] = formatValue(model.parameter(key), value);
    }
    return json;
}

ParameterSet valuesFromJson(const Model& model, const QJsonValue& json) {
    const QJsonObject texts = json.toObject();
    ParameterSet values;
    for (auto each = texts.begin(); each != texts.end(); ++each) {
        try {
            const Value value = parseNoted(model, each.key(), each.value().toString());
            values[model.parameter(each.key()).key] = value;
        } catch (const Error&) {
            continue;
        }
    }
    return values;
}

QJsonObject factsOf(const Model& model, const JournalEntry& entry) {
    QJsonObject json;
    for (const auto& [name, field] : textFields) {
        if (!(entry.*field).isEmpty()) {
            json[name] = entry.*field;
        }
    }
    for (const auto& [name, field] : flagFields) {
        if (entry.*field) {
            json[name] = true;
        }
    }

    if (const QString day = entry.doneOn.toString(Qt::ISODate); !day.isEmpty()) {
        json["done_on"] = day;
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
        json["values"] = valuesToJson(model, entry.verified);
    }
    if (entry.basis) {
        json["basis"] = valuesToJson(model, *entry.basis);
    }
    return json;
}

JournalEntry journalEntryOf(const Model& model, const QString& event, const QString& time, const QJsonObject& facts) {
    JournalEntry entry{.time = QDateTime::fromString(time, Qt::ISODateWithMs),
                       .event = event,
                       .verified = valuesFromJson(model, facts["values"]),
                       .basis = basisIn(model, facts["basis"]),
                       .lacked = stringsIn(facts["lacked"])};
    for (const auto& [name, field] : textFields) {
        entry.*field = facts[name].toString();
    }
    for (const auto& [name, field] : flagFields) {
        entry.*field = facts[name].toBool();
    }

    if (event == journal::dated) {
        entry.doneOn = QDate::fromString(facts["done_on"].toString(), Qt::ISODate);
    }
    if (const QJsonValue load = facts["load"]; load["full"].toDouble() > 0) {
        entry.load = {load["weight"].toDouble(), load["full"].toDouble(), load["unit"].toString(),
                      load["shared"].toBool()};
    }
    if (facts.contains("changed")) {
        entry.changed = stringsIn(facts["changed"]);
    }
    if (facts.contains("result")) {
        const qsizetype index = resultNames.indexOf(facts["result"].toString());
        entry.result = index < 0 ? JournalEntry::Result::Unknown : static_cast<JournalEntry::Result>(index);
    }
    return entry;
}

void addToJournal(std::vector<JournalEntry>& journal, JournalEntry line) {
    if (line.event == journal::readings) {
        completeEarlier(journal, line);
    } else if (line.event == journal::dated) {
        addDate(journal, line);
    } else {
        journal.push_back(std::move(line));
    }
}

} // namespace r7
