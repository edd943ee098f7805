#include "ui/session/connected_unit.h"

namespace r7::ui {

void ConnectedUnit::meet(const std::optional<ModuleState>& found) {
    const bool isSame = module && found && module->device.identity.isSameUnit(found->device.identity);
    if (!isSame && (module || found)) {
        setHistory({});
    }
    module = found;
    vouched.clear(); // not every link can tell that another unit is there now
}

void ConnectedUnit::setHistory(const std::optional<History>& kept) {
    history = kept;
    proofs = kept ? kept->proofs : Proofs();
}

Look ConnectedUnit::look() const {
    return [this](const std::vector<Channel>& channels, const Channel& channel) {
        const DeviceInfo& device = module->device;
        if (!module->latest) {
            const Error silence = noLiveData(device.identity.station, module->cmdStat);
            throw Error(module->isNeverLive() ? ErrorCode::Unsupported : silence.code(), silence.text());
        }
        return observationOf(std::vector(module->recent.begin(), module->recent.end()), device.profile, channels,
                             channel);
    };
}

bool ConnectedUnit::takeReading(const Reading& reading) {
    constexpr Nanoseconds window = oneSecond * 7 / 10;
    if (!module) {
        return false;
    }

    std::deque<Sample>& recent = module->recent;
    const bool wasLive = module->latest.has_value();
    const bool wasSilent = std::exchange(module->isSilent, !reading.current);
    module->cmdStat = reading.cmdStat;
    module->latest = reading.current ? std::optional(reading) : std::nullopt;
    if (!reading.current) {
        recent.clear();
    } else {
        recent.push_back(reading.sample);
    }

    while (recent.size() > 3 && recent.front().time < reading.sample.time - window) {
        recent.pop_front();
    }
    return wasLive != reading.current || wasSilent != module->isSilent;
}

} // namespace r7::ui
