// The user's own units for live channels. They are for display, and never go to a module.
#pragma once

#include "core/modules/channel.h"
#include "core/parameters/descriptor.h"

#include <map>

namespace r7 {

struct ChannelUnit {
    QString unit;
    double zero = 0;                // the value at 0 %, or at 0 counts
    std::optional<double> full;     // the value at 100 %
    std::optional<double> perCount; // in place of `full`
    ParameterSet madeFor;           // the settings under which it is right, where they are known

    bool operator==(const ChannelUnit&) const = default;
};
using ChannelUnits = std::map<QString, ChannelUnit>; // by channel id

constexpr int longestUnit = 12;

/// "0 % = 0 kg, 100 % = 50 kg", or the value of a count.
Text describe(const ChannelUnit& unit);
/// A weight or a force in another unit. None unless the two are the same, or both are among the usual ones.
std::optional<double> convertLoad(double value, const QString& from, const QString& to);
/// What is wrong with the unit for this channel, if anything.
std::optional<Text> checkUnit(const Channel& channel, const ChannelUnit& unit);
/// Whether `settings` contradict those that the unit was made for.
bool isStale(const ChannelUnit& unit, const ParameterSet& settings);
/// Those that are not stale.
ChannelUnits usableUnits(ChannelUnits units, const ParameterSet& settings);
/// `channels` with the user's units as their engineering units.
std::vector<Channel> withUnits(std::vector<Channel> channels, const ChannelUnits& units);

/// `channels`, with those in `ids` shown in percent or counts; and so is whatever takes its unit from them.
std::vector<Channel> withoutUnits(std::vector<Channel> channels, const QStringList& ids);

/// From a setting's steps to the user's unit, if the setting is a value of one of `channels` that has such a unit.
std::optional<Scale> ownScaleOf(const Descriptor& setting, const std::vector<Channel>& channels);
/// The step nearest to `shown`, which may be outside the setting's range.
std::int64_t nearestStep(const Scale& scale, double shown);
/// "1273 (100.0 mm)"; like displayValue() where there is no such unit.
Text displayWithUnit(const Descriptor& setting, const Value& value, const std::vector<Channel>& channels);

} // namespace r7
