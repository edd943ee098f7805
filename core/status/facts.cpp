#include "core/status/facts.h"

#include "core/modules/catalog.h"
#include "core/platform/json_file.h"

#include <QJsonArray>

namespace r7 {
namespace {

const QStringList resultNames{"done", "unknown", "off", "not_run", "done_elsewhere", "not_needed", "reopened"};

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
    for (const auto& [name, text] : {std::pair{"detail", entry.detail},
                                     {"before", entry.before},
                                     {"after", entry.after},
                                     {"measured", entry.measured},
                                     {"id", entry.id},
                                     {"simulator", entry.simulator},
                                     {"done_on", entry.doneOn.toString(Qt::ISODate)}}) {
        if (!text.isEmpty()) {
            json[name] = text;
        }
    }
    for (const auto& [name, isSo] :
         {std::pair{"simulated", entry.simulated}, {"by_hand", entry.byHand}, {"unexplained", entry.isUnexplained}}) {
        if (isSo) {
            json[name] = true;
        }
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
                       .simulated = facts["simulated"].toBool(),
                       .detail = facts["detail"].toString(),
                       .verified = valuesFromJson(model, facts["values"]),
                       .before = facts["before"].toString(),
                       .after = facts["after"].toString(),
                       .byHand = facts["by_hand"].toBool(),
                       .measured = facts["measured"].toString(),
                       .basis = basisIn(model, facts["basis"]),
                       .id = facts["id"].toString(),
                       .simulator = facts["simulator"].toString(),
                       .isUnexplained = facts["unexplained"].toBool(),
                       .lacked = stringsIn(facts["lacked"])};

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
