// The LC2: two strain gauge inputs, with or without option /F1.
#include "core/modules/building.h"
#include "core/modules/catalog.h"
#include "core/modules/model_chains.h"
#include "core/parameters/decimal.h"

namespace r7 {
namespace {

using namespace building;

Descriptor loadRatio(const QString& key) {
    return number(key, Text::tr("Load ratio"), {1000, 10000, 2, "%"}, 10000,
                  Text::tr("The test load of a span adjustment, in percent of the full load."));
}

std::vector<Descriptor> lc2Parameters(bool f1) {
    std::vector<Descriptor> list;
    for (const std::uint8_t channel : {1, 2}) {
        const QString table = "ch" + QString::number(channel - 1);
        addScaling(list, table);
        list.push_back(loadRatio(table + ".load_ratio"));
        list.push_back(
            bound(averaging(table + ".averaging", 2, 1024, 16), {.channel = channel, .write = 0x04, .read = 0x05}));
    }

    list.push_back(
        bound(choice("common.excitation", Text::tr("Excitation"), {{"5V", "5 V", 1}, {"2.5V", "2.5 V", 0}}, 1,
                     Text::tr("The voltage across both bridges. Adjust zero and span again after a change.")),
              {.write = 0x0B, .read = 0x0C}));
    list.push_back(bound(choice("common.lowpass", Text::tr("Low-pass filter"),
                                {{"2Hz", "2 Hz", 0}, f1 ? Choice{"1Hz", "1 Hz", 1} : Choice{"2kHz", "2 kHz", 1}}, 1,
                                Text::tr("Filters both inputs. With option /F1, 1 Hz takes the place of 2 kHz; only "
                                         "the module's label shows the option.")),
                         {.write = 0x09, .read = 0x0A}));
    return list;
}

/// An action without a value makes the load 0 %.
std::optional<double> statedLoad(const Expectation::Facts& facts) {
    return countsFor(merged(lc2().defaults(), facts.known), "ch" + QString::number(facts.channel),
                     decimalToDouble(facts.value, 2));
}

std::optional<double> statedCounts(const Expectation::Facts& facts) {
    return static_cast<double>(facts.value);
}

void addLc2Grounds(Model& model) {
    const QStringList excitation{"common.excitation"};
    Grounds total;
    for (const QString channel : {"ch0", "ch1"}) {
        model.calibrations.push_back({channel + ".zero", {.settings = excitation}});
        model.calibrations.push_back({channel + ".span", {.settings = excitation, .steps = {channel + ".zero"}}});

        Grounds& check = model.checkGrounds[channel];
        check.settings = scalingKeys(channel) + excitation;
        for (const Action& action : model.actions) {
            if (action.calibration) {
                check.steps << channel + '.' + action.id;
            }
        }
        total = {total.settings + check.settings, total.steps + check.steps};
    }
    model.checkGrounds["total"] = total;
}

std::vector<Action> lc2Actions() {
    const Text loadMoved = Text::tr("The load may have changed during the adjustment, or a tare may be in use.");
    return {
        {.id = "zero",
         .label = Text::tr("Zero adjustment"),
         .help = Text::tr("The present load becomes 0 %."),
         .command = 0x02,
         .channels = 2,
         .calibration = true,
         .expects = {statedLoad, loadMoved},
         .upsetBy = "auto-zero"},
        {.id = "span",
         .label = Text::tr("Span adjustment"),
         .help = Text::tr("The present load becomes the given percentage of the full load."),
         .command = 0x03,
         .channels = 2,
         .value = loadRatio("value"),
         .calibration = true,
         .expects = {statedLoad, loadMoved},
         .upsetBy = "auto-zero"},
        {.id = "auto-zero",
         .label = Text::tr("Auto zero"),
         .help = Text::tr("Subtracts the present load as a tare. Do this after zero and span."),
         .command = 0x01,
         .channels = 2,
         .calibration = true,
         .expects = {statedLoad, Text::tr("The load may have changed during the adjustment.")},
         .undoneBy = "reset-offset",
         .whileInForce = Text::tr(
             "The tare of an earlier auto zero is still subtracted. Run \"Reset offset\" first, then adjust.")},
        {.id = "reset-offset",
         .label = Text::tr("Reset offset"),
         .help = Text::tr("Clears the tare that auto zero set."),
         .command = 0x08,
         .channels = 2,
         .calibration = true},
        {.id = "auto-scale",
         .label = Text::tr("Auto scale"),
         .help = Text::tr("Changes the scaling so that the present load reads as the given number."),
         .route = Route::Jack,
         .channels = 2,
         .value = number("value", Text::tr("Reading"), {0, 32000}, 10000, {}),
         .calibration = true,
         .expects = {statedCounts, Text::tr("The load may have changed during the adjustment.")}},
        {.id = "monitor-output",
         .label = Text::tr("Monitor output"),
         .help = Text::tr("Drives the monitor terminal. The controller receives this value instead of the load."),
         .command = 0x06,
         .channels = 2,
         .value = number("value", Text::tr("Output"), {-11500, 11500, 2, "%"}, 0, {}),
         .held = true,
         .releasedBy = "cancel-monitor-output"},
        {.id = "cancel-monitor-output",
         .label = Text::tr("Cancel monitor output"),
         .help = Text::tr("Returns the channel to measuring."),
         .command = 0x07,
         .channels = 2},
    };
}

Channel gaugeChannel(const ParameterSet& values, int number) {
    const QString n = QString::number(number);
    return {.id = "ch" + n,
            .label = Text::tr("Channel %1").arg(number),
            .offset = 6 + 2 * number,
            .percent = scaled(values, "ch" + n),
            .averagedBy = "ch" + n + ".averaging",
            .hasLevelLeds = true,
            .atLimit = {Text::tr("A load cell wire may be broken, or the load is outside the adjusted range."),
                        {"+EXC" + n, "-EXC" + n, "+IN" + n, "-IN" + n}},
            .lowestPercent = lowestOf("ch" + n)};
}

std::vector<Channel> lc2Layout(const ParameterSet& values) {
    const std::vector cells{gaugeChannel(values, 0), gaugeChannel(values, 1)};
    const Channel total{.id = "total",
                        .label = Text::tr("Total"),
                        .offset = 4,
                        .unitFrom = {"ch0", "ch1"},
                        .atLimit = {Text::tr("The sum of the channels does not fit the total's 16 bits, so the "
                                             "controller receives a wrong total. Choose a smaller full scale.")},
                        .parts = cells};
    return {total, cells[0], cells[1]};
}

void adviseOnTotal(const ParameterSet& values, Problems& out) {
    const ParameterSet settings = merged(lc2().defaults(), values);
    double lowest = 0;
    double highest = 0;
    for (const char* table : {"ch0", "ch1"}) {
        const Scale percent = scaled(settings, table).value_or(Scale());
        const auto [low, high] = std::ranges::minmax({percent.invert(lowestOf(table)), percent.invert(115)});
        lowest += low;
        highest += high;
    }
    if (lowest >= INT16_MIN && highest <= INT16_MAX) {
        return;
    }

    const bool isFirstLarger =
        std::abs(*numberOf(settings, "ch0.full_scale")) >= std::abs(*numberOf(settings, "ch1.full_scale"));
    out.push_back(Problem::caution(
        isFirstLarger ? "ch0.full_scale" : "ch1.full_scale",
        Text::tr("With these scales the total can overflow: the channels can add up to %1, but it ends at ±32767. If "
                 "the controller uses the total, keep each full scale within ±14000.")
            .arg(std::llround(highest > INT16_MAX ? highest : lowest))));
}

Text impossibleForLc2(const Payload& response) {
    const auto at = [&response](int offset) {
        return std::int64_t{static_cast<std::int16_t>(wordAt(response, offset))};
    };
    const std::int64_t sum = at(6) + at(8);
    if (sum < INT16_MIN || sum > INT16_MAX || std::abs(at(4) - sum) <= 2) {
        return {};
    }
    return Text::tr("An LC2's total is the sum of its channels, but %1 is not %2 + %3.").arg(at(4), at(6), at(8));
}

Model describeLc2(bool f1) {
    const QString shortName = f1 ? "LC2/F1" : "LC2";
    Model model{.name = "R7G4HML3-6-" + shortName,
                .shortName = shortName,
                .summary = f1 ? Text::tr("Two strain gauges, 1 Hz filter") : Text::tr("Two strain gauges"),
                .deviceCode = 0x0212,
                .messageCode = 0x01};
    model.groups = {{"ch0", Text::tr("Channel %1").arg(0)},
                    {"ch1", Text::tr("Channel %1").arg(1)},
                    {"common", Text::tr("Both channels")}};
    model.parameters = lc2Parameters(f1);
    model.actions = lc2Actions();

    for (Action& action : model.actions) {
        if (action.calibration && action.id != "reset-offset") {
            action.measures = 1;
            action.loses = action.id == "auto-zero"
                               ? Text::tr("An earlier tare is overwritten. \"Reset offset\" clears the new one.")
                               : Text::tr("The module's present adjustment is overwritten. It is not in any backup, "
                                          "so this cannot be undone.");
        }
        action.statesReading = action.valueIsOptional = action.id == "span";
        if (action.statesReading) {
            action.changes = QStringList{"load_ratio"};
        } else if (action.id == "auto-scale") {
            action.changes = QStringList{"bias", "gain", "zero_scale", "full_scale"};
        }
    }

    model.scaleKeys = QStringList{"ch0.zero_scale", "ch0.full_scale", "ch1.zero_scale", "ch1.full_scale"};
    model.terminals.assign(18, unusedTerminal());
    for (const int channel : {0, 1}) {
        const QString n = QString::number(channel);
        Terminal* lower = &model.terminals[1 + 4 * channel];
        Terminal* upper = lower + 9;
        lower[0] = {"-EXC" + n, Text::tr("Excitation %1").arg(n + " −")};
        lower[1] = {"-IN" + n, Text::tr("Input %1").arg(n + " −")};
        lower[2] = {"SLD" + n, Text::tr("Shield %1").arg(n)};
        lower[3] = {"C" + n, Text::tr("Monitor output %1").arg(n + " −")};
        upper[0] = {"+EXC" + n, Text::tr("Excitation %1").arg(n + " +")};
        upper[1] = {"+IN" + n, Text::tr("Input %1").arg(n + " +")};
        upper[3] = {"V" + n, Text::tr("Monitor output %1").arg(n + " +")};
    }

    model.echo = {10, 2};
    model.recalibration = {Text::tr("Adjust zero, then span, on both channels."),
                           Text::tr("Repeat auto zero wherever a tare was in use.")};
    model.advise = adviseOnTotal;
    model.layout = lc2Layout;
    model.chains = lc2Chains();
    model.impossible = impossibleForLc2;

    if (!f1) {
        model.hiddenOption = [](const ParameterSet& values) {
            return numberOf(values, "common.lowpass") != 1
                       ? Text()
                       : Text::tr("Option /F1 cannot be read from the module. If the module's label shows it, the "
                                  "filter is 1 Hz: add --model LC2/F1.");
        };
    }

    addLc2Grounds(model);
    guideLc2(model);
    return model;
}

} // namespace

const Model& lc2() {
    static const Model model = describeLc2(/*f1=*/false);
    return model;
}

const Model& lc2F1() {
    static const Model model = describeLc2(/*f1=*/true);
    return model;
}

} // namespace r7
