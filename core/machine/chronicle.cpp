#include "core/machine/chronicle.h"

#include "core/machine/folder.h"
#include "core/machine/station_log.h"
#include "core/platform/json_file.h"
#include "core/status/accuracy.h"
#include "core/status/facts.h"
#include "core/status/last_run.h"
#include "core/status/merged_by.h"
#include "core/status/origin.h"
#include "core/status/past.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7 {
namespace {

Text resultText(const JournalEntry& line) {
    using enum JournalEntry::Result;
    switch (line.result) {
    case Done:
        return line.before.isEmpty() ? Text() : Text("%1 → %2").arg(line.before, line.after);
    case Unknown:
        return Text::tr("result unknown");
    case Off:
        return Text::tr("wrong reading afterwards");
    case NotRun:
        return Text::tr("refused");
    case DoneElsewhere:
        return line.doneOn.isValid() ? Text::tr("Done elsewhere on %1").arg(line.doneOn.toString(Qt::ISODate))
                                     : Text::tr("Done elsewhere");
    case NotNeeded:
        return Text::tr("Not needed");
    case Reopened:
        break;
    }
    return Text::tr("mark taken back");
}

Text whatOfLine(const Model& model, const JournalEntry& line) {
    if (const std::optional<AccuracyCheck> check = checkIn(line)) {
        return Text::join({labelOfChannel(model, check->channel), check->stage(), check->verdict()}, " · ");
    }
    if (line.event == journal::write && line.changed == QStringList()) {
        return Text::tr("Verified; nothing had to be written.");
    }
    if (line.event == journal::write) {
        return line.changed ? Text::tr("Written and verified. Values changed: %1.").arg(line.changed->size())
                            : Text::tr("Written and verified.");
    }
    if (line.event == journal::entered) {
        return Text::tr("Values entered by hand: %1.").arg(line.verified.size());
    }
    if (line.event == journal::read) {
        return line.isUnexplained ? Text::tr("The module was reset, or changed with another tool.")
                                  : Text::tr("Values found changed: %1.").arg(line.verified.size());
    }

    const Text label = labelOfStep(model, line.event == journal::mark ? line.detail : line.event);
    const Text result = resultText(line);
    return result.isEmpty() ? label : Text::join({label, result}, " · ");
}

/// Empty for mere bookkeeping.
Text whatOfEntry(const Model& model, const Logged& logged, const std::set<QString>& ended) {
    const QString replaced = logged->facts["replaces"].toString();
    if (logged->event == logged::module && !replaced.isEmpty()) {
        return Text::tr("The module replaces serial %1.").arg(replaced);
    }
    if (logged->event == logged::module) {
        return logged->facts["elsewhere"].toBool() ? Text::tr("The module has come from another station or machine.")
                                                   : Text::tr("The module is noted at this station.");
    }
    if (logged->event == logged::left) {
        return logged->serial.isEmpty() ? Text::tr("The station has a new file.")
                                        : Text::tr("The module was found at another station or machine.");
    }

    if (logged->event == logged::writing && !ended.contains(logged.file->firstId())) {
        return Text::tr("A write was begun, and not completed.");
    }
    if (logged->event == logged::forced) {
        return labelOfStep(model, logged->facts["detail"].toString());
    }
    if (logged->event == logged::accepted) {
        return Text::tr("Gaps in the logbook accepted: %1.").arg(logged->facts["gaps"].toArray().size());
    }
    return logged->event == logged::unreadable ? describe(LogbookGap{LogbookGap::Kind::Unreadable}) : Text();
}

/// Follows what each module is known to hold, entry by entry.
class Holdings {
public:
    explicit Holdings(const Post& post) : post_(post), model_(*post.model) {}

    const ParameterSet& of(const Logged& logged) { return values_[logged->serial]; }

    void take(const Logged& logged) {
        ParameterSet& values = values_[logged->serial];
        if (logged->event == logged::module) {
            values = merged(std::exchange(values_[{}], {}), values); // see Stay::bearingOf()
        }
        for (const QString& key : stringsIn(logged->facts["withdrawn"])) {
            values.erase(key);
        }
        values = merged(values, statedIn(logged));
    }

    ParameterSet statedIn(const Logged& logged) const {
        if (logged->event == logged::writing) {
            return backupNamed(logged->facts["backup"].toString());
        }

        const bool hasValues = isJournalEvent(model_, logged->event);
        ParameterSet values = hasValues ? valuesFromJson(model_, logged->facts["values"]) : ParameterSet();
        std::erase_if(values, [&](const auto& entry) {
            return model_.parameter(entry.first).calibration &&
                   !stringsIn(logged->facts["changed"]).contains(entry.first);
        });

        QJsonObject exact;
        const QJsonObject proofs = logged->facts["proofs"].toObject();
        for (auto each = proofs.begin(); each != proofs.end(); ++each) {
            if (const QJsonObject proof = each.value().toObject(); proof["resolution"].toInt() <= 1) {
                exact[each.key()] = proof["value"];
            }
        }
        return merged(values, valuesFromJson(model_, exact));
    }

private:
    ParameterSet backupNamed(const QString& id) const {
        for (const LogbookFilePtr& backup : post_.logbook->backups()) {
            const ParameterFile file = backup->id == id && backup->isIntact()
                                           ? parseParameterFile(QString::fromUtf8(backup->bytes)).file
                                           : ParameterFile();
            if (file.model != nullptr && file.model->deviceCode == model_.deviceCode) {
                return file.values;
            }
        }
        return {};
    }

    const Post& post_;
    const Model& model_;
    std::map<QString, ParameterSet> values_; // by serial number
};

std::vector<ValueChange> changesOf(const ChronicleLine& line) {
    const JournalEntry& entry = line.entry;
    std::vector<ValueChange> changes;
    for (const Descriptor& setting : line.model->parameters) {
        const std::optional<Value> from = valueOf(line.before, setting.key);
        const std::optional<Value> to =
            valueOf(entry.verified.contains(setting.key) ? entry.verified : line.after, setting.key);
        const bool differs = from && to && !isSameSetting(setting, *from, *to);

        bool isChanged = entry.verified.contains(setting.key);
        if (entry.event == journal::write) {
            isChanged = entry.changed ? entry.changed->contains(setting.key) : differs;
        } else if (isJournalEvent(*line.model, entry.event) && entry.isCalibration()) {
            isChanged = differs;
        }
        if (isChanged && to) {
            changes.push_back({&setting, from == to ? std::nullopt : from, *to});
        }
    }
    return changes;
}

/// Every entry, even mere bookkeeping, so that each keeps its place among the others.
std::vector<ChronicleLine> linesAt(const Post& post, const Identity& unit) {
    const StationEntries station = post.entries();
    const Model& model = *post.model;
    const std::set<QString> ended = endedNotesIn(station);
    Holdings holdings(post);

    std::vector<JournalEntry> journal;
    std::vector<ChronicleLine> lines;
    std::optional<std::size_t> lastShown;
    QString backup;
    for (const Logged& logged : station.entries) {
        JournalEntry entry = journalEntryOf(model, logged->event, logged->time, logged->facts);
        const bool isOfOtherSimulator = entry.simulated && !isOnSimulator(unit, entry.simulator);
        const bool isSupposed = logged->event == logged::module && logged->by.isEmpty() && logged->origin.isEmpty();
        if (!station.isOwn(logged) || isOfOtherSimulator || isSupposed) {
            continue;
        }

        const bool isLine = isJournalEvent(model, entry.event);
        entry.verified = isLine ? entry.verified : ParameterSet();
        addToJournal(journal, entry);
        ChronicleLine line{post.station, logged->serial, entry.event, entry.time, logged->by};
        line.what = isLine ? Text() : whatOfEntry(model, logged, ended);
        line.model = &model;
        line.before = holdings.of(logged);
        holdings.take(logged);
        line.after = holdings.of(logged);
        if (logged->event == logged::writing) {
            backup = logged->facts["backup"].toString();
        } else if (logged->event == journal::write) {
            line.backup = std::exchange(backup, {});
        }

        // What a step has set is known from the reading that follows it.
        if (logged->event == logged::verified && lastShown && lines[*lastShown].serial == line.serial) {
            lines[*lastShown].after = merged(lines[*lastShown].after, holdings.statedIn(logged));
        }
        if (lines.size() < journal.size()) {
            lastShown = isLine || !line.what.isEmpty() ? lines.size() : lastShown;
            lines.push_back(std::move(line));
        }
    }

    std::map<QString, QStringList> own;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        ChronicleLine& line = lines[at];
        const auto [keys, isNew] = own.try_emplace(line.serial);
        line.own = keys->second = isNew ? ownKeysOf(station, line.serial) : keys->second;
        line.entry = journal[at];
        line.changes = changesOf(line);
        line.what = isJournalEvent(model, line.event) ? whatOfLine(model, line.entry) : line.what;
    }
    return lines;
}

Text whatOfGeneral(const Logged& logged) {
    const QJsonObject& facts = logged->facts;
    if (logged->event == logged::note) {
        return Text::tr("Note: %1").arg(facts["text"].toString());
    }
    if (logged->event == logged::report) {
        const QString name = facts["name"].toString();
        const Text issued = name.isEmpty() ? Text::tr("Report printed.") : Text::tr("Report saved as %1.").arg(name);
        return sentences(
            {issued,
             Text::tr("Stations finished: %1 of %2.").arg(facts["finished"].toInt(), facts["stations"].toInt())});
    }
    return {};
}

std::vector<ChronicleLine> generalLinesIn(const BackupStore& store, const QString& folder) {
    const Timeline timeline = generalEntries(store, folder);
    std::vector<ChronicleLine> lines;
    for (const auto& [id, gap] : timeline.gaps()) {
        lines.push_back({.event = logged::unreadable, .what = describe(gap)});
    }
    for (const Logged& logged : timeline.entries()) {
        if (const Text what = whatOfGeneral(logged); !what.isEmpty()) {
            const QDateTime time = QDateTime::fromString(logged->time, Qt::ISODateWithMs);
            lines.push_back({logged->facts["station"].toInt(), {}, logged->event, time, logged->by, what});
        }
    }
    return lines;
}

std::vector<ChronicleLine> stationLinesOf(const BackupStore& store, const std::vector<Subject>& subjects) {
    std::vector<ChronicleLine> all;
    for (const Subject& subject : subjects) {
        const StationLog log = store.logOf(subject, Intent::Ask);
        std::vector<ChronicleLine> lines = linesAt(log.post(), log.unit());
        std::erase_if(lines, [](const ChronicleLine& line) {
            return line.what.isEmpty() || line.entry.result == JournalEntry::Result::NotRun;
        });
        all = mergedBy(all, lines, &ChronicleLine::time);
    }
    return all;
}

void addGoneStations(std::vector<Subject>& subjects, Laptop& laptop, const QString& folder) {
    const auto lock = laptop.lock();
    const Machine machine = machineIn(laptop, laptop.placeOf(folder), Listing::IfChanged);
    const std::shared_ptr<Logbook> logbook = logbookOf(laptop, machine, Listing::IfChanged);

    std::set<std::pair<int, QString>> listed;
    for (const Subject& subject : subjects) {
        listed.emplace(subject.file.station, loggedName(*subject.file.model));
    }
    for (const int station : logbook->stations()) {
        for (const Logged& logged : logbook->at(station).entries()) {
            const auto model = std::ranges::find(allModels(), logged->model, &Model::shortName);
            if (model != allModels().end() && listed.emplace(station, logged->model).second) {
                subjects.push_back(
                    {{.model = *model, .station = station}, machine.folder + '/' + QFileInfo(logged->file).fileName()});
            }
        }
    }
}

} // namespace

std::vector<Text> ChronicleLine::details() const {
    std::vector<Text> lines;
    for (const auto& [setting, from, to] : changes) {
        const Text value = from ? Text("%1 → %2").arg(displayValue(*setting, *from), displayValue(*setting, to))
                                : displayValue(*setting, to);
        lines.push_back(Text("%1: %2").arg(model->fullLabel(*setting), value));
    }
    if (entry.load) {
        lines.push_back(entry.load->text());
    }
    if (!entry.measured.isEmpty()) {
        lines.push_back(Text::tr("The meter read %1").arg(entry.measured));
    }

    const AccuracyCheck check = checkIn(entry).value_or(AccuracyCheck());
    for (const AccuracyCheck::Point& point : check.points) {
        lines.push_back(Text::tr("Applied %1, read %2").arg(check.format(point.applied), check.format(point.read)));
    }
    if (!check.reference.isEmpty()) {
        lines.push_back(Text::tr("Reference: %1").arg(check.reference));
    }
    return lines;
}

std::vector<ChronicleLine> chronicleOf(const BackupStore& store, const std::vector<Subject>& subjects) {
    std::map<QString, std::set<int>> folders;
    for (const Subject& subject : subjects) {
        if (!subject.path.isEmpty()) {
            folders[QFileInfo(subject.path).absolutePath()].insert(subject.file.station);
        }
    }

    std::vector<ChronicleLine> all = stationLinesOf(store, subjects);
    for (const auto& [folder, stations] : folders) {
        std::vector<ChronicleLine> notes = generalLinesIn(store, folder);
        std::erase_if(notes,
                      [&wanted = stations](const ChronicleLine& line) { return !wanted.contains(line.station); });
        all = mergedBy(all, notes, &ChronicleLine::time);
    }
    return all;
}

std::vector<ChronicleLine> chronicleOfMachine(const BackupStore& store, const QString& folder,
                                              std::vector<Subject> subjects) {
    addGoneStations(subjects, store.laptop(), folder);
    return mergedBy(stationLinesOf(store, subjects), generalLinesIn(store, folder), &ChronicleLine::time);
}

} // namespace r7
