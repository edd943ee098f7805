#include "core/device/access.h"

#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"

namespace r7 {

Error otherUnit(const Identity& found, const Identity& expected) {
    return {
        ErrorCode::OtherUnit,
        Text::tr("A different module answers now (%1), not serial number %2. Put the first one back, or connect again.")
            .arg(describe(found), expected.serial)};
}

void confirmUnit(Device& device) {
    const Identity now = device.identify();
    const Identity& opened = device.info().identity;
    if (!now.isSameUnit(opened)) {
        throw otherUnit(now, opened);
    }
}

std::unique_ptr<Device> openModule(Link& link, int station) {
    std::unique_ptr<Device> device = retrying([&] { return link.open(station); });
    if (device->info().identity.model == nullptr) {
        throw Error(ErrorCode::WrongModel,
                    Text::tr("R7 Studio does not support %1, and does not change it. Check the station address.")
                        .arg(describe(device->info().identity)));
    }

    device->holds = link.holds.try_emplace(station, device->holds).first->second;
    return device;
}

std::unique_ptr<Device> openSameUnit(Link& link, const Identity& unit) {
    auto device = openModule(link, unit.station);
    if (!device->info().identity.isSameUnit(unit)) {
        throw otherUnit(device->info().identity, unit);
    }
    return device;
}

ParameterSet readModule(Device& device) {
    return retrying(device, [&] { return device.read(); });
}

void requireModel(const Identity& identity, const Model& model) {
    if (identity.deviceCode != model.deviceCode) {
        throw Error(ErrorCode::WrongModel,
                    Text::tr("The file is for a %1, but the module is %2. Check the file and the station address.")
                        .arg(model.shortName, describe(identity)));
    }
}

std::vector<ScanEntry> scan(Link& link) {
    const Turn turn = link.takeTurn();
    link.expectScan();

    std::vector<ScanEntry> entries;
    for (const int station : retrying([&] { return link.stations(); })) {
        try {
            entries.push_back({retrying([&] { return link.open(station); })->info()});
        } catch (const Error& error) {
            if (error.code() == ErrorCode::Disconnected || error.code() == ErrorCode::Cancelled ||
                error.isExhausted()) {
                throw;
            }
            entries.push_back({{.identity = {.station = station}}, error});
        }
    }
    return entries;
}

Text unfiledNotice(const Identity& unit) {
    return Text::tr("%1 is connected but has no file in the folder, so it is left out. To include it, read it and save "
                    "its file there.")
        .arg(describe(unit));
}

Text describe(const Identity& identity) {
    Text text = identity.model != nullptr
                    ? Text::tr("%1 at %2").arg(identity.model->shortName, hex(identity.station))
                    : Text::tr("Unknown device at %1 (vendor %2H, device %3H)")
                          .arg(hex(identity.station), hex(identity.vendorId), hex(identity.deviceCode, 4));
    if (!identity.serial.isEmpty()) {
        text = Text::tr("%1, serial %2").arg(text, identity.serial);
    }
    return identity.simulated ? Text::tr("%1 (simulated)").arg(text) : text;
}

QString firmwareText(const Identity& identity) {
    return identity.firmware ? formatDecimal(*identity.firmware, 2) : QString();
}

} // namespace r7
