#include "core/status/shifted_check.h"

#include "core/curve/linearization.h"
#include "core/modules/building.h"

namespace r7 {
namespace {

/// The counts between which no reading can have come from another period. None for a channel that was never shifted.
std::optional<std::pair<double, double>> unshiftedRange(const Model& model, const QString& channel,
                                                        const ParameterSet& values) {
    if (values.contains("position.min") && channel != "speed" && !model.countsAreUnsigned(values)) {
        return std::pair(static_cast<double>(*numberOf(values, "position.min")) - 1,
                         static_cast<double>(*numberOf(values, "position.max")) + 1);
    }
    if (!values.contains("input.angle_span") || channel != "input") {
        return std::nullopt;
    }

    // The period ran from half a turn before the middle of the span to half a turn after it.
    const double halfTurn = 100 * 18000 / static_cast<double>(*numberOf(values, "input.angle_span"));
    const auto& table = std::get<Table>(values.at("input.linearization"));
    const auto countsAt = [&](double percent) {
        return building::countsFor(values, "input", evaluate(table, 100 * percent) / 100).value_or(0);
    };
    const auto [low, high] = std::ranges::minmax({countsAt(50 - halfTurn), countsAt(50 + halfTurn)});
    return std::pair(low, high);
}

bool mayBeShifted(const ParameterFile& file, const ParameterSet& values, AccuracyCheck check) {
    const std::vector<Channel> channels = channelsOf(file, values);
    const auto channel = std::ranges::find(channels, check.channel, &Channel::id);
    if (channel == channels.end()) {
        return false;
    }
    const Scale scale = check.scale.value_or(channel->bestScale());

    // A shift by a real turn changes no error, but it let one position pass for two.
    if (channel->jumps.period > 0) {
        check.period = channel->jumps.period * std::abs(scale.factor);
        return !check.hasTwoValues();
    }

    const auto range = unshiftedRange(*file.model, check.channel, values);
    return range && std::ranges::any_of(check.points, [&](const AccuracyCheck::Point& point) {
               const double counts = scale.invert(point.read);
               return counts < range->first + 0.5 || counts > range->second - 0.5;
           });
}

} // namespace

Text doubtAboutShift(const ParameterFile& file, const ParameterSet& settings, const AccuracyCheck& check) {
    // A counter's limits are not among what a check notes, and came from the module or from the file.
    for (const ParameterSet& known : {merged(file.values, settings), merged(settings, file.values)}) {
        const ParameterSet values = merged(merged(file.model->defaults(), known), check.basis.value_or(ParameterSet()));
        if (mayBeShifted(file, values, check)) {
            return Text::tr("An earlier version of R7 Studio may have shifted its readings toward the applied values.");
        }
    }
    return {};
}

} // namespace r7
