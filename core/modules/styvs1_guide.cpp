// The STYVS1's steps: offset, span, teaching the curve, and the analog output.
#include "core/modules/model.h"
#include "core/modules/styvs1.h"
#include "core/modules/styvs1_arithmetic.h"
#include "core/parameters/decimal.h"

#include <cmath>

namespace r7 {
namespace {

Field meterAt(int percent, const QString& key) {
    const QString end = QString::number(percent);
    return {"trim.meter" + end,
            Text::tr("The meter reads"),
            {},
            Field::Kind::InChannelUnit,
            key,
            Text::tr("Drive %1 %").arg(end),
            "trim.drive" + end};
}

Shaft shaftUnder(const ParameterSet& settings, std::optional<double> counts) {
    const double span = decimalToDouble(*numberOf(settings, "input.angle_span"), 2);
    const bool isClockwise = numberOf(settings, "input.direction") == 0;
    if (!counts) {
        return {span, isClockwise};
    }

    Shaft shaft{span, isClockwise};
    try {
        shaft.angle = inputShown(*counts, settings) / 10000 * span;
        inputBehind(*counts, settings);
    } catch (const Error&) {
        shaft.mayBeBeyond = shaft.angle.has_value(); // without an angle, the reading is out of range
    }
    return shaft;
}

Worked trim(const Given& given) {
    Worked worked{trimOutput(given.numbers[0], given.numbers[1], given.known)};
    const QString unit = outputRange(*numberOf(given.known, "output.range")).unit;
    worked.measured =
        QString("%1 … %2 %3").arg(QString::number(given.numbers[0]), QString::number(given.numbers[1]), unit);
    return worked;
}

std::vector<Procedure> procedures() {
    return {
        {.id = "angle-span",
         .title = Text::tr("Angle span"),
         .help = Text::tr("Writes the span that makes the shaft's present position read 100 %."),
         .work =
             [](const Given& given) {
                 return Worked{{{"input.angle_span", spanFromPosition(given.reading, given.known)}}};
             },
         .isCalculator = false,
         .restsOn = inputChainKeys + QStringList{"input.angle_span"},
         .measures = true,
         .expects = {[](const Expectation::Facts& facts) { return inputCountsAt(100, facts.reading, facts.known); },
                     Text::tr("The shaft may have moved.")}},
        {.id = "teach",
         .title = Text::tr("Teach the curve"),
         .help = Text::tr("Prints a curve point for the present position and the true --value in percent; -o adds it "
                          "to a CSV for fit."),
         .fields = {{.name = "teach.value", .label = Text::tr("True value"), .unit = "%"}},
         .work =
             [](const Given& given) {
                 return Worked{.point = Point{std::llround(inputBehind(given.reading, given.known)),
                                              parsePercent(given.typed[0])}};
             },
         .isCalculator = false,
         .restsOn = inputChainKeys,
         .measures = true},
        {.id = "trim-output",
         .title = Text::tr("Trim the output"),
         .help = Text::tr("Writes output bias and gain from the meter's readings at 0 % and 100 %: --value LOW..HIGH."),
         .fields = {meterAt(0, "output.zero_scale"), meterAt(100, "output.full_scale")},
         .work = trim,
         .isCalculator = false,
         .restsOn = outputTrimKeys,
         .liveChannel = 1,
         .action = "test-output"},
    };
}

} // namespace

void guideStyvs1(Model& model) {
    using enum Control::Kind;
    constexpr auto dial = GuidedStep::Picture::Dial;
    model.shaft = shaftUnder;
    model.teachingKeys = QStringList{"input.angle_offset", "input.angle_span", "input.direction"};
    model.procedures = procedures();
    addUnitCalculators(model, "input", Text::tr("Input"));
    addUnitCalculators(model, "output", Text::tr("Output"));
    model.guide = {
        {Text::tr("Angle offset"),
         sentences(
             {warmUpAdvice(),
              Text::tr("Turn the shaft to the position that should read 0°, hold it there, and capture the offset.")}),
         {{{Run, "angle-offset"}}},
         0,
         dial},
        {Text::tr("Angle span"),
         Text::tr("Turn the shaft to the position that should read 100 %, and hold it there. It must be at least 60° "
                  "from the offset."),
         {{{Work, "angle-span", {}, Text::tr("Use this position as the span…")}}},
         0,
         dial},
        {Text::tr("Teach the curve"),
         Text::tr("Move to a position, type the value that it should read, and add it. An active table is taken into "
                  "account. The module is not changed."),
         {{{Teach, "teach"}}},
         0,
         dial},
        {Text::tr("Test the analog output"),
         Text::tr("Drives the output to a value of your choice, until you untick the box or leave this step. If the "
                  "connection cannot read the output's range and scaling, the file's values are used."),
         {{{Drive, "test-output", {"output.value", Text::tr("Output"), {}, Field::Kind::InChannelUnit}}}},
         1},
        {Text::tr("Trim the output"),
         sentences(
             {warmUpAdvice(),
              Text::tr(
                  "Connect a meter to the output. Drive each end of the range and type what the meter reads. Bias and "
                  "gain are calculated from the two readings.")}),
         {{{Work, "trim-output", {}, Text::tr("Calculate bias and gain…")}}},
         1},
    };
}

} // namespace r7
