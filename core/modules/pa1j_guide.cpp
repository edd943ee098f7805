// The PA1J's steps, and its calculators for lengths and line speeds.
#include "core/modules/catalog.h"
#include "core/modules/model.h"
#include "core/modules/pa1j_rules.h"

#include <cmath>
#include <numbers>

namespace r7 {
namespace {

Worked positionIn(double millimetresPerCount) {
    return {.units = {{"position", {"mm", 0, std::nullopt, millimetresPerCount}}}};
}

double millimetresPerPulse(const Given& given) {
    return std::numbers::pi * positive(given, 1) / positive(given, 0);
}

Worked fromRoll(const Given& given) {
    constexpr std::array countsPerPulse{1, 1, 2, 4};
    return positionIn(millimetresPerPulse(given) / countsPerPulse.at(*numberOf(given.known, "position.count_mode")));
}

Worked fromLength(const Given& given) {
    return positionIn(positive(given, 0) / positive(given, 1));
}

Worked speedRange(const Given& given) {
    const double perHertz = millimetresPerPulse(given) * 60 / 1000;
    const double top = positive(given, 2) / perHertz;
    for (std::int64_t range = 6; range >= 0; --range) {
        if (const double hertz = std::pow(10.0, 5 - range); top <= hertz * (1 + 1e-9)) {
            return {.values = {{"speed.range", range}},
                    .units = {{"speed", {"m/min", 0, hertz * perHertz}}},
                    .note = Text::tr("The top speed is %1 Hz. The frequency is assumed to be that of one phase, "
                                     "whatever the count mode.")
                                .arg(QString::number(top, 'g', 6))};
        }
    }
    throw Error(ErrorCode::Invalid,
                Text::tr("The top speed gives more than 100 kHz. Use an encoder with fewer pulses, or a larger roll."));
}

Counting countingUnder(const ParameterSet& settings) {
    constexpr std::array countedEdges{0b0010, 0b0001, 0b1010, 0b1111};
    const std::int64_t mode = *numberOf(settings, "position.count_mode");
    return {.mode = displayValue(pa1j().parameter("position.count_mode"), mode),
            .edges = countedEdges.at(mode & 3),
            .isAssumed = mode < 2};
}

Worked setpointsInUnit(const Model& model, const Given& given) {
    const std::vector<Channel> channels = withUnits(channelsOf(model, given.known), given.units);
    requireFreshUnit(given, channels.front().id);

    Worked worked;
    for (const int output : {0, 1}) {
        const Descriptor& setting =
            model.parameter("alarm." + channels.front().id + "_setpoint_" + (output == 0 ? 'a' : 'b'));
        const std::optional<Scale> scale = ownScaleOf(setting, channels);
        if (!scale) {
            throw Error(ErrorCode::Invalid, Text::tr("Give the channel a unit first."));
        }
        worked.values[setting.key] = nearestStep(*scale, given.numbers[output]);
    }
    return worked;
}

} // namespace

void guidePa1j(Model& model) {
    const Field pulses{"pulses", Text::tr("Pulses per revolution")};
    const Field diameter{"diameter", Text::tr("Roll diameter (mm)")};
    const auto setpoint = [](const QString& output) {
        return Field{"setpoint" + output, Text::tr("Alarm %1").arg(output), {}, Field::Kind::InChannelUnit};
    };
    model.procedures = {
        {.id = "roll",
         .title = Text::tr("mm per count, from the roll"),
         .help = Text::tr("Shows the position in mm, for the count mode in the file."),
         .fields = {pulses, diameter},
         .work = fromRoll,
         .derivesUnit = true},
        {.id = "length",
         .title = Text::tr("mm per count, from a measured length"),
         .help = Text::tr("Feed a known length, and type how much the count has changed."),
         .fields = {{"length", Text::tr("Length (mm)")}, {"counts", Text::tr("Counts")}},
         .work = fromLength,
         .derivesUnit = true},
        {.id = "line-speed",
         .title = Text::tr("Speed range, from the top line speed"),
         .help = Text::tr("Chooses the smallest range that includes the top speed, and shows the speed in m/min."),
         .fields = {pulses, diameter, {"top", Text::tr("Top speed (m/min)")}},
         .work = speedRange,
         .derivesUnit = true},
        {.id = "setpoints",
         .title = Text::tr("Alarm setpoints in your unit"),
         .help = Text::tr("Turns two positions or speeds into the module's setpoints."),
         .fields = {setpoint("A"), setpoint("B")},
         .work = [](const Given& given) { return setpointsInUnit(pa1j(), given); }},
    };
    addUnitCalculators(model, "speed", Text::tr("Speed"));
    model.counting = countingUnder;

    using enum Control::Kind;
    using Picture = GuidedStep::Picture;
    const Action& selection = model.action("select");
    model.guide = {
        {Text::tr("Count"),
         Text::tr("Move the axis. The count should rise in the forward direction; if it falls, swap phases A and B."),
         {},
         0,
         Picture::Counting},
        {Text::tr("Reset and preset"),
         Text::tr("Bring the axis to a known position. Preset puts the counter to the number that you type; reset "
                  "puts it to its reset value."),
         {{{Run, "preset", {"preset.value", Text::tr("Position")}}}, {{Run, "reset"}, {Run, "clear-reset"}}}},
        {Text::tr("Latch"),
         Text::tr("Latch the position now, or wait for the LCH terminal or the Z pulse to do it. The Z latch and the Z "
                  "status bits need firmware 1.11 or later."),
         {{{Run, "latch"}, {Run, "clear-latch"}}, {{Choices, "external-latch-detect"}}, {{Choices, "z-latch-detect"}}},
         1},
        {selection.label, selection.help, {{{Choices, "select"}}}},
        {Text::tr("Outputs A and B"),
         Text::tr("Switches the open collectors, until you untick the box or leave this step."),
         {{{Choices, "output-a"}}, {{Choices, "output-b"}}}},
        {Text::tr("Alarms", "of a setpoint"),
         Text::tr("Shows the file's setpoints and the live value. An alarm trips in the solid zone, and stays on in "
                  "the hatched zone."),
         {},
         0,
         Picture::Alarms},
    };
}

} // namespace r7
