#include "core/modules/units.h"

#include "core/parameters/decimal.h"

#include <algorithm>

namespace r7 {
namespace {

/// Enough to show one count.
int decimalsFor(double perCount) {
    return std::clamp(static_cast<int>(std::ceil(-std::log10(std::abs(perCount)) - 1e-9)), 0, 9);
}

std::optional<Scale> scaleOf(const Channel& channel, const ChannelUnit& unit) {
    if (unit.perCount) {
        return Scale{*unit.perCount, unit.zero, unit.unit, decimalsFor(*unit.perCount)};
    }
    if (!unit.full || !channel.percent) {
        return std::nullopt;
    }

    const double perPercent = (*unit.full - unit.zero) / 100;
    const double factor = channel.percent->factor * perPercent;
    return Scale{factor, unit.zero + channel.percent->offset * perPercent, unit.unit, decimalsFor(factor)};
}

/// A sum of counts has a unit only if a count is worth the same in every part.
std::optional<Scale> scaleOfSum(const std::vector<Channel>& channels, const QStringList& parts) {
    std::optional<Scale> sum;
    for (const QString& id : parts) {
        const auto part = std::ranges::find(channels, id, &Channel::id);
        if (part == channels.end() || !part->hasOwnUnit) {
            return std::nullopt;
        }

        const Scale& scale = *part->engineering;
        if (!sum) {
            sum = scale;
        } else if (sum->unit == scale.unit && std::abs(sum->factor / scale.factor - 1) < 1e-9) {
            sum->offset += scale.offset;
        } else {
            return std::nullopt;
        }
    }
    return sum;
}

} // namespace

std::optional<Text> checkUnit(const Channel& channel, const ChannelUnit& unit) {
    const auto isSensible = [](double value) { return std::abs(value) < 1e15; };
    if (unit.unit.isEmpty() || unit.unit.size() > longestUnit || unit.unit != unit.unit.simplified()) {
        return Text::tr("Name the unit in at most %1 characters, such as kg or mm.").arg(longestUnit);
    }
    if (unit.full.has_value() == unit.perCount.has_value()) {
        return Text::tr("Give either the value at 100 % (full) or the value of one count (per_count).");
    }
    if (unit.full && !channel.percent) {
        return Text::tr("This channel has no percent. Give the value of one count (per_count).");
    }

    const double size = unit.full ? *unit.full - unit.zero : *unit.perCount;
    if (!isSensible(unit.zero) || !isSensible(size) || std::abs(size) < 1e-12) {
        return Text::tr("The scale must be a finite number, and not zero.");
    }
    return std::nullopt;
}

std::optional<double> convertLoad(double value, const QString& from, const QString& to) {
    constexpr double gravity = 9.80665;
    constexpr double pound = 0.45359237;
    static const std::map<QString, double> kilograms{
        {"g", 1e-3}, {"gf", 1e-3},  {"kg", 1},      {"kgf", 1},         {"t", 1e3},
        {"tf", 1e3}, {"lb", pound}, {"lbf", pound}, {"n", 1 / gravity}, {"kn", 1e3 / gravity}};
    const QString one = from.normalized(QString::NormalizationForm_KC).toLower();
    const QString other = to.normalized(QString::NormalizationForm_KC).toLower();

    if (one == other) {
        return value;
    }
    if (!kilograms.contains(one) || !kilograms.contains(other)) {
        return std::nullopt;
    }
    return value * kilograms.at(one) / kilograms.at(other);
}

bool isStale(const ChannelUnit& unit, const ParameterSet& settings) {
    return std::ranges::any_of(unit.madeFor, [&settings](const auto& entry) {
        return valueOf(settings, entry.first).value_or(entry.second) != entry.second;
    });
}

ChannelUnits usableUnits(ChannelUnits units, const ParameterSet& settings) {
    std::erase_if(units, [&settings](const auto& entry) { return isStale(entry.second, settings); });
    return units;
}

std::vector<Channel> withUnits(std::vector<Channel> channels, const ChannelUnits& units) {
    const auto use = [](Channel& channel, const std::optional<Scale>& scale) {
        if (scale) {
            channel.engineering = scale;
            channel.hasOwnUnit = true;
        }
    };

    for (Channel& channel : channels) {
        if (const auto unit = units.find(channel.id); unit != units.end()) {
            use(channel, scaleOf(channel, unit->second));
        }
    }
    for (Channel& channel : channels) {
        if (!channel.hasOwnUnit) {
            use(channel, scaleOfSum(channels, channel.unitFrom));
        }
    }
    return channels;
}

Text describe(const ChannelUnit& unit) {
    const auto shown = [&unit](double value) { return QString::number(value, 'g', 9) + ' ' + unit.unit; };
    return unit.full
               ? Text("0 % = %1, 100 % = %2").arg(shown(unit.zero), shown(*unit.full))
               : Text::tr("%1 for each count, starting at %2").arg(shown(unit.perCount.value_or(0)), shown(unit.zero));
}

std::optional<Scale> ownScaleOf(const Descriptor& setting, const std::vector<Channel>& channels) {
    const auto channel = std::ranges::find(channels, setting.channel, &Channel::id);
    if (channel == channels.end() || !channel->hasOwnUnit) {
        return std::nullopt;
    }

    Scale scale = *channel->engineering;
    if (setting.unit == "%") {
        if (!channel->percent) {
            return std::nullopt;
        }
        scale.offset = scale.apply(channel->percent->invert(0));
        scale.factor *= decimalToDouble(1, setting.decimals) / channel->percent->factor;
        scale.decimals = decimalsFor(scale.factor);
    }
    if (setting.isDistance) {
        scale.factor = std::abs(scale.factor);
        scale.offset = 0;
    }
    return scale;
}

std::int64_t nearestStep(const Scale& scale, double shown) {
    return std::llround(std::clamp(scale.invert(shown), -1e15, 1e15));
}

Text displayWithUnit(const Descriptor& setting, const Value& value, const std::vector<Channel>& channels) {
    const std::optional<Scale> scale = ownScaleOf(setting, channels);
    if (!scale) {
        return displayValue(setting, value);
    }
    return Text("%1 (%2)").arg(displayValue(setting, value),
                               scale->format(static_cast<double>(std::get<std::int64_t>(value))));
}

std::vector<Channel> withoutUnits(std::vector<Channel> channels, const QStringList& ids) {
    const auto isListed = [&ids](const QString& id) { return ids.contains(id); };
    for (Channel& channel : channels) {
        if (isListed(channel.id) || std::ranges::any_of(channel.unitFrom, isListed)) {
            channel.engineering.reset();
            channel.hasOwnUnit = false;
        }
    }
    return channels;
}

} // namespace r7
