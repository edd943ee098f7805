// The user's own units for live channels. They are for display, and never go to a module.
#pragma once

#include "core/modules/channel.h"

#include <map>

namespace r7 {

struct ChannelUnit {
    QString unit;
    double zero = 0;                // the value at 0 %, or at 0 counts
    std::optional<double> full;     // the value at 100 %
    std::optional<double> perCount; // in place of `full`

    bool operator==(const ChannelUnit&) const = default;
};
using ChannelUnits = std::map<QString, ChannelUnit>; // by channel id

constexpr int longestUnit = 12;

/// "0 % = 0 kg, 100 % = 50 kg", or the value of a count.
Text describe(const ChannelUnit& unit);
/// What is wrong with the unit for this channel, if anything.
std::optional<Text> checkUnit(const Channel& channel, const ChannelUnit& unit);
/// `channels` with the user's units as their engineering units.
std::vector<Channel> withUnits(std::vector<Channel> channels, const ChannelUnits& units);

} // namespace r7
