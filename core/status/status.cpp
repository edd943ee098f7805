#include "core/status/status.h"

#include "core/status/lapse.h"
#include "core/status/shifted_check.h"
#include "core/status/todo.h"
#include "core/status/upkeep.h"

namespace r7 {
namespace {

Text firstOf(std::initializer_list<Text> reasons) {
    const auto* found = std::ranges::find(reasons, false, &Text::isEmpty);
    return found == reasons.end() ? Text() : *found;
}

class Assessor {
public:
    Assessor(const ParameterFile& file, const ParameterSet& read, const History& history)
        : file_(file), model_(*file.model), use_(model_.use(file.use)), history_(history),
          held_(merged(valuesIn(history.proofs), read)) {}

    /// Of words on it that knew nothing of each other, the worst holds.
    CalibrationStatus assess(const Calibration& calibration) const {
        using Is = CalibrationStatus::State;
        CalibrationStatus untouched{.step = calibration.step,
                                    .label = labelOfStep(model_, calibration.step),
                                    .state = calibration.isRequired ? Is::ToDo : Is::Unused};
        if (use_.unused.contains(calibration.step.section('.', 0, 0))) {
            untouched.state = Is::Unused;
            return untouched;
        }

        std::optional<CalibrationStatus> worst;
        for (const std::optional<std::size_t> at : lastWordsOn(calibration.step)) {
            if (!worst || !worst->isOpen()) {
                worst = at ? assess(calibration, untouched, *at) : untouched;
            }
        }
        return worst.value_or(untouched);
    }

    CalibrationStatus assess(const Calibration& calibration, CalibrationStatus status, std::size_t at) const {
        using Result = JournalEntry::Result;
        using Is = CalibrationStatus::State;
        const QString channel = calibration.step.section('.', 0, 0);
        const JournalEntry& entry = history_.journal[at];
        if (entry.result == Result::NotNeeded && !entry.lapse.isEmpty()) {
            return status;
        }

        static const std::map<Result, Is> states{{Result::Done, Is::Done},
                                                 {Result::Off, Is::Off},
                                                 {Result::DoneElsewhere, Is::DoneElsewhere},
                                                 {Result::NotNeeded, Is::NotNeeded}};
        status.entry = entry;
        status.time = entry.time;
        status.before = entry.before;
        status.after = entry.after;
        status.state = states.contains(entry.result) ? states.at(entry.result) : Is::Unknown;
        if (status.state == Is::Done || status.state == Is::DoneElsewhere) {
            status.lapse = lapseOf(at, calibration.restsOn);
        }
        if (status.state == Is::Done && status.lapse.isEmpty() && statesLoad(calibration.step)) {
            status.lapse = withLack(entry, lapseByLoad(file_, channel, entry.load));
        }
        if (!status.lapse.isEmpty()) {
            status.state = Is::Outdated;
        } else if (status.state == Is::Done && entry.byHand &&
                   !lapseByValues(model_, basisAt(at, calibration.restsOn), held_).isEmpty()) {
            status.state = Is::ToEnter;
        }
        return status;
    }

    std::vector<CheckStatus> checks() const {
        std::vector<CheckStatus> all;
        std::vector<std::size_t> lines;
        for (std::size_t at = 0; at < history_.journal.size(); ++at) {
            std::optional<AccuracyCheck> check = checkIn(history_.journal[at]);
            if (!check) {
                continue;
            }

            const Grounds grounds = groundsOfCheck(model_, check->channel);
            check->basis = basisAt(at, grounds);
            const Text shifted = check->isAsSent ? Text() : doubtAboutShift(file_, verifiedBefore(at), *check);
            const Text lapse = firstOf({shifted, lapseOf(at, grounds), lapseByUnit(file_, *check)});
            check->assumed = assumedFor(check->channel);
            all.push_back({history_.journal[at], *check, withLackOfFile(at, *check, lapse)});
            lines.push_back(at);
            all.back().drift = driftOfLast(model_, history_.journal, all, lines);
        }

        if (all.empty()) {
            return all;
        }
        for (const Channel& channel : channelsOf(model_, merged(held_, file_.values))) {
            std::vector<std::size_t> latest; // in `all`
            for (std::size_t i = 0; i < all.size(); ++i) {
                if (all[i].check.channel == channel.id) {
                    all[i].check.isLinearized = channel.isLinearized;
                    all[i].check.isOutput = channel.isOutput;
                    std::erase_if(latest,
                                  [&](std::size_t each) { return follows(history_.journal, lines[i], lines[each]); });
                    latest.push_back(i);
                }
            }
            if (latest.empty()) {
                continue;
            }

            const auto judged = [&](std::size_t i) {
                return judgedByPlan(planOf(file_, channel.id), history_.today, all[i]);
            };
            const std::size_t worst =
                std::ranges::max(latest, {}, [&judged](std::size_t i) { return std::pair(judged(i).verdict(), i); });
            bool isOvertaken = false;
            for (std::size_t i = worst; i < all.size(); ++i) {
                isOvertaken = isOvertaken ||
                              (all[i].check.channel == "total" && follows(history_.journal, lines[i], lines[worst]));
            }
            all[worst].counts = counts(channel, all[worst], isOvertaken);
            if (all[worst].counts) {
                all[worst] = judged(worst);
            }
        }
        return all;
    }

    /// What was checked with the old module is checked with its replacement too.
    QStringList unchecked(const StationStatus& status) const {
        QStringList wanted = history_.replaced ? history_.replaced->checked : QStringList();
        for (const auto& [channel, plan] : file_.checks) {
            wanted << channel;
        }
        if (wanted.isEmpty()) {
            return {};
        }

        QStringList ids;
        for (const Channel& channel : channelsOf(model_, merged(held_, file_.values))) {
            const bool isCell = use_.isOneScale() && channel.parts.empty();
            if (wanted.contains(channel.id) && !isCell && counts(channel, {}, /*isOvertakenByTotal=*/false) &&
                lastCheckOf(status, channel.id) == nullptr) {
                ids << channel.id;
            }
        }
        return ids;
    }

    QStringList assumedFor(const QString& channel) const {
        return unknownGrounds(model_, channel, merged(held_, file_.values));
    }

    QStringList assumed() const {
        const std::vector<Channel> channels = channelsOf(model_, merged(held_, file_.values));
        QStringList keys;
        for (const int channel : guidedChannels(model_, file_.use)) {
            keys += assumedFor(measuredAt(channels, checkedChannel(model_, channel)).id);
        }
        return keys;
    }

    /// An entry that cannot be read may be a failed check, so only new checks of all channels overtake it.
    std::vector<LogbookGap> notOvertaken(std::vector<LogbookGap> open, const StationStatus& status) const {
        if (open.empty()) {
            return {};
        }

        std::vector<Lineage> results;
        const std::vector<Channel> channels = channelsOf(model_, merged(held_, file_.values));
        for (const int channel : guidedChannels(model_, file_.use)) {
            const QString id = measuredAt(channels, checkedChannel(model_, channel)).id;
            const CheckStatus* last = lastCheckOf(status, id);
            if (last != nullptr || !isMarkedUnused(status, groundsOfCheck(model_, id))) {
                results.push_back(last != nullptr ? last->entry.lineage : Lineage());
            }
        }
        for (const CalibrationStatus& calibration : status.calibrations) {
            if (calibration.entry.lineage.isKnown()) {
                results.push_back(calibration.entry.lineage);
            }
        }

        std::erase_if(open, [&results](const LogbookGap& gap) {
            return std::ranges::all_of(results, [&gap](const Lineage& result) { return gap.precedes(result); });
        });
        return open;
    }

private:
    /// One scale is checked by its total, so a check of one of its cells need not be repeated, and gives way to a later
    /// one of the total.
    bool counts(const Channel& channel, const CheckStatus& last, bool isOvertakenByTotal) const {
        if (use_.isOneScale() && channel.parts.empty()) {
            return last.lapse.isEmpty() && !isOvertakenByTotal;
        }

        const auto isSwitchedOff = [this](const Descriptor& setting) {
            return setting.gatesOutput && numberOf(file_.values, setting.key) == 0;
        };
        const bool isDriven = !channel.isOutput || std::ranges::none_of(model_.parameters, isSwitchedOff);
        return isDriven && !use_.unused.contains(channel.id);
    }

    bool statesLoad(const QString& step) const {
        const auto action = std::ranges::find(model_.actions, step.section('.', -1), &Action::id);
        return action != model_.actions.end() && action->statesReading;
    }

    /// For a reason that lies in the file, which may only be out of date.
    static Text withLack(const JournalEntry& entry, const Text& reason) {
        if (reason.isEmpty() || !entry.lacked.contains("into")) {
            return reason;
        }
        return sentences({Text::tr("Its result was not stored in the file (--into)."), reason});
    }

    /// Without the file, a check has the factory's scaling and no unit, which the file need not have changed since.
    Text withLackOfFile(std::size_t at, const AccuracyCheck& check, const Text& reason) const {
        const bool differsFromFile =
            !lapseByUnit(file_, check).isEmpty() || !lapseByValues(model_, *check.basis, file_.values).isEmpty();
        return history_.journal[at].lacked.contains("file") && differsFromFile
                   ? Text::tr("It was made without the station's file (--file), so with other units or settings.")
                   : reason;
    }

    /// The step's last run, or a mark after it that was not taken back; several if they knew nothing of each other.
    std::vector<std::optional<std::size_t>> lastWordsOn(const QString& step) const {
        const std::vector<JournalEntry>& lines = history_.journal;
        std::vector<std::size_t> runs;
        std::vector<std::size_t> words;
        const auto keepLast = [&lines](std::vector<std::size_t>& last, std::size_t at) {
            std::erase_if(last, [&](std::size_t each) { return follows(lines, at, each); });
            last.push_back(at);
        };
        for (std::size_t at = 0; at < lines.size(); ++at) {
            if (lines[at].event == step) {
                keepLast(runs, at);
            }
            if (lines[at].event == step || (lines[at].event == journal::mark && lines[at].detail == step)) {
                keepLast(words, at);
            }
        }

        std::vector<std::optional<std::size_t>> last;
        for (const std::size_t at : words) {
            if (lines[at].result != JournalEntry::Result::Reopened) {
                last.emplace_back(at);
            } else if (runs.empty()) {
                last.emplace_back();
            } else {
                last.insert(last.end(), runs.begin(), runs.end());
            }
        }
        return last;
    }

    ParameterSet verifiedBefore(std::size_t at) const {
        ParameterSet values = held_;
        for (const JournalEntry& earlier : std::span(history_.journal).first(at)) {
            values = merged(values, earlier.verified);
        }
        return values;
    }

    /// An entry that does not say was made under what the lines before it have verified.
    ParameterSet basisAt(std::size_t at, const Grounds& grounds) const {
        if (history_.journal[at].basis) {
            return *history_.journal[at].basis;
        }

        ParameterSet basis;
        std::map<QString, std::optional<Value>> replaced; // by a step, with the values before it
        for (const JournalEntry& earlier : std::span(history_.journal).first(at + 1)) {
            basis = merged(basis, pickedFrom(earlier.verified, grounds.settings));
            for (const QString& key : changedBy(earlier.event)) {
                replaced[key] = valueOf(basis, key);
                basis.erase(key);
            }
        }

        // What a step has set is first seen by the next write, unless that has put the old value back.
        for (const JournalEntry& later : std::span(history_.journal).subspan(at + 1)) {
            for (const auto& [key, value] : pickedFrom(later.verified, grounds.settings)) {
                if (const auto old = replaced.extract(key); old && old.mapped() != value) {
                    basis.emplace(key, value);
                }
            }
        }
        return basis;
    }

    QStringList changedBy(const QString& step) const {
        QStringList keys;
        for (const Action& action : model_.actions) {
            for (int channel = 0; channel < action.channels; ++channel) {
                if (actionKey(action, channel) == step) {
                    keys = keysChangedBy(action, channel);
                }
            }
        }
        return keys;
    }

    /// A result counts only if all that could outdate it is among its ancestors.
    Text lapseByOthers(std::size_t at, const Grounds& grounds, const JournalEntry& entry) const {
        const std::vector<JournalEntry>& lines = history_.journal;
        for (std::size_t other = 0; other < lines.size(); ++other) {
            if (other == at || follows(lines, at, other)) {
                continue;
            }

            const Text lapse = lapseByJournal(model_, grounds, entry, std::span(lines).subspan(other, 1));
            if (!lapse.isEmpty()) {
                return follows(lines, other, at) ? lapse : lapseByUnordered(model_, lines[other]);
            }
        }
        return {};
    }

    Text lapseByGap(const JournalEntry& entry) const {
        for (const LogbookGap& gap : history_.gaps) {
            if (!gap.precedes(entry.lineage)) {
                return Text::tr("An entry that cannot be read may have come after it.");
            }
        }
        return {};
    }

    Text lapseOf(std::size_t at, const Grounds& grounds) const {
        JournalEntry entry = history_.journal[at];
        entry.basis = basisAt(at, grounds);
        for (const Text& lapse : {entry.lapse, lapseByOthers(at, grounds, entry), lapseByGap(entry),
                                  entry.byHand ? Text() : lapseByValues(model_, *entry.basis, held_),
                                  withLack(entry, lapseByValues(model_, *entry.basis, file_.values))}) {
            if (!lapse.isEmpty()) {
                return lapse;
            }
        }

        for (const QString& key : history_.interrupted.value_or(QStringList())) {
            if (grounds.settings.contains(key)) {
                return Text::tr("A write of \"%1\" was interrupted.").arg(model_.fullLabel(model_.parameter(key)));
            }
        }
        return {};
    }

    const ParameterFile& file_;
    const Model& model_;
    const Use& use_;
    const History& history_;
    ParameterSet held_; // by the module, as far as anything tells
};

} // namespace

bool CalibrationStatus::isOpen() const {
    return state != State::Done && state != State::Unused && !isMarked();
}

Text CalibrationStatus::text() const {
    switch (state) {
    case State::ToDo:
        return Text::tr("%1: not done yet.").arg(label);
    case State::Unused:
        return Text::tr("%1: optional, not done.").arg(label);
    case State::Done:
        return Text::tr("%1: done on %2.").arg(label, timeText(time));
    case State::DoneElsewhere:
        if (entry.doneOn.isValid()) {
            return Text::tr("%1: done elsewhere on %2, as marked on %3.")
                .arg(label, entry.doneOn.toString(Qt::ISODate), timeText(time));
        }
        return Text::tr("%1: marked as done elsewhere on %2.").arg(label, timeText(time));
    case State::NotNeeded:
        return Text::tr("%1: marked as not needed on %2.").arg(label, timeText(time));
    case State::Outdated:
        return Text::tr("%1: outdated, so repeat it. %2").arg(label, lapse);
    case State::Off:
        return sentences(
            {Text::tr("%1: the reading was wrong afterwards, so repeat it.").arg(label),
             entry.lacked.contains("file") ? Text::tr("It was made without the station's file (--file).") : Text()});
    case State::ToEnter:
        return Text::tr("%1: enter its values in R7CFG, and tick them in the checklist.").arg(label);
    case State::Unknown:
        break;
    }
    return Text::tr("%1: its result is unknown, so repeat it.").arg(label);
}

QString CalibrationStatus::name() const {
    return QStringList{"todo",     "unused", "done",    "done_elsewhere", "not_needed",
                       "outdated", "off",    "unknown", "to_enter"}
        .at(static_cast<int>(state));
}

QString verdictName(CheckVerdict verdict) {
    return QStringList{"none", "passed", "outdated", "failed"}.at(static_cast<int>(verdict));
}

CheckVerdict CheckStatus::verdict() const {
    if (!lapse.isEmpty()) {
        return CheckVerdict::Outdated;
    }
    return check.passes() ? CheckVerdict::Passed : CheckVerdict::Failed;
}

Text CheckStatus::text() const {
    if (!lapse.isEmpty()) {
        return Text::tr("This check is outdated. %1").arg(lapse);
    }
    return check.passes() ? Text::tr("PASS") : Text::tr("FAIL");
}

std::vector<Text> outdatedBy(const Model& model, const StationStatus& status, const std::vector<JournalEntry>& lines) {
    std::vector<Text> labels;
    for (std::size_t i = 0; i < model.calibrations.size(); ++i) {
        using enum CalibrationStatus::State;
        const CalibrationStatus& made = status.calibrations.at(i);
        if ((made.state == Done || made.state == DoneElsewhere) &&
            !lapseByJournal(model, model.calibrations[i].restsOn, made.entry, lines).isEmpty()) {
            labels.push_back(made.label);
        }
    }

    for (const CheckStatus& each : status.checks) {
        const QString& channel = each.check.channel;
        if (each.counts && !lapseByJournal(model, groundsOfCheck(model, channel), each.entry, lines).isEmpty()) {
            labels.push_back(Text::join({labelOfChannel(model, channel), Text::tr("Accuracy check")}, " · "));
        }
    }
    return labels;
}

bool isMarkedUnused(const StationStatus& status, const Grounds& grounds) {
    std::vector<CalibrationStatus> own = status.calibrations;
    std::erase_if(own, [&grounds](const CalibrationStatus& each) {
        return !grounds.steps.contains(each.step) || each.state == CalibrationStatus::State::Unused;
    });
    return !own.empty() &&
           std::ranges::count(own, CalibrationStatus::State::NotNeeded, &CalibrationStatus::state) == std::ssize(own);
}

const CheckStatus* lastCheckOf(const StationStatus& status, const QString& channel) {
    const auto last = std::ranges::find_if(
        status.checks, [&channel](const CheckStatus& each) { return each.counts && each.check.channel == channel; });
    return last == status.checks.end() ? nullptr : &*last;
}

StationStatus statusOf(const ParameterFile& file, const ParameterSet& read, const ReachMap& reach,
                       const History& history) {
    return statusOf(file, read, reach, history, {});
}

StationStatus statusOf(const ParameterFile& wholeFile, const ParameterSet& read, const ReachMap& reach,
                       const History& history, const std::vector<LiveFault>& faults) {
    const ParameterFile file = withoutForeign(wholeFile, history);
    const Assessor assessor(file, read, history);
    StationStatus status{.values = standingsOf(file, read, reach, history.proofs), .checks = assessor.checks()};
    for (const Calibration& calibration : file.model->calibrations) {
        status.calibrations.push_back(assessor.assess(calibration));
    }
    for (const CheckStatus& each : status.checks) {
        if (each.counts) {
            status.check = std::max(status.check, each.verdict());
        }
    }

    status.faults = faultsThatCount(*file.model, status, faults);
    status.assumed = assessor.assumed();
    status.gaps = assessor.notOvertaken(history.gaps, status);
    for (const JournalEntry& line : history.acceptances) {
        if (!assessor.notOvertaken({{.followers = {line.lineage}}}, status).empty()) {
            status.caveats.push_back(Text::tr("Logbook entries could not be read, and may have held a failed check. %1 "
                                              "accepted that on %2.")
                                         .arg(line.by, timeText(line.time)));
        }
    }
    status.unchecked = assessor.unchecked(status);
    status.foreign = foreignLeft(wholeFile, status, history);
    status.todo = leftToDo(file, status, history);
    status.isFinished = status.todo.empty();
    return status;
}

} // namespace r7
