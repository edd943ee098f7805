#include "core/commit/actions.h"

#include "core/commit/access.h"
#include "core/modules/pa1j_rules.h"
#include "core/parameters/decimal.h"

#include <thread>

namespace r7 {
namespace {

bool isCyclic(const Action& action) {
    return action.route != Route::Message && action.route != Route::Jack;
}

std::optional<Error> linkObstacle(const DeviceInfo& device, const ActionRequest& request) {
    const Action& action = *request.action;
    if (isCyclic(action) ? !device.relays : !device.actions.contains(actionKey(action, request.channel))) {
        const Text text = action.route == Route::Jack
                              ? Text::tr("This link cannot do \"%1\". The configurator jack (jack:) can.")
                              : Text::tr("This link cannot do \"%1\". The configurator jack (jack:) can, and so can a "
                                         "controller that relays it (m3://).");
        return Error(ErrorCode::Unsupported, text.arg(action.label));
    }
    if (action.bit.isEmpty()) {
        return std::nullopt;
    }
    if (!device.profile.commandBits.contains(action.bit)) {
        return Error(
            ErrorCode::Unsupported,
            Text::tr("The profile does not place the command bit %1. Add it under [command_bits].").arg(action.bit));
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
    if (request.action->route == Route::Pulse) { // a preset must lie within the counter
        const bool ring = numberOf(request.known, "position.counter") == encoder::Ring;
        limits.min = ring ? 0 : numberOf(request.known, "position.min").value_or(-encoder::linearLimit);
        limits.max = ring ? encoder::ringLimit : numberOf(request.known, "position.max").value_or(encoder::linearLimit);
    }
    return checkValue(limits, request.value);
}

/// The command that the module is getting now, so that ours changes nothing but what it means to.
Payload presentCommand(Device& device) {
    const Payload response = retrying(device, [&] { return device.latest(); });
    const auto [first, count] = device.info().identity.model->echo;
    Payload command{};
    std::copy_n(response.begin() + (first - payloadStart), count, command.begin() + (first - payloadStart));
    putField(command, first, 2, wordAt(command, first) | device.info().profile.commandAlways);
    return command;
}

void setBits(Payload& command, const DeviceInfo& device, const Action& action, std::int64_t value) {
    const int at = device.identity.model->echo.first;
    const int shift = device.profile.commandBits.at(action.bit);
    const int mask = (action.route == Route::Field && action.value->choices.size() > 2 ? 3 : 1) << shift;
    putField(command, at, 2, (wordAt(command, at) & ~mask) | (value << shift));
}

/// Sends once; the echo may lag by some cycles, which only takes reading.
void sendAndConfirm(Device& device, const Payload& command) {
    const int at = device.info().identity.model->echo.first;
    Payload response = device.relay(command);
    for (int wait = 0; wordAt(response, at) != wordAt(command, at); ++wait) {
        if (wait == 30) {
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("The module did not echo the command. Check that the controller passes it on."));
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        response = device.latest();
    }
}

Error unknownOutcome(const ActionRequest& request, const Error& cause) {
    return {ErrorCode::OutcomeUnknown, Text::tr("The answer to \"%1\" was lost, so its outcome is unknown. It was not "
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

void performOnce(Device& device, const ActionRequest& request) {
    try {
        device.perform(*request.action, request.channel, request.value);
    } catch (const Error& error) {
        throw error.isAnswerLost() ? unknownOutcome(request, error) : error;
    }
}

void prepare(Device& device, const ActionRequest& request) {
    if (const auto obstacle = obstacleTo(device.info(), request)) {
        throw Error(*obstacle);
    }
    retrying([&] { confirmUnit(device); });
}

} // namespace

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
    Text text = action.channels > 1 ? Text::join({Text::tr("Channel %1").arg(request.channel), action.label}, " · ")
                                    : action.label;
    if (!action.value) {
        return text;
    }
    Text value = displayValue(*action.value, request.value);
    if (action.route == Route::Word) {
        for (const Channel& channel : channelsOf(styvs1(), request.known)) {
            if (channel.offset == action.dataOffset) {
                value = channel.bestScale().format(static_cast<double>(request.value));
            }
        }
    }
    return Text("%1 (%2)").arg(text, value);
}

void runAction(Device& device, const ActionRequest& request, const BackupStore& store) {
    prepare(device, request);
    const Action& action = *request.action;
    const Identity& unit = device.info().identity;
    if (action.route == Route::Pulse) {
        pulse(device, request);
    } else {
        performOnce(device, request);
    }
    if (action.calibration) {
        store.note(unit, {QDateTime::currentDateTimeUtc(), actionKey(action, request.channel), unit.simulated,
                          action.value ? displayValue(*action.value, request.value).english() : QString()});
    }
}

Hold::~Hold() {
    try {
        release();
    } catch (const Error& error) {
        qWarning("%s", qUtf8Printable(error.text().str()));
    }
}

void Hold::set(const ActionRequest& request) {
    prepare(*device_, request);
    const Action& action = *request.action;
    if (!isCyclic(action)) {
        // Noted first: if the answer is lost, the output may be driven all the same.
        releases_[request.channel] = &device_->info().identity.model->action(action.releasedBy);
        performOnce(*device_, request);
        return;
    }
    if (!original_) {
        original_ = command_ = presentCommand(*device_);
    }
    if (action.route == Route::Word) {
        putField(command_, action.dataOffset, 2, request.value);
    } else {
        setBits(command_, device_->info(), action, request.value);
    }
    sendAndConfirm(*device_, command_);
}

void Hold::refresh() {
    if (original_) {
        device_->relay(command_);
    }
}

void Hold::release() {
    const auto original = std::exchange(original_, std::nullopt);
    const auto releases = std::exchange(releases_, {});
    if (!original && releases.empty()) {
        return;
    }
    try {
        // Ending a test does the same however often it runs, so unlike other actions it may be repeated.
        retrying([&] {
            confirmUnit(*device_);
            if (original) {
                sendAndConfirm(*device_, *original);
            }
            for (const auto& [channel, action] : releases) {
                device_->perform(*action, channel, 0);
            }
        });
    } catch (const Error& error) {
        const Text advice =
            releases.empty()
                ? Text::tr(
                      "The output could not be released. The controller takes it back by itself after two seconds. %1")
                : Text::tr("The monitor output may still be on. Cancel it once the link is back "
                           "(cancel-monitor-output). %1");
        throw Error(ErrorCode::OutcomeUnknown, advice.arg(error.text()));
    }
}

} // namespace r7
