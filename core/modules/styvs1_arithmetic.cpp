#include "core/modules/styvs1_arithmetic.h"

#include "core/curve/linearization.h"
#include "core/modules/building.h"
#include "core/modules/catalog.h"
#include "core/modules/styvs1.h"

#include <cmath>

namespace r7 {
namespace {

/// A default in place of an unknown setting would end as a guess in the module.
void requireKnown(const ParameterSet& known, QStringList keys) {
    keys.removeIf([&known](const QString& key) { return known.contains(key); });
    if (!keys.isEmpty()) {
        throw Error(ErrorCode::Unsupported, Text::tr("This step needs %1, which this connection cannot read. Give them "
                                                     "in the module's file (--file), or use the configurator jack.")
                                                .arg(keys.join(", ")));
    }
}

double real(const ParameterSet& known, const QString& key) {
    return static_cast<double>(*numberOf(known, key));
}

std::int64_t checked(const QString& key, double value) {
    const Descriptor& descriptor = styvs1().parameter(key);
    const std::int64_t steps = std::llround(std::clamp(value, -1e15, 1e15));
    if (const auto problem = checkValue(descriptor, steps)) {
        throw Error(ErrorCode::Invalid, Text("%1: %2").arg(styvs1().fullLabel(descriptor), *problem));
    }
    return steps;
}

Error flatScale() {
    return {
        ErrorCode::Invalid,
        Text::tr(
            "With a gain of 0, or equal zero and full scales, the value cannot change. Correct those settings first.")};
}

} // namespace

double inputBehind(double counts, const ParameterSet& known) {
    requireKnown(known, inputChainKeys);
    const auto hundredths = building::scaled(known, "input", 0, 10000);
    if (!hundredths || real(known, "input.gain") == 0) {
        throw flatScale();
    }

    const double reading = hundredths->apply(counts);
    const double margin = std::abs(hundredths->factor) / 2;
    if (reading <= lowestPercent + margin || reading >= highestPercent - margin || std::abs(counts) >= INT16_MAX) {
        throw Error(ErrorCode::Invalid, Text::tr("The reading is at its limit, so the position is unknown. Move the "
                                                 "shaft back, or widen the angle span first."));
    }

    const auto x = invert(std::get<Table>(known.at("input.linearization")),
                          (reading - real(known, "input.bias")) * 10000 / real(known, "input.gain"));
    if (!x) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("The active table gives this reading at more than one position, as it does beyond its "
                             "ends. If the shaft is where it should be, switch linearization off for this step."));
    }
    return *x;
}

std::int64_t spanFromPosition(double counts, const ParameterSet& known) {
    requireKnown(known, {"input.angle_span"});
    return checked("input.angle_span", inputBehind(counts, known) / 10000 * real(known, "input.angle_span"));
}

std::optional<double> inputCountsAt(double x, double reading, const ParameterSet& known) {
    const ParameterSet values = merged(styvs1().defaults(), known);
    const Table& table = std::get<Table>(values.at("input.linearization"));
    const double turn = 100 * 36000 / real(values, "input.angle_span");

    std::optional<double> nearest;
    for (const double position : {x, x + turn, x - turn}) {
        const auto counts = building::countsFor(values, "input", evaluate(table, position * 100) / 100);
        const bool isInRange = position * 100 >= lowestPercent && position * 100 <= highestPercent;
        if (counts && isInRange && (!nearest || std::abs(*counts - reading) < std::abs(*nearest - reading))) {
            nearest = counts;
        }
    }
    return nearest;
}

std::int64_t parsePercent(const QString& text) {
    return std::get<std::int64_t>(
        parseValue({.decimals = 2, .min = lowestPercent, .max = highestPercent, .unit = "%"}, text));
}

Scale outputScale(const ParameterSet& known) {
    requireKnown(known, {"output.range", "output.zero_scale", "output.full_scale"});
    const OutputRange range = outputRange(*numberOf(known, "output.range"));
    const auto scale = building::scaled(known, "output", range.low, range.high, range.unit, 3);
    if (!scale) {
        throw flatScale();
    }
    return *scale;
}

std::int64_t outputCounts(double value, const ParameterSet& known) {
    const Scale scale = outputScale(known);
    const OutputRange range = outputRange(*numberOf(known, "output.range"));
    if (value < range.low || value > range.high) {
        throw Error(ErrorCode::Invalid, Text::tr("The output range is %1 to %2 %3. Give a value within it.")
                                            .arg(QString::number(range.low), QString::number(range.high), range.unit));
    }
    return std::llround(scale.invert(value));
}

ParameterSet trimOutput(double meterLow, double meterHigh, const ParameterSet& known) {
    requireKnown(known, outputTrimKeys);
    const OutputRange range = outputRange(*numberOf(known, "output.range"));
    const double low = (meterLow - range.low) / (range.high - range.low);
    const double high = (meterHigh - range.low) / (range.high - range.low);
    // Further off, the output may have been at its limit, or the meter on the wrong terminals.
    if (std::abs(low) > 0.1 || std::abs(high - 1) > 0.1) {
        throw Error(ErrorCode::Invalid, Text::tr("A meter reading is more than 10 % of the range away from %1 or %2 "
                                                 "%3. Check the meter, its unit and the terminals.")
                                            .arg(QString::number(range.low), QString::number(range.high), range.unit));
    }
    const double gain = real(known, "output.gain") / (high - low);
    return {{"output.gain", checked("output.gain", gain)},
            {"output.bias", checked("output.bias", real(known, "output.bias") - gain * low)}};
}

double inputShown(double counts, const ParameterSet& known) {
    try {
        return inputBehind(counts, known);
    } catch (const Error&) {
        const auto hundredths = building::scaled(known, "input", 0, 10000);
        if (hundredths && real(known, "input.gain") != 0) {
            const double y =
                (hundredths->apply(counts) - real(known, "input.bias")) * 10000 / real(known, "input.gain");
            for (const Point& point : std::get<Table>(known.at("input.linearization"))) {
                if (std::abs(static_cast<double>(point.y) - y) <= 1 + std::abs(hundredths->factor)) {
                    return static_cast<double>(point.x);
                }
            }
        }
        throw;
    }
}

} // namespace r7
