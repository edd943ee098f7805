#include "core/operate/proposal.h"

#include "core/files/own_units.h"
#include "core/operate/actions.h"
#include "core/status/status.h"

namespace r7 {
namespace {

Given givenFor(const Situation& situation, const Order& order) {
    return {.known = situation.known(),
            .units = situation.subject.file.units,
            .channel = order.channel,
            .typed = order.typed,
            .positions = order.positions};
}

Worked workOut(const Situation& situation, const Order& order, const Look& look) {
    const Procedure& procedure = *order.procedure;
    Given given = givenFor(situation, order);
    if (procedure.measures) {
        const std::vector<Channel> channels = situation.channels();
        given.reading = trustedMean(look(channels, channels.at(procedure.liveChannel + order.channel)));
    }
    return work(situation.model(), procedure, given);
}

Proposal::Kind kindOf(const Worked& worked, const ReachMap& reach) {
    if (worked.point) {
        return Proposal::Kind::Point;
    }
    if (worked.values.empty()) {
        return Proposal::Kind::Act;
    }
    const bool canWrite = std::ranges::all_of(
        worked.values, [&reach](const auto& entry) { return reachOf(reach, entry.first).canWrite(entry.second); });
    return canWrite ? Proposal::Kind::Write : Proposal::Kind::Enter;
}

StationStatus statusIn(const Situation& situation) {
    return statusOf(situation.subject.file, situation.settings.read, situation.device.reach, situation.history);
}

/// Null for a step that is none of the model's calibrations.
const CalibrationStatus* calibrationIn(const StationStatus& status, const QString& step) {
    const auto found = std::ranges::find(status.calibrations, step, &CalibrationStatus::step);
    return found == status.calibrations.end() ? nullptr : &*found;
}

/// The calibrations that this one rests on, and that are still to do.
std::vector<Text> openGroundsOf(const Model& model, const StationStatus& status, const ActionRequest& request) {
    const auto own =
        std::ranges::find(model.calibrations, actionKey(*request.action, request.channel), &Calibration::step);
    std::vector<Text> open;
    for (const QString& step : own == model.calibrations.end() ? QStringList() : own->restsOn.steps) {
        if (const CalibrationStatus* ground = calibrationIn(status, step); ground != nullptr && ground->isOpen()) {
            open.push_back(ground->text());
        }
    }
    return open;
}

/// Whether the channel's percent is known to be of the full load that is meant now.
bool isCalibratedFor(const StationStatus& status, const ActionRequest& request, const std::optional<TestLoad>& load) {
    using enum CalibrationStatus::State;
    const CalibrationStatus* made = calibrationIn(status, actionKey(*request.action, request.channel));
    if (made == nullptr || made->state != Done) {
        return false;
    }

    const std::optional<TestLoad>& earlier = made->entry.load;
    return !load || (earlier && convertLoad(earlier->full, earlier->unit, load->unit) == load->full);
}

std::vector<ActionRequest> requestsFor(const Situation& situation, const Order& order, const Worked& worked) {
    const Model& model = situation.model();
    const Action& action = order.procedure != nullptr ? model.action(order.procedure->action) : *order.action;
    const bool suitsTotal = order.procedure != nullptr ? !order.procedure->positions.empty()
                                                       : action.calibration && !action.value && action.channels > 1;
    if (order.channel == totalChannel && !suitsTotal) {
        throw Error(ErrorCode::Usage,
                    Text::tr("\"%1\" is for one channel at a time. To span one scale on two cells, use "
                             "weigh with --channel total.")
                        .arg(action.label));
    }

    std::vector<ActionRequest> requests;
    for (const int channel : channelsWithin(model, order.channel)) {
        std::int64_t value = order.procedure != nullptr ? worked.actionValue : order.value;
        if (!worked.channelValues.empty()) {
            value = worked.channelValues.at(channel);
        }

        requests.push_back({&action, channel, value, situation.known(), order.allowUnconfirmed});
        if (const auto obstacle = obstacleTo(situation.device, requests.back())) {
            throw Error(*obstacle);
        }
    }
    return requests;
}

Text effectOf(const Proposal& proposal, const ActionRequest& request, const std::optional<Steadiness>& now) {
    const Situation& situation = proposal.situation;
    const auto expected = request.action->expects.counts;
    const std::optional<double> counts =
        expected == nullptr ? std::nullopt
                            : expected({request.known, request.channel, request.value, now ? now->mean : 0});
    if (!counts) {
        return {};
    }

    const int live = liveChannelOf(situation.model(), request);
    const Channel before = measuredAt(situation.channels(), live);
    const Channel after = measuredAt(inWorkedUnits(situation, proposal.worked).channels(), live);
    QString target = after.bestScale().format(*counts);
    if (proposal.worked.load && after.percent && after.bestScale().unit != "%") {
        target += " (" + after.percent->format(*counts) + ')';
    }
    return now ? Text::tr("%1: %2 becomes %3.").arg(before.label, before.bestScale().format(now->mean), target)
               : Text::tr("%1 becomes %2.").arg(before.label, target);
}

Text outdatingOf(const Proposal& proposal, StationStatus status) {
    std::vector<JournalEntry> lines;
    for (const ActionRequest& request : proposal.requests()) {
        lines.push_back({.event = actionKey(*request.action, request.channel)});
    }
    std::erase_if(status.checks, [](const CheckStatus& each) { return !each.lapse.isEmpty(); });

    const std::vector<Text> outdated = outdatedBy(proposal.situation.model(), status, lines);
    return outdated.empty()
               ? Text()
               : Text::tr("Afterwards, these are outdated and must be repeated: %1.").arg(Text::join(outdated, ", "));
}

/// A span of one channel is right only if that cell carries the whole weight.
void warnOfSharedLoad(Proposal& proposal) {
    const Model& model = proposal.situation.model();
    const QString& use = proposal.situation.subject.file.use;
    if (!proposal.request.action->statesReading || !proposal.others.empty() || model.uses.empty()) {
        return;
    }

    if (model.use(use).isOneScale()) {
        proposal.doubts.push_back(
            Text::tr("The file says that both cells carry one scale, so this cell has only a part "
                     "of the weight. Use weigh with --channel total."));
    } else if (use.isEmpty()) {
        proposal.cautions.push_back(Text::tr("This cell must carry the whole weight. For one scale on two cells, use "
                                             "weigh with --channel total."));
    }
}

void addOnceTo(std::vector<Text>& texts, const std::vector<Text>& more) {
    for (const Text& text : more) {
        if (std::ranges::count(texts, text.english(), &Text::english) == 0) {
            texts.push_back(text);
        }
    }
}

void proposeAct(Proposal& proposal, const Order& order, const Look& look) {
    const Situation& situation = proposal.situation;
    const StationStatus status = statusIn(situation);
    std::vector<ActionRequest> requests = requestsFor(situation, order, proposal.worked);
    proposal.doubts = proposal.worked.doubts;

    std::vector<Text> effects{proposal.worked.note};
    for (ActionRequest& request : requests) {
        request.isUncalibrated = !order.isValueAssumed && !isCalibratedFor(status, request, proposal.worked.load);
        const Sighting sighting = lookBefore(situation, request, look);
        if (sighting.reading) {
            // The shares were worked out from the last position, so that is where the weight must still be.
            proposal.seen.push_back(order.positions.empty() ? *sighting.reading
                                                            : order.positions.back().cells.at(request.channel));
        }

        effects.push_back(effectOf(proposal, request, sighting.reading));
        addOnceTo(proposal.doubts, sighting.doubts);
        addOnceTo(proposal.cautions, openGroundsOf(situation.model(), status, request));
        addOnceTo(proposal.cautions, {upsetOf(situation, request)});
    }
    proposal.request = requests.front();
    proposal.others.assign(requests.begin() + 1, requests.end());

    if (const auto& load = proposal.worked.load) {
        effects.insert(effects.begin(), Text::tr("%1.").arg(load->text()));
    }
    std::erase_if(effects, [](const Text& text) { return text.isEmpty(); });
    proposal.effect = effects.empty() ? Text() : Text::join(effects, "\n");
    warnOfSharedLoad(proposal);
    proposal.cautions.push_back(proposal.request.action->loses);
    proposal.cautions.push_back(outdatingOf(proposal, status));
}

} // namespace

int liveChannelOf(const Model& model, const ActionRequest& request) {
    const Action& action = *request.action;
    for (const GuidedStep& step : action.measures < 0 ? model.guide : std::vector<GuidedStep>()) {
        for (const std::vector<Control>& row : step.rows) {
            if (std::ranges::count(row, action.id, &Control::id) > 0) {
                return step.liveChannel + request.channel;
            }
        }
    }
    return std::max(0, action.measures) + request.channel;
}

Sighting lookBefore(const Situation& situation, const ActionRequest& request, const Look& look) {
    if (request.action->measures < 0) {
        return {};
    }

    const std::vector<Channel> channels = situation.channels();
    const Channel& channel = channels.at(liveChannelOf(situation.model(), request));
    try {
        const Observation seen = look(channels, channel);
        std::vector<Text> doubts = doubtsAbout(situation.device, request, seen.response);
        if (doubts.empty()) {
            doubts = seen.faults;
        }
        if (const Text lack = situation.lackOfFile(); !doubts.empty() && !lack.isEmpty()) {
            doubts.push_back(lack);
        }
        if (!seen.steadiness.steady) {
            doubts.push_back(Text::tr("The reading is not steady: %1 is moving by %2.")
                                 .arg(channel.label, channel.bestScale().formatSpan(seen.steadiness.spread)));
        }
        return {seen.steadiness, doubts};
    } catch (const Error& error) {
        if (error.code() == ErrorCode::NoStation) {
            return {.doubts = {error.text()}};
        }
        if (error.code() == ErrorCode::Unsupported) {
            return {};
        }
        throw;
    }
}

Text upsetOf(const Situation& situation, const ActionRequest& request) {
    if (request.action->upsetBy.isEmpty()) {
        return {};
    }

    const Action& upsetting = situation.model().action(request.action->upsetBy);
    const QString undoing = actionKey(situation.model().action(upsetting.undoneBy), request.channel);
    bool isInForce = false;
    for (const JournalEntry& entry : situation.history.journal) {
        if (entry.event == actionKey(upsetting, request.channel)) {
            isInForce = true;
        } else if (entry.event == undoing && entry.result == JournalEntry::Result::Done) {
            isInForce = false;
        }
    }
    return isInForce ? upsetting.whileInForce : Text();
}

Situation inWorkedUnits(Situation situation, const Worked& worked) {
    takeWorked(situation.subject.file, {.units = worked.units});
    return situation;
}

ParameterFile Proposal::values() const {
    return {.model = &situation.model(),
            .station = situation.device.identity.station,
            .name = situation.subject.file.name,
            .values = worked.values};
}

std::vector<ActionRequest> Proposal::requests() const {
    std::vector<ActionRequest> all{request};
    for (const ActionRequest& other : others) {
        all.emplace_back(other).despiteDoubts = request.despiteDoubts;
    }
    return all;
}

Text Proposal::title() const {
    return others.empty() ? describe(request) : labelOf(*request.action, totalChannel);
}

void requireReady(const Situation& situation, const Order& order) {
    if (order.procedure != nullptr || order.action->calibration) {
        requireNoneForced(situation.history.forced, situation.device.identity.station);
    }
    if (order.procedure == nullptr || order.channel != totalChannel) {
        return;
    }

    // The shares are worked out from each cell's zero, so nothing else may lie between them and the reading.
    Given given = givenFor(situation, order);
    given.positions.clear();
    const StationStatus status = statusIn(situation);
    for (const ActionRequest& request :
         requestsFor(situation, order, work(situation.model(), *order.procedure, given))) {
        if (const std::vector<Text> open = openGroundsOf(situation.model(), status, request); !open.empty()) {
            throw Error(ErrorCode::Refused,
                        sentences({sentences(open), Text::tr("Zero both channels before the span.")}));
        }
        if (const Text upset = upsetOf(situation, request); !upset.isEmpty()) {
            throw Error(ErrorCode::Refused, upset);
        }
    }
}

QString basisOfPositions(const Situation& situation) {
    const auto calibrations = std::ranges::count_if(situation.history.journal, &JournalEntry::isCalibration);
    const ParameterFile settings{
        .model = &situation.model(), .serial = situation.device.identity.serial, .values = situation.known()};
    return renderParameterFile(settings) + QString::number(calibrations);
}

WeightPosition takePosition(const Situation& situation, const Look& look) {
    const std::vector<Channel> channels = situation.channels();
    WeightPosition position{.basis = basisOfPositions(situation)};
    for (const int channel : channelsWithin(situation.model(), totalChannel)) {
        const Observation seen = look(channels, channels.at(checkedChannel(situation.model(), channel)));
        trustedMean(seen);
        position.cells.push_back(seen.steadiness);
    }
    return position;
}

Proposal propose(const Situation& situation, const Order& order, const Look& look) {
    requireReady(situation, order);
    Proposal proposal{.situation = situation, .procedure = order.procedure};
    if (order.procedure == nullptr) {
        proposeAct(proposal, order, look);
        return proposal;
    }

    const auto needed = order.channel == totalChannel ? std::ssize(order.procedure->positions) : 0;
    if (std::ranges::count(order.positions, basisOfPositions(situation), &WeightPosition::basis) != needed) {
        throw Error(ErrorCode::Usage, Text::tr("Take a reading at each position of the weight first."));
    }
    proposal.worked = workOut(situation, order, look);
    proposal.kind = kindOf(proposal.worked, situation.device.reach);
    if (proposal.kind == Proposal::Kind::Act) {
        proposeAct(proposal, order, look);
    }
    return proposal;
}

} // namespace r7
