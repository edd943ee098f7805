#include "core/files/own_units.h"

namespace r7 {
namespace {

/// Those of `settings` that the unit rests on, with the factory's where they are unset.
ParameterSet groundsOfUnit(const Model& model, const QString& channel, const ChannelUnit& unit,
                           const ParameterSet& settings) {
    QStringList keys = model.unitGrounds.contains(channel) ? model.unitGrounds.at(channel) : QStringList();
    if (unit.perCount) {
        keys << channel + ".zero_scale" << channel + ".full_scale";
    }
    return pickedFrom(merged(model.defaults(), settings), keys);
}

/// The setpoints and limits on a channel that the user has set.
std::vector<const Descriptor*> settingsOn(const ParameterFile& file, const QString& channel) {
    std::vector<const Descriptor*> settings;
    for (const Descriptor& descriptor : file.model->parameters) {
        if (descriptor.channel == channel &&
            valueOf(file.values, descriptor.key).value_or(descriptor.factory) != descriptor.factory) {
            settings.push_back(&descriptor);
        }
    }
    return settings;
}

Text checkAgain(const std::vector<Text>& settings) {
    if (settings.empty()) {
        return {};
    }
    return Text::tr("If these setpoints or limits were entered in the earlier unit, enter them again: %1.")
        .arg(Text::join(settings, ", "));
}

bool hasSameFigures(ChannelUnit one, const ChannelUnit& other) {
    one.madeFor = other.madeFor;
    return one == other;
}

} // namespace

Problems staleUnits(const ParameterFile& file) {
    const Model& model = *file.model;
    Problems problems;
    for (const auto& [channel, unit] : file.units) {
        std::vector<Text> affected;
        for (const Descriptor* setting : settingsOn(file, channel)) {
            affected.emplace_back(setting->key);
        }

        for (const auto& [key, then] : unit.madeFor) {
            const Value now = valueOf(file.values, key).value_or(then);
            if (now == then) {
                continue;
            }
            const Descriptor& setting = model.parameter(key);
            const Text stale = Text::tr("The unit %1 is outdated and is not used: it was set for \"%2\", but the "
                                        "setting is now \"%3\". Set the unit again.")
                                   .arg(unit.unit, displayValue(setting, then), displayValue(setting, now));
            problems.push_back(Problem::caution(key, sentences({stale, checkAgain(affected)})));
        }
    }
    return problems;
}

void trackUnits(const ParameterFile& before, ParameterFile& after) {
    for (auto& [channel, unit] : after.units) {
        const auto old = before.units.find(channel);
        if (old == before.units.end() || unit.madeFor != old->second.madeFor) {
            continue; // the edit itself has said what the unit is for
        }

        const ParameterSet then = groundsOfUnit(*after.model, channel, unit, before.values);
        const ParameterSet now = groundsOfUnit(*after.model, channel, unit, after.values);
        if (hasSameFigures(unit, old->second)) {
            if (unit.madeFor.empty() && then != now) {
                unit.madeFor = then;
            }
        } else if (!unit.madeFor.empty()) {
            unit.madeFor = now;
        }
    }
}

Text takeWorked(ParameterFile& file, const Worked& worked, bool isDerived) {
    const ParameterFile before = file;
    file.values = merged(file.values, worked.values);
    trackUnits(before, file);
    if (!worked.use.isEmpty()) {
        file.use = worked.use;
    }

    std::vector<Text> affected;
    for (const auto& [channel, unit] : worked.units) {
        ChannelUnit& own = file.units[channel];
        own = unit;
        if (isDerived) {
            own.madeFor = groundsOfUnit(*file.model, channel, unit, file.values);
        }
        if (!before.units.contains(channel) || hasSameFigures(own, before.units.at(channel))) {
            continue;
        }

        const std::vector<Channel> channels = channelsOf(file, file.values);
        for (const Descriptor* setting : settingsOn(file, channel)) {
            affected.push_back(
                Text("%1 = %2").arg(setting->key, displayWithUnit(*setting, file.values.at(setting->key), channels)));
        }
    }
    return checkAgain(affected);
}

std::map<QString, QStringList> unconfirmedUnits(const ParameterFile& file, const ParameterSet& known,
                                                const ParameterSet& confirmed) {
    const Model& model = *file.model;
    std::map<QString, QStringList> open;
    for (const Channel& channel : channelsOf(file, known)) {
        if (!channel.engineering || !model.unitGrounds.contains(channel.id)) {
            continue;
        }
        for (const QString& key : model.unitGrounds.at(channel.id)) {
            const Value used = valueOf(known, key).value_or(model.parameter(key).factory);
            const bool isUsersWord = channel.hasOwnUnit && !known.contains(key) && !confirmed.contains(key);
            if (!isUsersWord && valueOf(confirmed, key) != used) {
                open[channel.id] << key;
            }
        }
    }
    return open;
}

} // namespace r7
