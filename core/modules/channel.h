// A live value: where it sits in a DATA_RWA response, and what its counts mean.
#pragma once

#include "core/diagnostics/text.h"

#include <QStringList>

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <optional>

namespace r7 {

/// Bytes 4 to 15 of a DATA_RWA frame.
using Payload = std::array<std::uint8_t, 12>;
constexpr int payloadStart = 4;
constexpr std::size_t maxChannels = 3;

/// shown = counts * factor + offset
struct Scale {
    double factor = 1;
    double offset = 0;
    QString unit;
    int decimals = 0;

    double apply(double counts) const { return counts * factor + offset; }
    double invert(double shown) const { return (shown - offset) / factor; }
    /// The number and its unit.
    QString format(double counts) const;
    /// Likewise for a difference, which has no offset and no sign.
    QString formatSpan(double counts) const { return Scale{std::abs(factor), 0, unit, decimals}.format(counts); }
};

/// The scale that shows `zeroCounts` as `low` and `fullCounts` as `high`; none if the counts are equal.
std::optional<Scale> scaleBetween(double zeroCounts, double fullCounts, double low, double high, const QString& unit,
                                  int decimals);

/// What to tell someone who stands at the module.
struct Remedy {
    Text cause;            // the likely one
    QStringList terminals; // to check, by their names
};

struct StatusBit {
    QString name; // as in the profile, which has its position
    Text label;
    bool fault = false;
    bool ofOutput = false;
    Remedy remedy;
    int firmware = 0; // the first that has it
};

/// An alarm setpoint in counts, and where the alarm lets go again.
struct Setpoint {
    Text label;
    double trip = 0;
    double release = 0;
    bool high = true;
    QString terminal; // that the alarm switches; empty while it switches none
};

/// How a reading can jump while what it measures moves smoothly.
struct Jumps {
    double period = 0;             // the counts of a full turn or of a ring counter; 0 for all that does not come round
    double start = 0;              // the reading at the lower end of a period
    std::optional<double> resetTo; // where a reset puts it
};

struct Channel {
    QString id;
    Text label;
    int offset = payloadStart; // byte in the frame
    int width = 2;
    bool isSigned = true;
    std::optional<Scale> percent;
    std::optional<Scale> engineering;
    std::vector<StatusBit> bits; // only a status word has any
    std::vector<Setpoint> setpoints;
    /// What the controller can select in its place: id and label for selections 1, 2 and 3.
    std::vector<std::pair<QString, Text>> standIns;
    bool isOutput = false;
    QStringList unitFrom;    // without a unit of its own, it is the sum of these channels
    bool hasOwnUnit = false; // `engineering` is the user's
    QString averagedBy;      // the setting that says how many conversions make a value
    bool hasLevelLeds = false;
    bool isLinearized = false; // so its usual unit is not that of what it measures
    Remedy atLimit;            // for a reading of `lowestPercent` or 115 %
    Jumps jumps;
    double lowestPercent = -15;
    std::vector<Channel> parts; // that the module adds up to make this one

    bool isStatus() const { return !bits.empty(); }
    /// Engineering units if there are any, else percent, else counts.
    Scale bestScale() const { return engineering.value_or(percent.value_or(Scale{})); }

    std::int64_t read(const Payload& payload) const {
        const std::uint8_t* bytes = payload.data() + (offset - payloadStart);
        const auto low = static_cast<std::uint16_t>(bytes[0] | bytes[1] << 8);
        if (width == 2) {
            return isSigned ? std::int64_t{static_cast<std::int16_t>(low)} : std::int64_t{low};
        }
        const std::uint32_t word = low | std::uint32_t{bytes[2]} << 16 | std::uint32_t{bytes[3]} << 24;
        return isSigned ? std::int64_t{static_cast<std::int32_t>(word)} : std::int64_t{word};
    }
    /// Whether the sum of its parts does not fit its 16 bits, so that it tells nothing.
    bool overflowsIn(const Payload& payload) const;
};

/// The channel at that index, or the first if a status word has taken its place: a PA1J that measures speed has no
/// latch.
inline Channel measuredAt(const std::vector<Channel>& channels, int index) {
    return channels.at(index).isStatus() ? channels.front() : channels.at(index);
}

/// Stores `width` little-endian bytes at byte `offset` of the frame.
void putField(Payload& payload, int offset, int width, std::int64_t value);
std::uint16_t wordAt(const Payload& payload, int offset);

/// `channels` as they read while the controller selects other data. Selection 0 changes nothing.
std::vector<Channel> withSelection(std::vector<Channel> channels, int selection);

} // namespace r7
