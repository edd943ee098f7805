// Shorthand for writing model descriptions.
#pragma once

#include "core/modules/model.h"

namespace r7::building {

struct Limits {
    std::int64_t min;
    std::int64_t max;
    int decimals = 0;
    const char* unit = "";
};

Descriptor number(const QString& key, const Text& label, const Limits& limits, std::int64_t factory, const Text& help);
Descriptor choice(const QString& key, const Text& label, std::vector<Choice> choices, std::int64_t factory,
                  const Text& help);
Descriptor flag(const QString& key, const Text& label, bool factory, const Text& help);
Descriptor averaging(const QString& key, int fewest, int most, int factory);
Descriptor bound(Descriptor descriptor, const Binding& binding);
/// Marks a setting as a value of a live channel, or as a distance on it, so that it shows in the user's unit.
Descriptor valueOn(const QString& channel, Descriptor descriptor);
Descriptor distanceOn(const QString& channel, Descriptor descriptor);

/// Appends bias, gain, zero scale and full scale, which every analog signal has.
void addScaling(std::vector<Descriptor>& parameters, const QString& table, std::optional<Binding> bias = {},
                std::optional<Binding> gain = {});
/// The scale that shows the table's zero scale as `low` and its full scale as `high`.
std::optional<Scale> scaled(const ParameterSet& values, const QString& table, double low = 0, double high = 100,
                            const QString& unit = "%", int decimals = 2);
/// The percentage at which the table's signal stops. Only the STYVS1's manual gives it; the other models' signals have
/// a sign, and are assumed to go as far below zero as above.
double lowestOf(const QString& table);
/// The keys of addScaling().
QStringList scalingKeys(const QString& table);
/// The counts for a signal of `percent`, after the table's gain, bias and scaling. `values` sets every key.
std::optional<double> countsFor(const ParameterSet& values, const QString& table, double percent);
Terminal unusedTerminal();

} // namespace r7::building
