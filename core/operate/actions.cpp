#include "core/operate/actions.h"

#include "core/device/access.h"
#include "core/machine/record.h"
#include "core/modules/steadiness.h"
#include "core/parameters/decimal.h"

#include <QUuid>

namespace r7 {
namespace {

std::optional<Error> linkObstacle(const DeviceInfo& device, const ActionRequest& request) {
    const Action& action = *request.action;
    if (isCyclic(action) ? !device.relays : !device.actions.contains(actionKey(action, request.channel))) {
        const Text text = action.route == Route::Jack
                              ? Text::tr("This connection cannot do \"%1\". Use the configurator jack (jack:).")
                              : Text::tr("This connection cannot do \"%1\". Use the configurator jack (jack:), or a "
                                         "controller that relays it (m3://).");
        return Error(ErrorCode::Unsupported, text.arg(action.label));
    }
    if (action.bit.isEmpty()) {
        return std::nullopt;
    }

    if (!device.profile.commandBits.contains(action.bit)) {
        return Error(ErrorCode::Unsupported,
                     Text::tr("The profile has no position for the command bit %1. Add it under [command_bits].")
                         .arg(action.bit));
    }
    if (!device.profile.confirmed && !device.identity.simulated && !request.allowUnconfirmed) {
        return Error(ErrorCode::Unconfirmed,
                     Text::tr("The position of this command bit is an assumption, and a wrong bit could switch an "
                              "output. Use a confirmed profile, or allow unconfirmed bits (--allow-unconfirmed)."));
    }
    return std::nullopt;
}

std::optional<Text> valueProblem(const ActionRequest& request) {
    if (!request.action->value) {
        return std::nullopt;
    }
    Descriptor limits = *request.action->value;
    if (request.action->limits != nullptr) {
        std::tie(limits.min, limits.max) = request.action->limits(request.known);
    }
    return checkValue(limits, request.value);
}

Error unknownOutcome(const ActionRequest& request, const Error& cause) {
    return {ErrorCode::OutcomeUnknown, Text::tr("The answer to \"%1\" was lost, so its result is unknown. It was not "
                                                "sent again; check the reading before you repeat it. %2")
                                           .arg(describe(request), cause.text())};
}

void pulse(Device& device, const ActionRequest& request) {
    const Action& action = *request.action;
    const Payload present = presentCommand(device);
    Payload low = present;
    setBits(low, device.info(), action, 0);

    if (low != present) {
        throw Error(
            ErrorCode::Refused,
            Text::tr("The command bit for \"%1\" is already 1, so it cannot rise. Clear it in the controller first.")
                .arg(action.label));
    }
    if (action.value) {
        putField(low, action.dataOffset, 4, request.value);
    }

    Payload high = low;
    setBits(high, device.info(), action, 1);
    const auto lower = [&] { retrying(device, [&] { sendAndConfirm(device, low); }); };
    lower();

    try {
        sendAndConfirm(device, high);
        lower();
    } catch (const Error& error) {
        try {
            retrying([&] { confirmUnit(device); });
            lower();
        } catch (const Error& second) {
            throw unknownOutcome(request, second); // the bit falls when the controller takes over again
        }
        throw error.isLinkTrouble() ? unknownOutcome(request, error) : error;
    }
}

/// Our last command keeps every other bit as it was, so the controller must get its outputs back after a pulse too.
void pulseAndHandBack(Device& device, const ActionRequest& request) {
    std::optional<Error> failure;
    try {
        pulse(device, request);
    } catch (const Error& error) {
        failure = error;
    }

    try {
        if (*device.holds == 0 && (!failure || device.info().givesBack)) {
            handBack(device, commandLifetime);
        }
    } catch (const Error& error) {
        failure = failure.value_or(error);
    }
    if (failure) {
        throw Error(*failure);
    }
}

void refuseIfDoubtful(Device& device, const ActionRequest& request) {
    if (request.action->measures < 0 || request.despiteDoubts) {
        return;
    }

    std::optional<Payload> response;
    try {
        response = retrying(device, [&] { return device.latest(); });
    } catch (const Error& error) {
        if (error.code() == ErrorCode::Unsupported) {
            return; // this link never has live values
        }
        if (error.code() != ErrorCode::NoStation) {
            throw;
        }
    }
    if (const std::vector<Text> doubts = doubtsAbout(device.info(), request, response); !doubts.empty()) {
        throw Error(ErrorCode::Refused, Text::tr("%1 Nothing was sent.").arg(Text::join(doubts, " ")));
    }
}

/// Notes what is about to be sent, so that neither a lost answer nor a crash can leave it unknown to the record.
/// Returns the line that completes a calibration's entry.
JournalEntry announce(const ActionRequest& request, const Identity& unit, const BackupStore& store) {
    const Action& action = *request.action;
    if (!action.releasedBy.isEmpty()) {
        noteForced(store, unit, {.action = &action, .channel = request.channel, .isKept = true});
    }

    JournalEntry entry{.time = QDateTime::currentDateTimeUtc(),
                       .event = actionKey(action, request.channel),
                       .simulated = unit.simulated,
                       .detail = action.value ? displayValue(*action.value, request.value).english() : QString(),
                       .result = JournalEntry::Result::Unknown,
                       .id = QUuid::createUuid().toString(QUuid::Id128)};
    Text failure = Record(store).forget(unit, keysChangedBy(action, request.channel));
    if (failure.isEmpty() && action.calibration) {
        failure = store.note(unit, entry);
    }
    if (!failure.isEmpty()) {
        throw Error(ErrorCode::File, Text::tr("%1 Nothing was sent.").arg(failure));
    }
    return {.time = entry.time, .event = journal::readings, .simulated = unit.simulated, .id = entry.id};
}

bool isForced(const BackupStore& store, const Identity& unit, const ActionRequest& request) {
    return !request.action->releasedBy.isEmpty() &&
           std::ranges::any_of(forcedOutputs(store, unit), [&request](const ForcedOutput& output) {
               return output.action == request.action && output.channel == request.channel;
           });
}

/// Only for an action of one request. A pulse may fail after its edge.
bool wasNotCarriedOut(const Error& error) {
    return error.code() == ErrorCode::Refused || error.code() == ErrorCode::Busy ||
           error.code() == ErrorCode::Unsupported;
}

} // namespace

void performOnce(Device& device, const ActionRequest& request) {
    try {
        device.perform(*request.action, request.channel, request.value);
    } catch (const Error& error) {
        throw error.isAnswerLost() ? unknownOutcome(request, error) : error;
    }
}

void prepareAction(Device& device, const ActionRequest& request) {
    if (const auto obstacle = obstacleTo(device.info(), request)) {
        throw Error(*obstacle);
    }
    retrying([&] { confirmUnit(device); });
}

std::vector<Text> doubtsAbout(const DeviceInfo& device, const ActionRequest& request,
                              const std::optional<Payload>& response) {
    const Action& action = *request.action;
    if (action.measures < 0) {
        return {};
    }
    if (!response) {
        return {Text::tr("The module has no live data, so the reading that it would be calibrated to is unknown.")};
    }

    const std::vector<Channel> channels = channelsOf(*device.identity.model, request.known);
    const Channel& channel = channels.at(action.measures + request.channel);
    std::vector<Text> doubts = readingFaults(channels, channel, device.profile.statusBits, *response);

    if (action.statesReading && channel.percent) {
        // Uncalibrated, a reading tells only whether there is a load: the module spans no less than a tenth of its
        // range.
        const double lowestRatio = request.isUncalibrated ? 0.1 : 0.5;
        const double highestRatio = request.isUncalibrated ? HUGE_VAL : 2;
        const double stated = decimalToDouble(request.value, 2);
        const auto counts = static_cast<double>(channel.read(*response));
        const double shown = channel.percent->apply(counts);
        if (shown < stated * lowestRatio || shown > stated * highestRatio) {
            doubts.push_back(
                Text::tr("%1 reads %2, but you entered a load of %3. Check the load and its percentage.")
                    .arg(channel.label, channel.percent->format(counts), displayValue(*action.value, request.value)));
        }
    }
    return doubts;
}

std::optional<Error> obstacleTo(const DeviceInfo& device, const ActionRequest& request) {
    const Action& action = *request.action;
    if (request.channel < 0 || request.channel >= action.channels) {
        return Error(ErrorCode::Usage,
                     Text::tr("There is no channel %1. The highest is %2.").arg(request.channel, action.channels - 1));
    }
    if (auto obstacle = linkObstacle(device, request)) {
        return obstacle;
    }
    if (device.identity.firmware.value_or(action.firmware) < action.firmware) {
        return Error(
            ErrorCode::Unsupported,
            Text::tr("\"%1\" needs firmware %2 or later.").arg(action.label, formatDecimal(action.firmware, 2)));
    }

    for (const auto& [key, needed] : action.needs) {
        if (valueOf(request.known, key).value_or(needed) != needed) {
            const Model& model = *device.identity.model;
            const Descriptor& setting = model.parameter(key);
            return Error(ErrorCode::Unsupported,
                         Text::tr("\"%1\" works only while \"%2\" is \"%3\". Write that setting first.")
                             .arg(action.label, model.fullLabel(setting), displayValue(setting, needed)));
        }
    }

    if (const auto problem = valueProblem(request)) {
        return Error(ErrorCode::Invalid, *problem);
    }
    return std::nullopt;
}

Text describe(const ActionRequest& request) {
    const Action& action = *request.action;
    Text text = labelOf(action, request.channel);
    if (!action.value) {
        return text;
    }

    Text value = displayValue(*action.value, request.value);
    for (const Model* model : allModels()) {
        if (action.fromUnits == nullptr || std::ranges::count(model->actions, action.id, &Action::id) == 0) {
            continue;
        }
        for (const Channel& channel : channelsOf(*model, request.known)) {
            if (channel.offset == action.dataOffset) {
                value = channel.bestScale().format(static_cast<double>(request.value));
            }
        }
    }
    return Text("%1 (%2)").arg(text, value);
}

QString readingText(const Channel& channel, bool isScaleAssumed, const std::optional<Payload>& response) {
    if (!response) {
        return "?";
    }
    if (channel.overflowsIn(*response)) {
        return Text::tr("Overflow");
    }
    const Scale scale = channel.bestScale();
    const QString mark = isScaleAssumed && !scale.unit.isEmpty() ? "≈ " : "";
    return mark + scale.format(static_cast<double>(channel.read(*response)));
}

Text rivalryIn(const DeviceInfo& device, const Payload& response) {
    const Model& model = *device.identity.model;
    const auto isOn = [&](const Action& action) {
        const auto at = device.profile.commandBits.find(action.bit);
        return at != device.profile.commandBits.end() && (wordAt(response, model.echo.first) >> at->second & 1) != 0;
    };

    for (const Action& action : model.actions) {
        if (!action.rival.isEmpty() && isOn(action) && isOn(model.action(action.rival))) {
            return action.ifRivalled;
        }
    }
    return {};
}

JournalEntry sendAction(Device& device, const ActionRequest& request, const BackupStore& store) {
    const Action& action = *request.action;
    const Identity& unit = device.info().identity;
    Turn turn = device.takeTurn();
    prepareAction(device, request);
    if (action.calibration) {
        requireNoneForced(forcedOutputs(store, unit), unit.station);
    }
    refuseIfDoubtful(device, request);

    const bool wasForced = isForced(store, unit, request);
    JournalEntry completion = announce(request, unit, store);
    try {
        if (action.route == Route::Pulse) {
            turn.reset(); // handing back may take two seconds
            pulseAndHandBack(device, request);
        } else {
            performOnce(device, request);
        }
    } catch (const Error& error) {
        if (action.calibration && action.route != Route::Pulse && wasNotCarriedOut(error)) {
            completion.result = JournalEntry::Result::NotRun;
            store.note(unit, completion); // failing that it stays unknown, which is safe
        }
        if (!action.releasedBy.isEmpty() && !wasForced && wasNotCarriedOut(error)) {
            clearForced(store, unit, unit.model->action(action.releasedBy), request.channel);
        }
        throw;
    }

    clearForced(store, unit, action, request.channel);
    return completion;
}

Text runAction(Device& device, const ActionRequest& request, const BackupStore& store) {
    const JournalEntry completion = sendAction(device, request, store);
    return request.action->calibration ? store.note(device.info().identity, completion) : Text();
}

} // namespace r7
