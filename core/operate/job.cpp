#include "core/operate/job.h"

#include "core/device/access.h"
#include "core/files/own_units.h"
#include "core/modules/jumps.h"
#include "core/operate/actions.h"
#include "core/operate/proposal.h"
#include "core/operate/result_check.h"
#include "core/status/lapse.h"

#include <thread>

namespace r7 {
namespace {

Grounds groundsOfStep(const Model& model, const QString& step) {
    const auto found = std::ranges::find(model.calibrations, step, &Calibration::step);
    return found == model.calibrations.end() ? Grounds() : found->restsOn;
}

Situation confirmed(Device& device, const Proposal& proposal, const BackupStore& store, Text& warning) {
    Situation now = surveyAgain(device, proposal.situation, store, warning);
    const Text change = lapseByValues(now.model(), proposal.situation.settings.read, now.settings.read);
    if (!change.isEmpty()) {
        throw Error(ErrorCode::Mismatch, Text::tr("The module's settings have changed since this step started. %1 "
                                                  "Nothing was sent; start the step again.")
                                             .arg(change));
    }
    return now;
}

/// Takes what an action may have changed from the module, since none of it is known until it is read.
Situation readAfter(Device& device, const Situation& before, const ActionRequest& request, const BackupStore& store,
                    Completion& completion) {
    Situation after = before;
    const QStringList changing = keysChangedBy(*request.action, request.channel);
    for (const QString& key : changing) {
        after.history.proofs.erase(key);
        for (ParameterSet* values : {&after.settings.read, &after.settings.stated, &after.settings.file}) {
            values->erase(key);
        }
    }
    if (changing.isEmpty()) {
        return after;
    }

    try {
        const ParameterSet read = readModule(device);
        confirmUnit(device);
        completion.values = after.settings.read = read;
        completion.warning = Record(store).noteRead(after.device, read);
    } catch (const Error& error) {
        completion.values.reset();
        completion.warning = Text::tr("The module could not be read afterwards, so the file was not brought up to "
                                      "date. Read the module before you write the file. %1")
                                 .arg(error.text());
    }

    for (const auto& [key, value] : pickedFrom(after.settings.read, changing)) {
        const Descriptor& setting = after.model().parameter(key);
        if (!checkValue(setting, value)) {
            completion.forFile.values[key] = value;
        }
        if (setting.calibration) {
            completion.serial = after.device.identity.serial;
        }
    }
    return after;
}

QString shown(const Situation& situation, int liveChannel, const std::optional<Payload>& response) {
    return readingText(measuredAt(situation.channels(), liveChannel), situation.isScaleAssumed(), response);
}

JournalEntry::Result resultOf(const Completion& completion) {
    return completion.reading == Completion::Reading::Off ? JournalEntry::Result::Off : JournalEntry::Result::Done;
}

/// Only what has made a difference.
QStringList lackedFor(const Proposal& proposal) {
    QStringList lacked;
    if (!proposal.situation.lackOfFile().isEmpty()) {
        lacked << "file";
    }
    if (proposal.situation.lacked.contains("into") && changesFile(proposal)) {
        lacked << "into";
    }
    return lacked;
}

/// The user has agreed to figures, and a shared weight's ratios hold only where it stood.
void requireUnmoved(const Proposal& proposal, const Channel& channel, const Steadiness& then, const Steadiness& now) {
    const bool isShared = !proposal.worked.channelValues.empty();
    const double allowed = isShared ? std::max({3.0, then.spread, now.spread}) : 2 * steadyBand(channel);
    if (std::abs(nearestTo(channel.jumps, now.mean, then.mean) - then.mean) > allowed) {
        const Scale scale = channel.bestScale();
        throw Error(ErrorCode::Refused,
                    Text::tr("%1 has moved from %2 to %3 since this step started. Nothing was sent; "
                             "start the step again.")
                        .arg(channel.label, scale.format(then.mean), scale.format(now.mean)));
    }
}

void confirmReadings(const Proposal& proposal, const Situation& now, const Look& look) {
    const std::vector<ActionRequest> requests = proposal.requests();
    for (std::size_t i = 0; i < requests.size() && !proposal.request.despiteDoubts; ++i) {
        const Sighting sighting = lookBefore(now, requests[i], look);
        if (!sighting.doubts.empty()) {
            throw Error(ErrorCode::Refused, Text::tr("%1 Nothing was sent.").arg(sentences(sighting.doubts)));
        }
        if (sighting.reading && i < proposal.seen.size()) {
            const Channel channel = now.channels().at(liveChannelOf(now.model(), requests[i]));
            requireUnmoved(proposal, channel, proposal.seen[i], *sighting.reading);
        }
    }
}

/// Sends one of the proposal's requests, compares the reading and notes it. Returns the situation afterwards.
Situation actOnce(Device& device, const Proposal& proposal, const ActionRequest& request, const Situation& before,
                  const BackupStore& store, const Look& look, Completion& completion) {
    const Action& action = *request.action;
    const std::optional<Payload> earlier = latestOf(device);
    JournalEntry line = sendAction(device, request, store);
    if (action.expects.counts == nullptr) {
        std::this_thread::sleep_for(longestCycle); // otherwise the look at the result takes longer than that
    }
    Situation after = readAfter(device, before, request, store, completion);
    const Situation inNewUnit = inWorkedUnits(after, proposal.worked);

    const int live = liveChannelOf(after.model(), request);
    Completion own;
    checkResult(inNewUnit, {action.expects, live, request.channel, request.value, upsetOf(before, request)}, look, own);
    const bool isWorse = own.reading == Completion::Reading::Off || (own.reading == Completion::Reading::Unchecked &&
                                                                     completion.reading != Completion::Reading::Off);
    if (request.channel == proposal.request.channel || isWorse) {
        completion.reading = own.reading;
        completion.remark = own.remark;
    }
    completion.before = completion.before ? completion.before : earlier;
    completion.after = latestOf(device);

    if (action.calibration) {
        line.result = resultOf(own);
        line.before = shown(before, live, earlier);
        line.after = shown(inNewUnit, live, completion.after);
        line.basis = after.basisFor(groundsOfStep(after.model(), actionKey(action, request.channel)));
        line.load = proposal.worked.load;
        line.lacked = lackedFor(proposal);
        completion.warning = sentences({completion.warning, store.note(after.device.identity, line)});
    }
    return after;
}

void act(Device& device, const Proposal& proposal, const Situation& before, const BackupStore& store, const Look& look,
         Completion& completion) {
    confirmReadings(proposal, before, look);

    Situation after = actOnce(device, proposal, proposal.request, before, store, look, completion);
    const std::vector<ActionRequest> requests = proposal.requests();
    for (const ActionRequest& request : std::span(requests).subspan(1)) {
        try {
            after = actOnce(device, proposal, request, after, store, look, completion);
        } catch (const Error& error) {
            throw Error(
                ErrorCode::OutcomeUnknown,
                Text::tr("\"%1\" is done, but \"%2\" is not confirmed, so the total is wrong until you repeat the "
                         "step. %3")
                    .arg(describe(proposal.request), describe(request), error.text()));
        }
    }

    completion.forFile.units = proposal.worked.units;
    completion.forFile.use = proposal.worked.use;
    const int live = proposal.others.empty() ? liveChannelOf(after.model(), proposal.request)
                                             : checkedChannel(after.model(), totalChannel);
    completion.beforeText = shown(before, live, completion.before);
    completion.afterText = shown(inWorkedUnits(after, proposal.worked), live, completion.after);
}

Text noteProcedure(const Proposal& proposal, const Situation& after, const Completion& completion,
                   const BackupStore& store) {
    const Worked& worked = proposal.worked;
    JournalEntry entry = journalOf(after.model(), *proposal.procedure, proposal.situation.known(), worked.values,
                                   after.device.identity.simulated, worked.measured);
    entry.byHand = proposal.kind == Proposal::Kind::Enter;
    entry.result = resultOf(completion);
    entry.lacked = lackedFor(proposal);
    entry.basis = merged(after.basisFor(groundsOfStep(after.model(), entry.event)), worked.values);
    return Record(store).note(after.subject, entry);
}

} // namespace

Completion carryOut(Device& device, const Proposal& proposal, const BackupStore& store, const Look& look) {
    Completion completion;
    const Situation now = confirmed(device, proposal, store, completion.warning);
    completion.values = now.settings.read;

    if (proposal.kind == Proposal::Kind::Act) {
        act(device, proposal, now, store.at(now.subject), look, completion);
    } else if (proposal.kind == Proposal::Kind::Enter) {
        completion.forFile = proposal.worked;
        completion.warning = noteProcedure(proposal, now, completion, store);
    }
    return completion;
}

Completion concludeWrite(Device& device, const Proposal& proposal, const BackupStore& store, const Look& look) {
    const Procedure& procedure = *proposal.procedure;
    if (!device.info().identity.isSameUnit(proposal.situation.device.identity)) {
        throw otherUnit(device.info().identity, proposal.situation.device.identity);
    }

    // The write has read them back.
    Situation after = proposal.situation;
    after.settings.read = merged(after.settings.read, proposal.worked.values);
    Completion completion{.forFile = proposal.worked};
    checkResult(after, {procedure.expects, procedure.liveChannel}, look, completion);
    completion.warning = noteProcedure(proposal, after, completion, store);
    return completion;
}

Text updateFile(ParameterFile& file, const Completion& completion) {
    Worked worked = completion.forFile;
    std::erase_if(worked.values, [&file](const auto& entry) {
        const auto own = valueOf(file.values, entry.first);
        return own && isSameSetting(file.model->parameter(entry.first), *own, entry.second);
    });
    if (!completion.serial.isEmpty()) {
        file.serial = completion.serial;
    }
    return takeWorked(file, worked);
}

bool changesFile(const Proposal& proposal) {
    if (proposal.kind != Proposal::Kind::Act) {
        return proposal.kind != Proposal::Kind::Point;
    }
    const QStringList keys = keysChangedBy(*proposal.request.action, proposal.request.channel);
    return !proposal.worked.units.empty() || !pickedFrom(proposal.situation.settings.read, keys).empty();
}

} // namespace r7
