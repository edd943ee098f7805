#include "core/trend/poller.h"

#include "core/device/access.h"

namespace r7 {

void Poller::watch(std::vector<Identity> units) {
    units_ = std::move(units);
    stations_.clear();
    for (const Identity& unit : units_) {
        stations_.push_back(unit.station);
    }
    silent_.clear();
    exchanged_.clear();
    heard_.clear();
    due_ = {};
}

/// While the PC slept or was held up, nobody watched. That is a gap like any other.
void Poller::markPauses(std::vector<Reading>& out, std::size_t first) {
    const Nanoseconds longestWait = std::chrono::nanoseconds(interval_).count() + 2 * oneSecond;
    for (std::size_t i = first; i < out.size(); ++i) {
        const Reading reading = out[i];
        Nanoseconds& heard = heard_.try_emplace(reading.station, reading.sample.time).first->second;
        if (reading.current && reading.sample.time - heard > longestWait) {
            out.insert(out.begin() + static_cast<std::ptrdiff_t>(i++),
                       {.station = reading.station, .sample = {heard + 1}, .current = false});
        }
        heard = reading.sample.time;
    }
}

/// A module may have been exchanged while it was silent, and its bytes would then mean something else.
void Poller::vet(std::vector<Reading>& out, std::size_t first) {
    for (Reading& reading : std::span(out).subspan(first)) {
        if (!reading.current) {
            silent_.insert(reading.station);
        } else if (exchanged_.contains(reading.station)) {
            reading.current = false;
        } else if (silent_.contains(reading.station)) {
            const Identity& unit = *std::ranges::find(units_, reading.station, &Identity::station);
            reading.current = link_.open(reading.station)->info().identity.isSameUnit(unit);
            if (!reading.current) {
                exchanged_.insert(reading.station);
            }
            silent_.erase(reading.station);
        }
    }
}

void Poller::poll(std::vector<Reading>& out) {
    constexpr std::chrono::milliseconds retryAfter{250};
    const auto started = std::chrono::steady_clock::now();
    const std::size_t first = out.size();
    bool polled = false;
    try {
        link_.poll(stations_, out);
        polled = true;
        markPauses(out, first);
        vet(out, first);
        trouble_.reset();
        due_ = started + link_.pollInterval(started < hurryUntil_ ? std::min(interval_, std::chrono::milliseconds(3))
                                                                  : interval_);
    } catch (const Error& error) {
        if (polled || trouble_) {
            out.resize(first); // not vetted
        }
        for (const int station : stations_) {
            out.push_back({.station = station, .sample = {monotonicNow()}, .current = false});
            silent_.insert(station);
            heard_.erase(station);
            if (error.code() == ErrorCode::OtherUnit) {
                exchanged_.insert(station);
            }
        }
        trouble_ = error;
        due_ = std::chrono::steady_clock::now() + retryAfter;
    }
}

TrackInfo trackInfo(const DeviceInfo& device, const Model& model, const QString& name, const ParameterSet& known,
                    const ParameterSet& read) {
    const Identity& unit = device.identity;
    std::map<QString, int> statusBits = device.profile.statusBits;
    for (const Channel& channel : channelsOf(model, known)) {
        for (const StatusBit& bit : channel.bits) {
            if (unit.firmware.value_or(bit.firmware) < bit.firmware) {
                statusBits.erase(bit.name);
            }
        }
    }

    return {.file = {.model = &model, .station = unit.station, .name = name, .serial = unit.serial, .values = known},
            .firmware = firmwareText(unit),
            .simulated = unit.simulated,
            .statusBits = statusBits,
            .bitsConfirmed = device.profile.confirmed,
            .scaleAssumed = isScaleAssumed(model, read, known),
            .selectBit = device.profile.selectBit()};
}

} // namespace r7
