#include "core/operate/check_job.h"

#include "core/status/lapse.h"
#include "core/status/upkeep.h"

#include <set>

namespace r7 {
namespace {

/// Defaults are noted too, so that a file which sets one of them later outdates the check.
ParameterSet basisOfCheck(const Situation& situation, const QString& channel) {
    const Model& model = situation.model();
    const Grounds grounds = groundsOfCheck(model, channel);
    const ParameterSet basis = merged(model.defaults(), situation.basisFor(grounds));

    // The readings were converted with these, whatever the record says of the module.
    const ParameterSet used =
        pickedFrom(merged(model.defaults(), situation.known()), model.scaleKeys + model.layoutKeys);
    return pickedFrom(merged(basis, used), grounds.settings);
}

Channel channelNamed(const std::vector<Channel>& channels, const QString& id) {
    const auto channel = std::ranges::find(channels, id, &Channel::id);
    if (channel == channels.end() || channel->isStatus()) {
        throw Error(ErrorCode::Usage, Text::tr("There is no channel %1. r7ctl monitor shows their names.").arg(id));
    }
    return *channel;
}

std::vector<JournalEntry> linesSince(const std::vector<JournalEntry>& earlier, std::vector<JournalEntry> journal) {
    std::multiset<std::pair<QDateTime, QString>> known;
    for (const JournalEntry& line : earlier) {
        known.emplace(line.time, line.event);
    }

    std::erase_if(journal,
                  [&known](const JournalEntry& line) { return !known.extract({line.time, line.event}).empty(); });
    return journal;
}

void requireValid(const AccuracyCheck& check, const Situation& situation) {
    requireNoneForced(situation.history.forced, situation.device.identity.station);
    if (const Text reason = whyVoid(check, situation); !reason.isEmpty()) {
        throw Error(ErrorCode::Mismatch,
                    Text::tr("%1 The readings so far no longer apply. Start the check again.").arg(reason));
    }
}

} // namespace

AccuracyCheck beginCheck(const Situation& situation, const QString& channel) {
    requireNoneForced(situation.history.forced, situation.device.identity.station);
    const Channel measured = channelNamed(situation.channels(), channel);
    const Scale scale = measured.bestScale();

    return {.channel = channel,
            .unit = scale.unit,
            .decimals = scale.decimals,
            .tolerance = planOf(situation.subject.file, channel).tolerance.value_or(0),
            .scaleAssumed = (measured.percent || !measured.parts.empty()) && situation.isScaleAssumed(),
            .scale = scale,
            .basis = basisOfCheck(situation, channel),
            .serial = situation.device.identity.serial,
            .begun = QDateTime::currentDateTimeUtc(),
            .period = measured.jumps.period * std::abs(scale.factor),
            .assumed = unknownGrounds(situation.model(), channel,
                                      merged(valuesIn(situation.history.proofs), situation.known())),
            .isLinearized = measured.isLinearized,
            .isOutput = measured.isOutput,
            .earlier = situation.history.journal};
}

Text whyVoid(const AccuracyCheck& check, const Situation& situation) {
    if (check.serial != situation.device.identity.serial) {
        return Text::tr("A different module is at this station now.");
    }

    const Model& model = situation.model();
    const std::vector<JournalEntry> later = linesSince(check.earlier, situation.history.journal);
    for (const Text& lapse :
         {lapseByValues(model, check.basis.value_or(ParameterSet()), basisOfCheck(situation, check.channel)),
          lapseByUnit(situation.subject.file, check),
          lapseByJournal(model, groundsOfCheck(model, check.channel), toJournal(check, /*simulated=*/false), later)}) {
        if (!lapse.isEmpty()) {
            return lapse;
        }
    }
    return {};
}

void addPoint(AccuracyCheck& check, const Situation& situation, double applied, const Look& look) {
    requireValid(check, situation);
    const std::vector<Channel> channels = situation.channels();
    const Channel channel = channelNamed(channels, check.channel);

    const Observation seen = look(channels, channel);
    requireCarried(seen, situation.device.profile, channel);
    check.points.push_back({applied, channel.bestScale().apply(trustedMean(seen))});
}

Text saveCheck(Device& device, const Situation& situation, const AccuracyCheck& check, const BackupStore& store) {
    check.requireComplete();
    Text warning;
    const Situation now = surveyAgain(device, situation, store, warning);
    requireValid(check, now);

    const Record record(store);
    AccuracyCheck judged = check;
    judged.tolerance = planOf(now.subject.file, check.channel).tolerance.value_or(check.tolerance);
    JournalEntry entry = toJournal(judged, now.device.identity.simulated);
    entry.lacked = now.lacked.filter("file");
    warning = record.note(now.subject, entry);
    if (!warning.isEmpty()) {
        throw Error(ErrorCode::File, warning);
    }

    if (now.history.unit.serial.isEmpty() && now.subject.path.isEmpty()) {
        return Text::tr(
            "This connection cannot identify modules, so a check counts only with the station's saved file (--file).");
    }
    const StationStatus status =
        statusOf(now.subject.file, now.settings.read, now.device.reach, record.historyOf(now.subject));
    if (status.checks.empty() || status.checks.back().lapse.isEmpty()) {
        return {};
    }
    if (const CheckPlan plan = planOf(now.subject.file, check.channel);
        plannedPointsTaken(plan, check) < plan.points.size()) {
        return status.checks.back().text();
    }
    if (now.lacked.contains("file")) {
        return Text::tr("This check is outdated. %1")
            .arg(Text::tr("It was made without the station's file (--file), so with other units or settings."));
    }
    return Text::tr("The check is outdated already, because the file and the module disagree. %1")
        .arg(status.checks.back().lapse);
}

} // namespace r7
