#include "core/modules/channel.h"

#include "core/parameters/descriptor.h"

#include <cmath>

namespace r7 {

QString Scale::format(double counts) const {
    const double shown = apply(counts);
    const bool roundsToZero = std::abs(shown) < 0.5 * std::pow(10.0, -decimals);
    return withUnit(QString::number(roundsToZero ? 0.0 : shown, 'f', decimals), unit);
}

std::optional<Scale> scaleBetween(double zeroCounts, double fullCounts, double low, double high, const QString& unit,
                                  int decimals) {
    if (zeroCounts == fullCounts || low == high) {
        return std::nullopt;
    }
    const double factor = (high - low) / (fullCounts - zeroCounts);
    return Scale{factor, low - zeroCounts * factor, unit, decimals};
}

bool Channel::overflowsIn(const Payload& payload) const {
    std::int64_t sum = 0;
    for (const Channel& part : parts) {
        sum += part.read(payload);
    }
    return sum < INT16_MIN || sum > INT16_MAX;
}

void putField(Payload& payload, int offset, int width, std::int64_t value) {
    for (int i = 0; i < width; ++i) {
        payload.at(offset - payloadStart + i) = static_cast<std::uint8_t>(value >> (8 * i));
    }
}

std::uint16_t wordAt(const Payload& payload, int offset) {
    return static_cast<std::uint16_t>(payload.at(offset - payloadStart) | payload.at(offset - payloadStart + 1) << 8);
}

std::vector<Channel> withSelection(std::vector<Channel> channels, int selection) {
    for (Channel& channel : channels) {
        if (selection > 0 && selection <= std::ssize(channel.standIns)) {
            std::tie(channel.id, channel.label) = channel.standIns[selection - 1];
            channel.setpoints.clear();
            channel.jumps.resetTo.reset();
        }
    }
    return channels;
}

} // namespace r7
