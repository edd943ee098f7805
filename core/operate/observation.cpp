#include "core/operate/observation.h"

#include "core/device/access.h"

#include <thread>

namespace r7 {

namespace {

Poll pollOf(Link& link, Device& device) {
    return [&link, &device](std::vector<Reading>& readings) {
        retrying(device, [&] { link.poll({device.info().identity.station}, readings); });
    };
}

/// Adds the station's readings since `started`. True if only earlier ones have come, as from a buffer that is behind.
bool pollSince(const Poll& poll, int station, Nanoseconds started, std::vector<Reading>& readings) {
    poll(readings);
    std::erase_if(readings, [station](const Reading& reading) { return reading.station != station; });
    const auto earlier = std::erase_if(readings, [started](const Reading& each) { return each.sample.time < started; });
    return earlier > 0 && readings.empty();
}

Observation observeBy(const Poll& poll, Device& device, const std::vector<Channel>& channels, const Channel& channel) {
    constexpr int polls = 14;
    constexpr Nanoseconds patience = 10 * oneSecond;
    const int station = device.info().identity.station;
    const Nanoseconds started = monotonicNow();

    std::vector<Reading> readings;
    for (bool isBehind = true; isBehind && monotonicNow() < started + patience;) {
        isBehind = pollSince(poll, station, started, readings);
    }

    // A slow cycle takes longer to give three readings.
    const Nanoseconds deadline = monotonicNow() + oneSecond;
    for (int count = 1; count < polls || (readings.size() < 3 && monotonicNow() < deadline); ++count) {
        std::this_thread::sleep_for(std::chrono::milliseconds(15));
        pollSince(poll, station, started, readings);
    }
    if (readings.size() < 3 || !std::ranges::all_of(readings, &Reading::current)) {
        device.latest(); // throws the cause, if it knows one
        throw noLiveData(station);
    }

    std::vector<Sample> samples;
    std::ranges::transform(readings, std::back_inserter(samples), &Reading::sample);
    return observationOf(samples, device.info().profile, channels, channel);
}

} // namespace

Observation observationOf(std::span<const Sample> samples, const Profile& profile, const std::vector<Channel>& channels,
                          const Channel& channel) {
    Observation observation{.response = samples.back().payload};
    std::vector<std::int64_t> counts;
    for (const Sample& sample : samples) {
        counts.push_back(channel.read(sample.payload));
        if (observation.faults.empty()) {
            observation.faults = readingFaults(channels, channel, profile.statusBits, sample.payload);
        }
    }
    observation.steadiness = judge(counts, channel);
    return observation;
}

Observation observe(Link& link, Device& device, const std::vector<Channel>& channels, const Channel& channel) {
    return observeBy(pollOf(link, device), device, channels, channel);
}

Look patientLook(Device& device, Poll poll) {
    return [&device, poll = std::move(poll)](const std::vector<Channel>& channels, const Channel& channel) {
        const Nanoseconds deadline = monotonicNow() + 3 * oneSecond;
        Observation seen = observeBy(poll, device, channels, channel);
        while (!seen.steadiness.steady && monotonicNow() < deadline) {
            seen = observeBy(poll, device, channels, channel);
        }
        return seen;
    };
}

Look patientLook(Device& device, Link& link) {
    return patientLook(device, pollOf(link, device));
}

void requireCarried(const Observation& seen, const Profile& profile, const Channel& channel) {
    if (channelsIn(seen.response, profile, {channel}).front().id != channel.id) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("The controller has selected other data instead of %1.").arg(channel.label));
    }
}

std::optional<Payload> latestOf(Device& device) {
    try {
        return device.latest();
    } catch (const Error&) {
        return std::nullopt;
    }
}

double trustedMean(const Observation& observation) {
    if (!observation.faults.empty()) {
        throw Error(ErrorCode::Invalid, Text::join(observation.faults, " "));
    }
    if (!observation.steadiness.steady) {
        throw Error(ErrorCode::Refused,
                    Text::tr("The reading is not steady. Wait until it has settled, then try again."));
    }
    return observation.steadiness.mean;
}

} // namespace r7
