#include "transport/m3/m3_device.h"

#include "core/mechatrolink/id_table.h"
#include "core/modules/catalog.h"

namespace r7 {

M3Device::M3Device(M3Link& link, int station, const std::vector<Profile>& profiles)
    : link_(link), station_(station), header_(link.mailbox().header()) {
    if (!header_.relaysCommands && !header_.relaysMessages) {
        throw Error(
            ErrorCode::Unsupported,
            Text::tr(
                "The controller relays neither commands nor messages. Enable them in its program, or use watch://."));
    }

    info_.identity = identify();
    info_.link = link.mailbox().settings().place;
    if (info_.identity.simulated) {
        info_.identity.simulator = info_.link;
    }
    info_.givesBack = header_.has(mailbox::GivesBack);

    const Model* model = info_.identity.model;
    if (model == nullptr) {
        link_.letGo(station_);
        return;
    }

    info_.profile = profileFor(*model, profiles);
    info_.profile.saving = Saving::Stated; // only the jack writes by the profile
    info_.relays = info_.diagnoses = header_.relaysCommands;
    if (!header_.relaysMessages) {
        return;
    }

    info_.reach = m3::messageReach(*model);
    for (auto& [key, reach] : info_.reach) {
        if (model->parameter(key).kind == Kind::Curve) {
            reach.highest = std::max(0, (header_.longestMessage - 18) / 4);
        }
    }

    for (const Action& action : model->actions) {
        for (int channel = 0; channel < action.channels && action.route == Route::Message; ++channel) {
            info_.actions.insert(actionKey(action, channel));
        }
    }
}

QByteArray M3Device::readId(std::uint8_t code, bool toEndOfText) {
    const int size = m3::idItem(code)->size;
    QByteArray bytes;
    while (bytes.size() < size && !(toEndOfText && bytes.contains('\0'))) {
        const auto part = static_cast<std::uint16_t>(std::min(size, 8));
        bytes += m3::toBytes(link_.command(station_, m3::idRd(code, static_cast<std::uint8_t>(bytes.size()), part)))
                     .mid(8, part);
    }
    return bytes;
}

QByteArray M3Device::readIdentity(std::uint8_t code, bool toEndOfText) {
    if (!link_.mailbox().abilities().relaysCommands) {
        return readIdByMessage(code, Text::tr("The controller relays no commands now."));
    }

    try {
        return readId(code, toEndOfText);
    } catch (const Error& error) {
        if (error.code() != ErrorCode::Unsupported || !header_.relaysMessages) {
            throw;
        }
        return readIdByMessage(code, error.text());
    }
}

/// The virtual memory holds each ID at four times its code.
QByteArray M3Device::readIdByMessage(std::uint8_t code, const Text& obstacle) {
    const QByteArray request =
        m3::readMemory(static_cast<std::uint8_t>(station_), 4U * code, m3::idItem(code)->size / 4);
    try {
        return link_.mailbox().settings().whileBusy(
            [&] { return m3::memoryAnswer(request, link_.message(station_, request)); });
    } catch (const Error& error) {
        if (error.code() != ErrorCode::NoAnswer || info_.identity.model != nullptr) {
            throw;
        }
        throw Error(error.code(), sentences({obstacle, Text::tr("Station %1 did not answer a message either. A PA1J "
                                                                "takes none, so only a command can identify it.")
                                                           .arg(hex(station_))}));
    }
}

Identity M3Device::identify() {
    const Turn turn = takeTurn();
    if (const auto kept = link_.keptIdentity(station_)) {
        return *kept;
    }

    Identity identity{.station = station_,
                      .vendorId = m3::idNumber(readIdentity(m3::VendorId)),
                      .deviceCode = m3::idNumber(readIdentity(m3::DeviceCode)),
                      .simulated = header_.simulator};
    identity.model = modelWithId(identity.vendorId, identity.deviceCode);

    if (identity.model != nullptr) {
        identity.serial = m3::idString(readIdentity(m3::SerialNumber, /*toEndOfText=*/true));
        identity.firmware = identity.isSameUnit(info_.identity)
                                ? info_.identity.firmware
                                : static_cast<int>(m3::idNumber(readIdentity(m3::DeviceVersion)));
        link_.confirmKept(identity);
    }
    return identity;
}

m3::Words M3Device::ask(const m3::VendorMessage& message) {
    return link_.mailbox().settings().whileBusy(
        [&] { return m3::vendorAnswer(message, link_.message(station_, m3::encode(message))); });
}

ParameterSet M3Device::read() {
    const Turn turn = takeTurn();
    ParameterSet values;
    const Model& model = *info_.identity.model;
    for (const Descriptor& descriptor : model.parameters) {
        if (reachOf(info_.reach, descriptor.key).read) {
            values[descriptor.key] = m3::readValue(model, station_, descriptor,
                                                   [this](const m3::VendorMessage& message) { return ask(message); });
        }
    }
    return values;
}

void M3Device::write(const Descriptor& descriptor, const Value& value) {
    for (const m3::VendorMessage& message : m3::writeMessages(*info_.identity.model, station_, descriptor, value)) {
        ask(message);
    }
}

void M3Device::perform(const Action& action, int channel, std::int64_t value) {
    ask(m3::actionMessage(*info_.identity.model, station_, action, channel, value));
}

Payload M3Device::latest() {
    const Reading reading = latestReading();
    if (!reading.current) {
        throw noLiveData(station_, reading.cmdStat);
    }
    return reading.sample.payload;
}

Reading M3Device::latestReading() {
    const Mailbox::Live live = link_.mailbox().live(station_, station_).front();
    const Payload payload = live.current ? m3::payloadOf(m3::toFrame(live.frame)) : Payload();
    return {station_, {monotonicNow(), payload}, live.current, live.cmdStat};
}

Payload M3Device::relay(const Payload& command) {
    return relayBefore(command, INT64_MAX);
}

Payload M3Device::relayBefore(const Payload& command, Nanoseconds deadline) {
    return m3::payloadOf(link_.command(station_, m3::dataRwa(command), deadline));
}

std::function<void()> M3Device::attendOutput() {
    Mailbox& box = link_.mailbox();
    return [&box, before = box.header()] {
        const Mailbox::Header now = box.header();
        const int changed = now.endings ^ before.endings;
        if ((changed & 0xFF) != 0) {
            throw Error(ErrorCode::Cancelled, Text::tr("The controller was restarted, which ended the test output. "
                                                       "Start the test again if you need it."));
        }
        if (changed != 0 || (now.is(mailbox::MaintenanceOff) && !before.is(mailbox::MaintenanceOff))) {
            throw Error(ErrorCode::Cancelled,
                        Text::tr("The controller's maintenance input was switched off, which ended the test output. "
                                 "To test again, switch it on and start the test."));
        }
        box.keepLease();
    };
}

std::vector<IdValue> M3Device::idTable() {
    if (!info_.diagnoses) {
        return Device::idTable();
    }
    const Turn turn = takeTurn();
    std::vector<IdValue> values;
    for (const m3::IdItem& item : m3::idItems()) {
        if (item.supported) {
            values.push_back({item.code, readId(item.code)});
        }
    }
    return values;
}

Health M3Device::health() {
    // CMD_ALM is about one command. Ours went well, so the one that matters is in the controller's DATA_RWA.
    constexpr std::uint16_t cmdAlmBits = 0x0F00;
    const std::uint16_t cyclic = link_.mailbox().live(station_, station_).front().cmdStat.value_or(0);
    const m3::Frame response = link_.command(station_, m3::plainCommand(m3::AlmRd));

    m3::CmdStat status = m3::cmdStat(response);
    if (status.cmdAlm() == 0) {
        status.word |= cyclic & cmdAlmBits;
    }
    return {status, m3::alarmCodes(response)};
}

void M3Device::clearAlarms() {
    link_.command(station_, m3::plainCommand(m3::AlmClr));
}

} // namespace r7
