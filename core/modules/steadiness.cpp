#include "core/modules/steadiness.h"

#include "core/modules/catalog.h"
#include "core/modules/jumps.h"

#include <numeric>

namespace r7 {

double steadyBand(const Channel& channel) {
    double band = channel.percent ? std::abs(0.25 / channel.percent->factor) : 0;
    for (const Channel& part : channel.parts) {
        band += steadyBand(part);
    }
    return std::max(2.0, band);
}

bool isAtLimit(const Channel& channel, double counts) {
    if (!channel.percent) {
        return false;
    }
    const double margin = std::abs(channel.percent->factor) / 2;
    const double percent = channel.percent->apply(counts);
    return std::abs(percent - channel.lowestPercent) <= margin || std::abs(percent - 115) <= margin ||
           std::abs(counts) >= INT16_MAX;
}

Steadiness judge(std::span<const std::int64_t> readings, const Channel& channel) {
    if (readings.empty()) {
        return {};
    }

    // Readings on both sides of a wrap lie close together, at the period's start.
    const auto last = static_cast<double>(readings.back());
    std::vector<double> near;
    near.reserve(readings.size());
    for (const std::int64_t reading : readings) {
        near.push_back(nearestTo(channel.jumps, static_cast<double>(reading), last));
    }
    const auto [low, high] = std::ranges::minmax(near);
    const double mean = std::reduce(near.begin(), near.end()) / static_cast<double>(near.size());
    const auto [lowest, highest] = std::ranges::minmax(readings);
    const bool wraps = static_cast<double>(highest - lowest) > high - low + 1;

    return {wraps ? nearestTo(channel.jumps, mean, channel.jumps.start) : mean, high - low,
            readings.size() >= 3 && high - low <= steadyBand(channel)};
}

std::vector<Text> readingFaults(const std::vector<Channel>& channels, const Channel& channel,
                                const std::map<QString, int>& statusBits, const Payload& response) {
    std::vector<Text> faults;
    for (const Channel& measured : channel.parts.empty() ? std::span(&channel, 1) : std::span(channel.parts)) {
        if (const auto counts = static_cast<double>(measured.read(response)); isAtLimit(measured, counts)) {
            const Text limit =
                Text::tr("%1 reads %2, which is its limit.").arg(measured.label, measured.percent->format(counts));
            faults.push_back(sentences({limit, measured.atLimit.cause}));
        }
    }
    if (channel.overflowsIn(response)) {
        faults.push_back(channel.atLimit.cause);
    }

    for (const Channel& status : channels) {
        for (const StatusBit& bit : status.bits) {
            const auto position = statusBits.find(bit.name);
            const bool isSet = position != statusBits.end() && (status.read(response) >> position->second & 1) != 0;
            if (isSet && bit.fault && bit.ofOutput == channel.isOutput) {
                faults.push_back(Text::tr("The status word is %1H: %2.").arg(hex(status.read(response), 4), bit.label));
            }
        }
    }
    return faults;
}

} // namespace r7
