#include "transport/jack/jack_link.h"

#include "core/device/access.h"
#include "core/mechatrolink/id_table.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"
#include "transport/jack/jack_device.h"
#include "transport/jack/register_map.h"

namespace r7 {

Text builtInProfileNotice() {
    return Text::tr("MG Co. has not published the protocol of the configurator jack. The built-in profile is R7 "
                    "Studio's own, so a real module needs a profile that was detected from R7CFG.");
}

std::vector<Profile> jackCandidates(const std::vector<Profile>& given) {
    std::vector<Profile> candidates;
    std::ranges::copy_if(given, std::back_inserter(candidates),
                         [](const Profile& profile) { return profile.jack.has_value(); });
    if (!given.empty() && candidates.empty()) {
        throw Error(
            ErrorCode::File,
            Text::tr("%1 has no register map. Add its [identity] and [parameters] tables.").arg(given.front().path));
    }
    for (const Model* model : allModels()) {
        if (given.empty() && modelWithId(mgVendorId, model->deviceCode) == model) {
            candidates.push_back(builtInProfile(*model));
        }
    }
    return candidates;
}

template <class Operation>
auto JackLink::guarded(const Operation& operation) {
    try {
        return operation();
    } catch (const Error& error) {
        if (error.isLinkTrouble()) {
            peer_.reset();
        }
        throw;
    }
}

Registers JackLink::fetch(const JackMap& map, int function, int address, int count, const RegisterLabel& label) {
    if (map.largestRequest < bus_.readSize()) {
        bus_.limitReads(map.largestRequest);
    }
    return bus_.read(address, count, label, static_cast<RegisterBus::Function>(function));
}

/// RTU answers carry no number, so a late one could pass for the next. Two reads of different
/// lengths cannot both succeed while the answers run one behind.
bool JackLink::matches(const JackMap& map) {
    try {
        const RegisterLabel label{Text::tr("Signature"), [&map](const Registers& words) {
                                      return std::equal(words.begin(), words.end(), map.signature.begin())
                                                 ? Text::tr("as in the profile")
                                                 : registerNumbers(words);
                                  }};
        const auto read = [&](std::size_t count) {
            return fetch(map, map.signatureFunction, map.signatureAddress, static_cast<int>(count), label);
        };
        return read(1)[0] == map.signature[0] && read(map.signature.size()) == map.signature;
    } catch (const Error& error) {
        if (error.code() == ErrorCode::Refused) {
            return false;
        }
        throw;
    }
}

Identity JackLink::identify() {
    peer_.reset();
    const Profile* profile = opened_ && matches(*opened_->profile->jack) ? opened_->profile : nullptr;
    for (auto candidate = candidates_.begin(); profile == nullptr && candidate != candidates_.end(); ++candidate) {
        if (matches(*candidate->jack)) {
            profile = &*candidate;
        }
    }

    if (profile == nullptr) {
        const Text advice = candidates_.front().path.isEmpty()
                                ? builtInProfileNotice()
                                : Text::tr("Check [identity] in %1.").arg(candidates_.front().path);
        throw Error(
            ErrorCode::NotOurPeer,
            Text::tr("The device on the configurator cable failed the identity check, so nothing was written. %1")
                .arg(advice));
    }

    const JackMap& map = *profile->jack;
    const auto word = [this](int address, const RegisterLabel& label) { return bus_.read(address, 1, label)[0]; };
    const auto asStation = [](const Registers& words) { return hex(words[0]); };
    const auto asVersion = [&map](const Registers& words) { return formatDecimal(firmwareFrom(map, words), 2); };
    const auto asText = [&map](const Registers& words) { return textFrom(map, words); };

    const auto firmware = [&]() -> std::optional<int> {
        if (map.firmwareForm == FirmwareForm::None) {
            return std::nullopt;
        }
        const int size = map.firmwareForm == FirmwareForm::Text ? 2 : 1;
        return firmwareFrom(
            map, fetch(map, map.firmwareFunction, map.firmwareAddress, size, {Text::tr("Firmware"), asVersion}));
    };

    Identity identity{.station = map.stationAddress ? word(*map.stationAddress, {Text::tr("Station"), asStation})
                                                    : firstStation,
                      .model = modelWithId(mgVendorId, profile->model->deviceCode),
                      .vendorId = mgVendorId,
                      .deviceCode = profile->model->deviceCode,
                      .firmware = firmware(),
                      .serial = asText(fetch(map, map.serialFunction, map.serialAddress, map.serialRegisters,
                                             {Text::tr("Serial number"), asText})),
                      .simulated = map.simulatorAddress && word(*map.simulatorAddress, {Text::tr("Simulator")}) == 1};
    if (!map.stationAddress) {
        identity.station = expectedStation(identity);
        identity.isStationAssumed = true;
    }

    if (identity.station < firstStation || identity.station > lastStation) {
        throw Error(
            ErrorCode::NoStation,
            Text::tr("The module reports station %1. Set its rotary switches to 03 to EF.").arg(hex(identity.station)));
    }
    peer_ = {profile, identity};
    return identity;
}

int JackLink::expectedStation(const Identity& unit) const {
    auto found = std::ranges::find_if(expected_, [&unit](const Identity& each) { return each.isSameUnit(unit); });
    if (found == expected_.end()) {
        found = std::ranges::find(expected_, unit.deviceCode, &Identity::deviceCode);
    }
    return found != expected_.end() ? found->station : firstStation;
}

void JackLink::require(const Identity& unit) {
    try {
        if (!peer_) {
            identify();
        }
    } catch (const Error& error) {
        throw beforeSending(error); // our own request is not sent
    }
    if (!peer_->identity.isSameUnit(unit)) {
        throw otherUnit(peer_->identity, unit);
    }
}

Registers JackLink::read(const Identity& unit, int address, int count, const RegisterLabel& label, int function) {
    require(unit);
    return guarded([&] { return bus_.read(address, count, label, static_cast<RegisterBus::Function>(function)); });
}

void JackLink::write(const Identity& unit, int address, const Registers& values, const Text& label, int function) {
    require(unit);
    guarded([&] {
        if (function == RegisterBus::WriteSingle) {
            bus_.writeSingle(address, values.at(0), label);
        } else {
            bus_.write(address, values, label);
        }
    });
}

void JackLink::replay(const Identity& unit, const WriteRequest& request, const Text& label) {
    require(unit);
    guarded([&] { bus_.replay(request.pdu, request.answer, label); });
}

std::vector<int> JackLink::stations() {
    return {identify().station};
}

std::unique_ptr<Device> JackLink::open(int station) {
    identify();
    // Without a station register there is one module and no way to tell its address, so any will do.
    if (peer_->profile->jack->stationAddress && peer_->identity.station != station) {
        throw Error(
            ErrorCode::NoStation,
            Text::tr(
                "The module on the configurator cable is station %1, not %2. Move the cable, or choose that station.")
                .arg(describe(peer_->identity), hex(station)));
    }
    opened_ = peer_;
    opened_->identity.station = station;
    return std::make_unique<JackDevice>(*this, *opened_->profile, opened_->identity);
}

void JackLink::poll(const std::vector<int>& stations, std::vector<Reading>& out) {
    for (const int station : stations) {
        if (!opened_) {
            open(station);
        }
        if (opened_->profile->jack->liveAddress && station == opened_->identity.station) {
            const Payload payload = readLive(*this, opened_->identity, *opened_->profile->jack);
            out.push_back({station, {monotonicNow(), payload}});
        } else {
            out.push_back({.station = station, .sample = {monotonicNow()}, .current = false});
        }
    }
}

} // namespace r7
