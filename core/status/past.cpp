#include "core/status/past.h"

#include "core/platform/json_file.h"
#include "core/status/facts.h"

namespace r7 {
namespace {

using Bearing = Stay::Bearing;

/// A proof, or if `json` is empty its withdrawal.
struct Statement {
    Lineage lineage;
    QJsonObject json;
};

std::optional<Proof> agreedOn(const Model& model, const QString& key, const std::vector<Statement>& statements) {
    std::vector<Proof> proofs;
    try {
        for (const Statement& statement : statements) {
            if (statement.json.isEmpty()) {
                return std::nullopt;
            }
            proofs.push_back(proofFromJson(model, key, statement.json));
        }
    } catch (const Error&) {
        return std::nullopt;
    }

    const Proof best =
        std::ranges::min(proofs, {}, [](const Proof& proof) { return std::pair(proof.resolution, proof.byHand); });
    const bool isAgreed = std::ranges::all_of(proofs, [&best](const Proof& proof) { return agree(proof, best); });
    return isAgreed ? std::optional(best) : std::nullopt;
}

Text lapseOfBearing(Bearing bearing) {
    if (bearing == Bearing::Earlier) {
        return Text::tr("It was made before the module last came to this station.");
    }
    if (bearing == Bearing::Unsure) {
        return Text::tr("It was noted on a PC that did not know that the module had been exchanged.");
    }
    return {};
}

/// A PC with an old copy of the folder takes another PC's work for a stranger's. Once both are here, it explains
/// itself.
bool isExplainedElsewhere(const StationEntries& station, const Logged& reading) {
    if (reading->event != journal::read) {
        return false;
    }

    QJsonObject unexplained = reading->facts["values"].toObject();
    for (const Logged& other : station.entries) {
        const bool isUnordered = !other.follows(reading) && !reading.follows(other);
        if (!isUnordered || other->event == journal::read || other->serial != reading->serial) {
            continue;
        }

        const QJsonObject proofs = other->facts["proofs"].toObject();
        for (auto each = proofs.begin(); each != proofs.end(); ++each) {
            if (unexplained.value(each.key()) == each.value().toObject().value("value")) {
                unexplained.remove(each.key());
            }
        }
    }
    return unexplained.isEmpty() && !reading->facts["values"].toObject().isEmpty();
}

std::set<QString> idsUnder(const StationEntries& station, QLatin1String key) {
    std::set<QString> ids;
    for (const Logged& logged : station.entries) {
        for (const QString& id : stringsIn(logged->facts[key])) {
            ids.insert(id);
        }
    }
    return ids;
}

} // namespace

bool followsModule(const Model& model, const LogbookEntry& entry) {
    const bool isAboutStep = entry.event == journal::mark || entry.event == journal::dated;
    const QString step = isAboutStep ? entry.facts["detail"].toString() : entry.event;
    const auto calibration = std::ranges::find(model.calibrations, step, &Calibration::step);
    return calibration != model.calibrations.end() && calibration->followsModule;
}

bool isJournalEvent(const Model& model, const QString& event) {
    static const QStringList plain{journal::write, journal::read,     journal::entered, journal::check,
                                   journal::mark,  journal::readings, journal::dated};
    const auto hasStep = [&event](const Action& action) {
        return event.endsWith(action.id) && (event == action.id || event.chopped(action.id.size()).endsWith('.'));
    };
    return plain.contains(event) || model.procedure(event) != nullptr || std::ranges::any_of(model.actions, hasStep);
}

Proofs provenIn(const StationEntries& station, const QString& serial) {
    const Stay stay(station, serial);
    std::map<QString, std::vector<Statement>> latest;
    const auto state = [&latest](const QString& key, const Lineage& lineage, const QJsonObject& json) {
        std::vector<Statement>& statements = latest[key];
        std::erase_if(statements, [&lineage](const Statement& each) { return lineage.isOrFollows(each.lineage); });
        statements.push_back({lineage, json});
    };

    for (const Logged& logged : station.entries) {
        const QJsonObject proofs = logged->facts[QLatin1String("proofs")].toObject();
        const QStringList withdrawn = stringsIn(logged->facts[QLatin1String("withdrawn")]);
        const Bearing bearing = proofs.isEmpty() && withdrawn.isEmpty() ? Bearing::None : stay.bearingOf(logged);
        if (bearing == Bearing::None) {
            continue;
        }

        for (const QString& key : isExplainedElsewhere(station, logged) ? QStringList() : withdrawn) {
            state(key, logged.lineage, {});
        }
        for (auto each = proofs.begin(); each != proofs.end(); ++each) {
            state(each.key(), logged.lineage, bearing == Bearing::Unsure ? QJsonObject() : each.value().toObject());
        }
    }

    Proofs proofs;
    for (const Descriptor& setting : station.model->parameters) {
        const auto statements = latest.find(setting.key);
        if (statements == latest.end()) {
            continue;
        }
        if (const std::optional<Proof> proof = agreedOn(*station.model, setting.key, statements->second)) {
            proofs[setting.key] = *proof;
        }
    }
    return proofs;
}

std::vector<JournalEntry> journalIn(const StationEntries& station, const QString& serial) {
    const Model& model = *station.model;
    const Stay stay(station, serial);

    std::vector<JournalEntry> journal;
    for (const Logged& logged : station.entries) {
        const Bearing bearing = isJournalEvent(model, logged->event) ? stay.bearingOf(logged) : Bearing::None;
        if (bearing == Bearing::None || isExplainedElsewhere(station, logged)) {
            continue;
        }

        JournalEntry line = journalEntryOf(model, logged->event, logged->time, logged->facts);
        line.by = logged->by;
        line.lineage = logged.lineage;
        if (bearing != Bearing::Earlier || !followsModule(model, logged.file->entry)) {
            line.lapse = lapseOfBearing(bearing);
        }
        addToJournal(journal, std::move(line));
    }

    std::erase_if(journal, [](const JournalEntry& line) { return line.result == JournalEntry::Result::NotRun; });
    return journal;
}

std::set<QString> endedNotesIn(const StationEntries& station) {
    return idsUnder(station, QLatin1String("ends"));
}

std::vector<Logged> openNotesIn(const StationEntries& station, const QString& serial) {
    const std::set<QString> ended = endedNotesIn(station);
    std::vector<Logged> open;
    for (const Logged& logged : station.entries) {
        const bool isNote = logged->event == logged::writing || logged->event == logged::forced;
        if (isNote && logged->serial == serial && !ended.contains(logged.file->firstId())) {
            open.push_back(logged);
        }
    }
    return open;
}

std::vector<LogbookGap> gapsIn(const StationEntries& station) {
    std::vector<LogbookGap> gaps = station.gaps;
    for (const Logged& logged : station.entries) {
        if (logged->event == logged::unreadable && station.isOwn(logged)) {
            gaps.push_back({LogbookGap::Kind::Unreadable, logged.file->firstId(), {logged.lineage}});
        }
    }

    const std::set<QString> accepted = idsUnder(station, QLatin1String("gaps"));
    std::erase_if(gaps, [&accepted](const LogbookGap& gap) { return accepted.contains(gap.id); });
    return gaps;
}

std::vector<JournalEntry> acceptancesIn(const StationEntries& station) {
    std::vector<JournalEntry> lines;
    for (const Logged& logged : station.entries) {
        if (logged->event == logged::accepted) {
            lines.push_back(journalEntryOf(*station.model, logged->event, logged->time, {}));
            lines.back().by = logged->by;
            lines.back().lineage = logged.lineage;
        }
    }
    return lines;
}

ParameterSet inheritedIn(const StationEntries& station) {
    ParameterSet values;
    for (const Logged& logged : station.entries) {
        if (logged->event == logged::inherited && station.isOwn(logged)) {
            values = merged(values, valuesFromJson(*station.model, logged->facts["values"]));
        }
    }
    return values;
}

} // namespace r7
