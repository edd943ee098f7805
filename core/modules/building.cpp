#include "core/modules/building.h"

#include "core/parameters/decimal.h"

namespace r7::building {

Descriptor number(const QString& key, const Text& label, const Limits& limits, std::int64_t factory, const Text& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .decimals = limits.decimals,
            .min = limits.min,
            .max = limits.max,
            .unit = limits.unit,
            .factory = factory};
}

Descriptor choice(const QString& key, const Text& label, std::vector<Choice> choices, std::int64_t factory,
                  const Text& help) {
    return {.key = key,
            .label = label,
            .help = help,
            .kind = Kind::Choice,
            .factory = factory,
            .choices = std::move(choices)};
}

Descriptor flag(const QString& key, const Text& label, bool factory, const Text& help) {
    Descriptor descriptor = choice(key, label, {{"true", Text::tr("Enabled"), 1}, {"false", Text::tr("Disabled"), 0}},
                                   factory ? 1 : 0, help);
    descriptor.kind = Kind::Flag;
    return descriptor;
}

Descriptor averaging(const QString& key, int fewest, int most, int factory) {
    Descriptor descriptor = choice(
        key, Text::tr("Averaging"), {}, factory,
        Text::tr("The number of samples in the moving average. A larger number gives a steadier but slower reading."));
    descriptor.kind = Kind::NumberChoice;
    for (int samples = fewest; samples <= most; samples *= 2) {
        descriptor.choices.push_back({QString::number(samples), samples, samples});
    }
    return descriptor;
}

Descriptor bound(Descriptor descriptor, const Binding& binding) {
    descriptor.binding = binding;
    return descriptor;
}

Descriptor valueOn(const QString& channel, Descriptor descriptor) {
    descriptor.channel = channel;
    return descriptor;
}

Descriptor distanceOn(const QString& channel, Descriptor descriptor) {
    descriptor.isDistance = true;
    return valueOn(channel, std::move(descriptor));
}

void addScaling(std::vector<Descriptor>& parameters, const QString& table, std::optional<Binding> bias,
                std::optional<Binding> gain) {
    parameters.push_back(number(table + ".bias", Text::tr("Bias"), {-32000, 32000, 2, "%"}, 0,
                                Text::tr("Shifts the whole signal up or down.")));
    parameters.back().binding = bias;
    parameters.push_back(
        number(table + ".gain", Text::tr("Gain"), {-32000, 32000, 4}, 10000, Text::tr("Multiplies the signal.")));
    parameters.back().binding = gain;
    parameters.push_back(number(table + ".zero_scale", Text::tr("Zero scale"), {-32000, 32000}, 0,
                                Text::tr("The number that the controller uses for 0 %.")));
    parameters.push_back(number(table + ".full_scale", Text::tr("Full scale"), {-32000, 32000}, 10000,
                                Text::tr("The number that the controller uses for 100 %.")));
}

std::optional<Scale> scaled(const ParameterSet& values, const QString& table, double low, double high,
                            const QString& unit, int decimals) {
    return scaleBetween(static_cast<double>(*numberOf(values, table + ".zero_scale")),
                        static_cast<double>(*numberOf(values, table + ".full_scale")), low, high, unit, decimals);
}

double lowestOf(const QString& table) {
    return table == "ch0" || table == "ch1" || table == "speed" ? -115 : -15;
}

QStringList scalingKeys(const QString& table) {
    return {table + ".bias", table + ".gain", table + ".zero_scale", table + ".full_scale"};
}

std::optional<double> countsFor(const ParameterSet& values, const QString& table, double percent) {
    const std::optional<Scale> scale = scaled(values, table);
    if (!scale) {
        return std::nullopt;
    }

    const double gain = decimalToDouble(*numberOf(values, table + ".gain"), 4);
    const double bias = decimalToDouble(*numberOf(values, table + ".bias"), 2);
    return scale->invert(std::clamp(percent * gain + bias, lowestOf(table), decimalToDouble(highestPercent, 2)));
}

Terminal unusedTerminal() {
    return {"NC", Text::tr("Not connected")};
}

} // namespace r7::building
