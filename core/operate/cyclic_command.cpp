#include "core/operate/cyclic_command.h"

#include "core/device/access.h"
#include "core/modules/faults.h"

#include <thread>

namespace r7 {
namespace {

/// An output with a broken wire may read back as -15 %, which is -1500 under the factory's scaling.
Error noEcho(const DeviceInfo& device, const Payload& response) {
    const Model& model = *device.identity.model;
    const auto echo = static_cast<std::int16_t>(wordAt(response, model.echo.first));
    const std::vector<Channel> channels = channelsOf(model, {});

    for (const Channel& status : channels) {
        for (const StatusBit& bit : status.bits) {
            const auto at = device.profile.statusBits.find(bit.name);
            const bool isSet = at != device.profile.statusBits.end() && (status.read(response) >> at->second & 1) != 0;
            if (bit.ofOutput && (isSet || echo == lowestPercent)) {
                return {ErrorCode::Refused, sentences({Text::tr("The output reads back as %1.").arg(echo),
                                                       adviceOn({{.remedy = bit.remedy}}, model)})};
            }
        }
    }
    return {ErrorCode::BadAnswer,
            Text::tr("The module did not echo the command. Check that the controller passes it on.")};
}

} // namespace

bool isCyclic(const Action& action) {
    return action.route != Route::Message && action.route != Route::Jack;
}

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

void sendAndConfirm(Device& device, const Payload& command, Nanoseconds deadline) {
    const int at = device.info().identity.model->echo.first;
    Payload response = device.relayBefore(command, deadline);

    // The echo may lag by some cycles, which only takes reading.
    for (int wait = 0; wordAt(response, at) != wordAt(command, at); ++wait) {
        if (wait == 30) {
            throw noEcho(device.info(), response);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        response = device.latest();
    }
}

void handBack(Device& device, Nanoseconds left) {
    constexpr Nanoseconds longestScan = oneSecond / 10;
    const Nanoseconds over = monotonicNow() + left + longestScan;
    if (monotonicNow() >= over) {
        return;
    }

    // Without a give-back, sending the controller's old command would replay a value that it may have changed since.
    if (!device.info().givesBack) {
        std::this_thread::sleep_for(std::chrono::nanoseconds(over - monotonicNow()));
        return;
    }
    try {
        retrying([&] { device.giveBack(); });
    } catch (const Error& error) {
        throw Error(ErrorCode::OutcomeUnknown,
                    Text::tr("The output could not be released. The controller takes it back by itself after two "
                             "seconds, but only while its program runs. %1")
                        .arg(error.text()));
    }
}

} // namespace r7
