#include "core/modules/chain.h"

#include "core/modules/building.h"
#include "core/modules/steadiness.h"
#include "core/parameters/decimal.h"

#include <cmath>

namespace r7 {
namespace {

bool hasAll(const ParameterSet& values, const QStringList& keys) {
    return std::ranges::all_of(keys, [&values](const QString& key) { return values.contains(key); });
}

struct Traced {
    std::optional<double> value;
    bool isAssumed = false;
};

/// Outward from the controller's number, until a stage's settings are not known.
std::vector<Traced> traceNow(const Chain& chain, double counts, const ChainSettings& settings) {
    const ParameterSet held = merged(settings.assumed, settings.confirmed);
    const std::size_t count = chain.stages.size();
    std::vector<Traced> traced(count);
    std::size_t at = chain.isOutput ? 0 : count - 1;
    traced[at].value = counts;

    for (std::size_t passed = 1; passed < count && traced[at].value; ++passed) {
        const std::size_t next = chain.isOutput ? at + 1 : at - 1;
        const ChainStage& stage = chain.stages[std::max(at, next)];
        if (hasAll(held, stage.settings)) {
            const ChainStage::Convert& convert = chain.isOutput ? stage.apply : stage.undo;
            traced[next] = {convert(*traced[at].value, merged(settings.edited, held)),
                            traced[at].isAssumed || !hasAll(settings.confirmed, stage.settings)};
        }
        at = next;
    }
    return traced;
}

} // namespace

std::vector<StageValue> traceChain(const Chain& chain, double counts, const ChainSettings& settings) {
    const ParameterSet held = merged(settings.assumed, settings.confirmed);
    const std::vector<Traced> now = traceNow(chain, counts, settings);
    std::vector<StageValue> values(now.size());

    std::optional<double> edited;
    bool isTouched = false; // by an edit of this stage or of one before it
    for (std::size_t i = 0; i < now.size(); ++i) {
        const ChainStage& stage = chain.stages[i];
        for (const auto& [key, value] : pickedFrom(held, stage.settings)) {
            isTouched = isTouched || settings.edited.at(key) != value;
        }
        if (!isTouched) {
            edited = now[i].value;
        } else if (edited) {
            edited = stage.apply(*edited, settings.edited);
        }

        values[i].isAssumed = now[i].isAssumed;
        if (now[i].value) {
            values[i].now = stage.format(*now[i].value, merged(settings.edited, held));
        }
        if (edited) {
            values[i].edited = stage.format(*edited, settings.edited);
        }
    }
    return values;
}

namespace building {

std::function<QString(double, const ParameterSet&)> shownIn(const QString& unit, int decimals) {
    return [scale = Scale{.unit = unit, .decimals = decimals}](double value, const ParameterSet&) {
        return scale.format(value);
    };
}

ChainStage gainStage(const QString& table) {
    const double lowest = lowestOf(table);
    const auto lineOf = [table](const ParameterSet& settings) {
        return Scale{.factor = decimalToDouble(*numberOf(settings, table + ".gain"), 4),
                     .offset = decimalToDouble(*numberOf(settings, table + ".bias"), 2)};
    };

    const auto apply = [lineOf, lowest](double percent, const ParameterSet& settings) {
        return std::clamp(lineOf(settings).apply(percent), lowest, 115.0);
    };

    const auto undo = [lineOf, lowest](double percent, const ParameterSet& settings) {
        const Scale line = lineOf(settings);
        const bool tells = line.factor != 0 && percent > lowest && percent < 115;
        return tells ? std::optional(line.invert(percent)) : std::nullopt;
    };

    return {.label = Text::tr("Gain and bias"),
            .settings = {table + ".gain", table + ".bias"},
            .apply = apply,
            .undo = undo,
            .format = shownIn("%", 2)};
}

ChainStage scaleStage(const QString& table) {
    const auto apply = [table](double percent, const ParameterSet& settings) {
        const std::optional<Scale> scale = scaled(settings, table);
        const auto zero = static_cast<double>(*numberOf(settings, table + ".zero_scale"));
        return std::clamp<double>(scale ? scale->invert(percent) : zero, INT16_MIN, INT16_MAX);
    };

    const auto undo = [table](double counts, const ParameterSet& settings) -> std::optional<double> {
        const std::optional<Scale> scale = scaled(settings, table);
        if (!scale || std::abs(counts) >= INT16_MAX) {
            return std::nullopt;
        }
        const double percent = scale->apply(counts);
        if (!isAtLimit({.percent = scale, .lowestPercent = lowestOf(table)}, counts)) {
            return percent;
        }
        return percent < 0 ? lowestOf(table) : 115;
    };

    return {.label = Text::tr("Scale"),
            .settings = {table + ".zero_scale", table + ".full_scale"},
            .apply = apply,
            .undo = undo,
            .format = shownIn({}, 0)};
}

ChainStage controllerStage(const QStringList& filters) {
    return {.label = Text::tr("Controller's number"), .filters = filters, .format = shownIn({}, 0)};
}

} // namespace building
} // namespace r7
