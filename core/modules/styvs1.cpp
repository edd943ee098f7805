#include "core/modules/styvs1.h"

#include "core/modules/building.h"
#include "core/modules/catalog.h"
#include "core/modules/model_chains.h"
#include "core/modules/steadiness.h"
#include "core/modules/styvs1_arithmetic.h"

namespace r7 {
namespace {

using namespace building;

std::vector<Descriptor> styvs1Parameters() {
    std::vector<Descriptor> list;
    list.push_back(bound(number("input.angle_offset", Text::tr("Angle offset"), {0, 36000, 2, "°"}, 0,
                                Text::tr("The shaft angle that reads as 0 %. It is usually captured at the machine.")),
                         {.read = 0x0B, .resolution = 10}));
    list.back().calibration = true;
    list.push_back(bound(number("input.angle_span", Text::tr("Angle span"), {6000, 36000, 2, "°"}, 27000,
                                Text::tr("How far the shaft turns from 0 % to 100 %.")),
                         {.write = 0x02, .read = 0x0C}));
    list.push_back(choice("input.direction", Text::tr("Rotating direction"),
                          {{"cw", Text::tr("CW (clockwise)"), 0}, {"ccw", Text::tr("CCW (counterclockwise)"), 1}}, 0,
                          Text::tr("The direction of rotation in which the reading rises.")));
    addScaling(list, "input");
    list.push_back(averaging("input.averaging", 1, 256, 1));
    list.push_back({.key = "input.linearization",
                    .label = Text::tr("Linearization"),
                    .help = Text::tr("A table that corrects the reading for a mechanism that is not linear."),
                    .kind = Kind::Curve,
                    .factory = Table{},
                    .binding = Binding{.write = 0x05, .read = 0x06, .writeCount = 0x03, .readCount = 0x04}});

    list.push_back(
        flag("output.enabled", Text::tr("Output"), /*factory=*/true, Text::tr("Whether the analog output is in use.")));
    list.back().gatesOutput = true;
    list.push_back(choice("output.range", Text::tr("Output range"),
                          {{"-10..10V", "-10 … +10 V", 0},
                           {"-5..5V", "-5 … +5 V", 1},
                           {"0..10V", "0 … 10 V", 2},
                           {"0..5V", "0 … 5 V", 3},
                           {"1..5V", "1 … 5 V", 4},
                           {"4..20mA", "4 … 20 mA", 5}},
                          0, Text::tr("Voltage comes out at VO and VCOM, current at IO and ICOM.")));
    addScaling(list, "output", Binding{.write = 0x07, .read = 0x08}, Binding{.write = 0x09, .read = 0x0A});
    list.push_back(valueOn("output", number("output.clear_value", Text::tr("Output clear value"),
                                            {lowestPercent, highestPercent, 2, "%"}, lowestPercent,
                                            Text::tr("The value of the output when it is cleared."))));
    list.push_back(
        choice("output.on_comm_loss", Text::tr("Output on communication loss"),
               {{"hold", Text::tr("Hold the last value"), 0}, {"clear", Text::tr("Go to the clear value"), 1}}, 0,
               Text::tr("What the output does when communication with the controller is lost.")));
    return list;
}

bool hasCurve(const ParameterSet& values) {
    return !std::get<Table>(values.at("input.linearization")).empty();
}

/// Only a span of a full turn ends where it begins, and only a reading that is linear all the way round follows it.
Jumps turnOf(const ParameterSet& values) {
    const std::optional<Scale> percent = scaled(values, "input");
    if (!percent || numberOf(values, "input.angle_span") != 36000 || hasCurve(values)) {
        return {};
    }

    const auto [low, high] = std::ranges::minmax({*countsFor(values, "input", 0), *countsFor(values, "input", 100)});
    const Channel input{.percent = percent};
    return isAtLimit(input, low) || isAtLimit(input, high) ? Jumps() : Jumps{high - low, low};
}

/// After a curve, a gain or a bias, the reading is no longer the shaft's angle.
std::optional<Scale> degreesOf(const ParameterSet& values) {
    if (hasCurve(values) || numberOf(values, "input.gain") != 10000 || numberOf(values, "input.bias") != 0) {
        return std::nullopt;
    }
    return scaled(values, "input", 0, static_cast<double>(*numberOf(values, "input.angle_span")) / 100, "°");
}

std::vector<Channel> styvs1Layout(const ParameterSet& values) {
    const OutputRange range = outputRange(*numberOf(values, "output.range"));
    const bool isCurrent = range.unit == "mA";
    const QStringList synchroWires{"S1", "S2", "S3", "R1", "R2"};
    const QStringList loopWires{"IO", "ICOM"};
    const Remedy synchro{
        Text::tr("The shaft may be outside the angle span, or a wire may be broken: a synchro wire or, "
                 "at -15 %, the 4 to 20 mA loop."),
        isCurrent ? synchroWires + loopWires : synchroWires};
    const Remedy converter{
        Text::tr("The module cannot convert its input. Switch it off and on; if the error stays, replace it."),
        {"R1", "R2"}};
    const Remedy loop{
        Text::tr("The 4 to 20 mA loop may be open. The module can then report -15 %, whatever the controller sends."),
        loopWires};
    return {
        {.id = "input",
         .label = Text::tr("Input"),
         .offset = 4,
         .percent = scaled(values, "input"),
         .engineering = degreesOf(values),
         .averagedBy = "input.averaging",
         .isLinearized = hasCurve(values),
         .atLimit = synchro,
         .jumps = turnOf(values)},
        {.id = "output",
         .label = Text::tr("Output"),
         .offset = 6,
         .percent = scaled(values, "output"),
         .engineering = scaled(values, "output", range.low, range.high, range.unit, 3),
         .isOutput = true,
         .atLimit = isCurrent ? loop : Remedy()},
        {.id = "status",
         .label = Text::tr("Status"),
         .offset = 12,
         .isSigned = false,
         .bits =
             {{.name = "input_range_error", .label = Text::tr("Input out of range"), .fault = true, .remedy = synchro},
              {.name = "adc_error", .label = Text::tr("ADC error"), .fault = true, .remedy = converter},
              {.name = "output_wire_broken",
               .label = Text::tr("Output wire broken"),
               .fault = true,
               .ofOutput = true,
               .remedy = loop}}},
    };
}

Text impossibleForStyvs1(const Payload& response) {
    if (wordAt(response, 8) == 0 && wordAt(response, 10) == 0 && wordAt(response, 14) == 0) {
        return {};
    }
    return Text::tr("A STYVS1's third, fourth and sixth register are always 0, but these are %1, %2 and %3.")
        .arg(wordAt(response, 8), wordAt(response, 10), wordAt(response, 14));
}

void addStyvs1Grounds(Model& model) {
    model.calibrations = {
        {.step = "angle-offset", .restsOn = {.settings = {"input.angle_offset"}}, .sets = {"input.angle_offset"}},
        {.step = "angle-span",
         .restsOn = {.settings = model.teachingKeys, .steps = {"angle-offset"}},
         .isRequired = false},
        {.step = "trim-output",
         .restsOn = {.settings = outputTrimKeys},
         .isRequired = false,
         .sets = {"output.bias", "output.gain"},
         .followsModule = true},
    };
    model.checkGrounds = {
        {"input", {.settings = model.teachingKeys + inputChainKeys, .steps = {"angle-offset", "angle-span"}}},
        {"output", {.settings = scalingKeys("output") + QStringList{"output.range"}, .steps = {"trim-output"}}},
    };
    model.unitGrounds = {{"input", {"input.angle_span"}}, {"output", {"output.range"}}};
}

Model describeStyvs1() {
    Model model{.name = "R7G4HML3-6-STYVS1",
                .shortName = "STYVS1",
                .summary = Text::tr("Synchro input, analog output"),
                .deviceCode = 0x020F,
                .messageCode = 0x02};
    model.groups = {{"input", Text::tr("Input")}, {"output", Text::tr("Output")}};
    model.parameters = styvs1Parameters();
    model.actions = {
        {.id = "angle-offset",
         .label = Text::tr("Capture angle offset"),
         .help = Text::tr("The shaft's present position becomes 0°."),
         .command = 0x01,
         .calibration = true,
         .measures = 0,
         .changes = {"input.angle_offset"},
         .loses = Text::tr("The present offset is overwritten. It can be restored only through the configurator jack. "
                           "Points that were taught with it become invalid."),
         .expects = {[](const Expectation::Facts& facts) { return inputCountsAt(0, facts.reading, facts.known); },
                     Text::tr("The shaft may have moved.")}},
        {.id = "test-output",
         .label = Text::tr("Test the analog output"),
         .help = Text::tr("Drives the output instead of the controller."),
         .route = Route::Word,
         .dataOffset = 6,
         .value = number("value", Text::tr("Output"), {INT16_MIN, INT16_MAX}, 0, {}),
         .held = true,
         .needs = {{"output.enabled", 1}},
         .restsOn = {"output.range", "output.zero_scale", "output.full_scale"},
         .fromUnits = outputCounts},
    };

    const Terminal nc = unusedTerminal();
    model.terminals = {nc,
                       {"VO", Text::tr("Voltage output")},
                       {"VCOM", Text::tr("Voltage output common")},
                       nc,
                       {"R2", Text::tr("Reference signal %1").arg(2)},
                       nc,
                       {"S1", Text::tr("Synchro input %1").arg(1)},
                       {"S2", Text::tr("Synchro input %1").arg(2)},
                       {"S3", Text::tr("Synchro input %1").arg(3)},
                       nc,
                       nc,
                       {"IO", Text::tr("Current output")},
                       {"ICOM", Text::tr("Current output common")},
                       {"R1", Text::tr("Reference signal %1").arg(1)},
                       nc,
                       nc,
                       nc,
                       nc};
    model.echo = {6, 2};
    model.scaleKeys = QStringList{"input.angle_span", "input.zero_scale",  "input.full_scale",
                                  "output.range",     "output.zero_scale", "output.full_scale"};
    model.recalibration = {Text::tr("Capture the angle offset with the shaft at its zero position."),
                           Text::tr("Check the analog output with a meter, and trim it if needed.")};
    model.layout = styvs1Layout;
    model.chains = styvs1Chains();
    model.impossible = impossibleForStyvs1;
    guideStyvs1(model);
    addStyvs1Grounds(model);
    return model;
}

} // namespace

OutputRange outputRange(std::int64_t range) {
    switch (range) {
    case 1:
        return {-5, 5, "V"};
    case 2:
        return {0, 10, "V"};
    case 3:
        return {0, 5, "V"};
    case 4:
        return {1, 5, "V"};
    case 5:
        return {4, 20, "mA"};
    default:
        return {-10, 10, "V"};
    }
}

const Model& styvs1() {
    static const Model model = describeStyvs1();
    return model;
}

} // namespace r7
