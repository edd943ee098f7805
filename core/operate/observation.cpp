#include "core/operate/observation.h"

#include "core/device/access.h"

#include <thread>

namespace r7 {

Observation observe(Link& link, Device& device, const std::vector<Channel>& channels, const Channel& channel) {
    constexpr int polls = 14;
    const int station = device.info().identity.station;
    const Nanoseconds started = monotonicNow();

    std::vector<Reading> readings;
    for (int poll = 0; poll < polls; ++poll) {
        retrying(device, [&] { link.poll({station}, readings); });
        std::this_thread::sleep_for(std::chrono::milliseconds(15));
    }
    std::erase_if(readings, [started](const Reading& reading) { return reading.sample.time < started; });
    if (readings.size() < 3 || !std::ranges::all_of(readings, &Reading::current)) {
        device.latest(); // throws the cause, if it knows one
        throw noLiveData(station);
    }

    Observation observation;
    std::vector<std::int64_t> counts;
    for (const Reading& reading : readings) {
        counts.push_back(channel.read(reading.sample.payload));
        if (observation.faults.empty()) {
            observation.faults =
                readingFaults(channels, channel, device.info().profile.statusBits, reading.sample.payload);
        }
    }
    observation.steadiness = judge(counts, channel);
    return observation;
}

double trustedMean(const Observation& observation) {
    if (!observation.faults.empty()) {
        throw Error(ErrorCode::Invalid, Text::join(observation.faults, " "));
    }
    if (!observation.steadiness.steady) {
        throw Error(ErrorCode::Refused, Text::tr("The reading is not steady. Hold the shaft still, then try again."));
    }
    return observation.steadiness.mean;
}

} // namespace r7
