// The PA1J: one encoder input, counting position or measuring speed.
#include "core/modules/building.h"
#include "core/modules/catalog.h"
#include "core/modules/model_chains.h"
#include "core/modules/pa1j_rules.h"

#include <algorithm>
#include <cmath>

namespace r7 {
namespace {

using namespace building;
using namespace encoder;

void addCounting(std::vector<Descriptor>& list) {
    list.push_back(choice("input.data_type", Text::tr("Data type"),
                          {{"position", Text::tr("Position"), Position}, {"speed", Text::tr("Speed"), Speed}}, Position,
                          Text::tr("Whether the module counts pulses or measures their frequency.")));

    const auto addCount = [&list](const QString& key, const Text& label, const Limits& limits, std::int64_t factory,
                                  const Text& help) {
        list.push_back(valueOn("position", number(key, label, limits, factory, help)));
    };

    addCount("position.reset_value", Text::tr("Reset value"), {-linearLimit, linearLimit}, 0,
             Text::tr("The value of the linear counter after a reset."));
    addCount("position.min", Text::tr("Minimum count"), {-linearLimit, linearLimit - 1}, -linearLimit,
             Text::tr("The lower end of the linear counter."));
    addCount("position.max", Text::tr("Maximum count"), {-linearLimit + 1, linearLimit}, linearLimit,
             Text::tr("The upper end of the linear counter."));
    list.push_back(choice("position.count_mode", Text::tr("Count mode"),
                          {{"0", Text::tr("Mode 0: ×1 (phases A, B)"), 0},
                           {"1", Text::tr("Mode 1: ×1 (phase A)"), 1},
                           {"2", Text::tr("Mode 2: ×2"), 2},
                           {"3", Text::tr("Mode 3: ×4"), 3}},
                          3, Text::tr("Which edges of the encoder's pulses count.")));
    list.back().kind = Kind::NumberChoice;
    list.push_back(
        choice("position.counter", Text::tr("Counter"),
               {{"linear", Text::tr("Linear counter"), Linear}, {"ring", Text::tr("Ring counter"), Ring}}, Linear,
               Text::tr("A linear counter is signed and has limits. A ring counter wraps after 4294967295.")));
    list.push_back(choice("speed.range", Text::tr("Frequency range"),
                          {{"100kHz", "0 … 100 kHz", 0},
                           {"10kHz", "0 … 10 kHz", 1},
                           {"1kHz", "0 … 1 kHz", 2},
                           {"100Hz", "0 … 100 Hz", 3},
                           {"10Hz", "0 … 10 Hz", 4},
                           {"1Hz", "0 … 1 Hz", 5},
                           {"0.1Hz", "0 … 0.1 Hz", 6}},
                          0, Text::tr("The pulse frequency that reads as 100 %.")));
    list.push_back(valueOn("speed", number("speed.dropout", Text::tr("Dropout"), {10, 2500, 2, "%"}, 10,
                                           Text::tr("Speeds below this read as zero."))));
    addScaling(list, "speed");
}

void addAlarm(std::vector<Descriptor>& list) {
    list.push_back(flag("alarm.m3_command", Text::tr("Outputs by MECHATROLINK-III"), /*factory=*/false,
                        Text::tr("Lets the controller switch open collectors A and B.")));
    list.back().gatesOutput = true;
    list.push_back(choice("alarm.type", Text::tr("Alarm type"),
                          {{"none", Text::tr("Not used"), NoAlarm},
                           {"speed_high", Text::tr("Speed high"), SpeedHigh},
                           {"speed_low", Text::tr("Speed low"), SpeedLow},
                           {"position_high", Text::tr("Position high"), PositionHigh},
                           {"position_low", Text::tr("Position low"), PositionLow}},
                          NoAlarm, Text::tr("The condition that switches open collectors A and B.")));
    list.back().gatesOutput = true;

    const auto addPair = [&list](const Descriptor& both) {
        for (const QString output : {"a", "b"}) {
            Descriptor& each = list.emplace_back(both);
            each.key += '_' + output;
            each.label = both.label.arg(output.toUpper());
        }
    };

    const Text trips = Text::tr("The value at which the alarm trips.");
    const Text releases = Text::tr("How far the value must come back before the alarm ends.");
    addPair(valueOn("position", number("alarm.position_setpoint", Text::tr("Position setpoint %1"),
                                       {-linearLimit, ringLimit}, 100'000'000, trips)));
    addPair(distanceOn("position", number("alarm.position_hysteresis", Text::tr("Position hysteresis %1"),
                                          {0, ringLimit}, 1000, releases)));
    addPair(valueOn("speed", number("alarm.speed_setpoint", Text::tr("Speed setpoint %1"),
                                    {lowestPercent, highestPercent, 2, "%"}, 8000, trips)));
    addPair(distanceOn("speed", number("alarm.speed_hysteresis", Text::tr("Speed hysteresis %1"),
                                       {0, highestPercent, 2, "%"}, 500, releases)));

    const Limits timer{0, 600, 1, "s"};
    list.push_back(number("alarm.power_on_delay", Text::tr("Power-on delay"), timer, 50,
                          Text::tr("No alarm trips for this long after power-up.")));
    list.push_back(number("alarm.on_delay", Text::tr("On delay"), timer, 1,
                          Text::tr("How long the condition must last before the alarm trips.")));
    list.push_back(number("alarm.hold_time", Text::tr("Hold time"), timer, 1,
                          Text::tr("The shortest time that a tripped alarm stays on.")));
}

void addLatchAndReset(std::vector<Descriptor>& list) {
    list.push_back(choice("latch.external", Text::tr("External latch"),
                          {{"on", Text::tr("Enabled"), LatchOn},
                           {"off", Text::tr("Disabled"), LatchOff},
                           {"m3", Text::tr("When commanded"), LatchByCommand}},
                          LatchOn, Text::tr("Whether the LCH terminal latches the position.")));
    list.push_back(flag("latch.m3", Text::tr("Latch by MECHATROLINK-III"), /*factory=*/true,
                        Text::tr("Lets the controller latch the position.")));
    list.push_back(flag("latch.m3_clear", Text::tr("Clear by MECHATROLINK-III"), /*factory=*/true,
                        Text::tr("Lets the controller clear the latched position.")));
    list.push_back(flag("reset.external", Text::tr("External reset"), /*factory=*/true,
                        Text::tr("Whether the RST terminal resets the counter.")));
    list.push_back(flag("reset.m3", Text::tr("Reset by MECHATROLINK-III"), /*factory=*/true,
                        Text::tr("Lets the controller reset the counter.")));
    list.push_back(flag("reset.m3_clear", Text::tr("Clear by MECHATROLINK-III"), /*factory=*/true,
                        Text::tr("Lets the controller clear the position kept at the last reset.")));
    list.push_back(choice("reset.z_phase", Text::tr("Z phase"),
                          {{"off", Text::tr("Disabled"), ZOff},
                           {"reset", Text::tr("Resets"), ZReset},
                           {"latch", Text::tr("Latches"), ZLatch}},
                          ZReset, Text::tr("What the encoder's Z pulse does. Latching needs firmware 1.11 or later.")));
}

std::optional<double> positionAfterReset(const Expectation::Facts& facts) {
    if (numberOf(facts.known, "position.counter") == Ring) {
        return std::nullopt; // the manual gives a reset value only for the linear counter
    }
    return numberOf(facts.known, "position.reset_value");
}

/// No calibration is required: a controller sets the count anew whenever it finds its datum.
void addPa1jGrounds(Model& model) {
    const Grounds counting{.settings = {"input.data_type", "position.counter", "position.count_mode"},
                           .steps = {"reset", "preset"}};
    const QStringList measuring{"input.data_type", "speed.range", "speed.dropout"};
    model.checkGrounds = {
        {"position", counting}, {"latch", counting}, {"speed", {.settings = measuring + scalingKeys("speed")}}};
    model.unitGrounds = {
        {"position", {"position.count_mode"}}, {"latch", {"position.count_mode"}}, {"speed", {"speed.range"}}};
}

std::vector<Action> pa1jActions() {
    const auto pulse = [](const QString& id, const Text& label, const Text& help, const QString& enabledBy) {
        Action action{.id = id,
                      .label = label,
                      .help = help,
                      .route = Route::Pulse,
                      .bit = QString(id).replace('-', '_'),
                      .needs = {{"input.data_type", Position}}};
        if (!enabledBy.isEmpty()) {
            action.needs[enabledBy] = 1;
        }
        return action;
    };

    const auto held = [](const QString& id, const Text& label, const Text& help, ParameterSet needs) {
        return Action{.id = id,
                      .label = label,
                      .help = help,
                      .route = Route::Field,
                      .bit = QString(id).replace('-', '_'),
                      .value = choice("value", label, {{"on", Text::tr("On"), 1}, {"off", Text::tr("Off"), 0}}, 1, {}),
                      .held = true,
                      .needs = std::move(needs),
                      .valueIsOptional = id.endsWith("-detect")};
    };

    Action preset = pulse("preset", Text::tr("Preset"), Text::tr("Sets the counter to the given number."), {});
    preset.value = valueOn("position", number("value", Text::tr("Position"), {-linearLimit, ringLimit}, 0, {}));
    preset.dataOffset = 6;
    preset.calibration = true;
    preset.limits = [](const ParameterSet& known) {
        return numberOf(known, "position.counter") == Ring
                   ? std::pair<std::int64_t, std::int64_t>(0, ringLimit)
                   : std::pair(numberOf(known, "position.min").value_or(-linearLimit),
                               numberOf(known, "position.max").value_or(linearLimit));
    };

    Action reset = pulse("reset", Text::tr("Reset"), Text::tr("Puts the counter back to its reset value."), "reset.m3");
    reset.calibration = true;
    const Text ignored = Text::tr("The axis may have moved, or the module may have ignored the command bit.");
    reset.expects = {positionAfterReset, ignored};
    preset.expects = {[](const Expectation::Facts& facts) { return std::optional(static_cast<double>(facts.value)); },
                      ignored};
    reset.loses = preset.loses = Text::tr("The present count is lost.");

    Action select = held("select", Text::tr("Data selection"),
                         Text::tr("Chooses what the controller receives instead of the present position."),
                         {{"input.data_type", Position}});
    select.value->choices = {{"current", Text::tr("Present position"), 0},
                             {"latched", Text::tr("Latched position"), 1},
                             {"reset", Text::tr("Position at reset"), 2},
                             {"preset", Text::tr("Position at preset"), 3}};

    Action zDetect =
        held("z-latch-detect", Text::tr("Z latch detection"), Text::tr("Waits for the next Z pulse and latches there."),
             {{"input.data_type", Position}, {"reset.z_phase", ZLatch}});
    zDetect.firmware = zLatchFirmware;
    zDetect.rival = "external-latch-detect";
    zDetect.ifRivalled = rivalLatches();

    const Text switches = Text::tr("Switches the open collector instead of the controller.");
    return {
        reset,
        preset,
        pulse("latch", Text::tr("Latch"), Text::tr("Keeps a copy of the present position."), "latch.m3"),
        pulse("clear-latch", Text::tr("Clear latched position"), Text::tr("Sets the latched position to 0."),
              "latch.m3_clear"),
        pulse("clear-reset", Text::tr("Clear position at reset"),
              Text::tr("Sets the position kept at the last reset to 0."), "reset.m3_clear"),
        select,
        held("output-a", Text::tr("Output %1").arg("A"), switches, {{"alarm.m3_command", 1}}),
        held("output-b", Text::tr("Output %1").arg("B"), switches, {{"alarm.m3_command", 1}}),
        held("external-latch-detect", Text::tr("External latch detection"),
             Text::tr("Waits for the LCH terminal and latches there."),
             {{"input.data_type", Position}, {"latch.external", LatchByCommand}}),
        zDetect,
    };
}

std::vector<Setpoint> setpoints(const ParameterSet& values, const QString& quantity, bool high,
                                const Scale& countsToSteps) {
    const bool isSwitchedByController = numberOf(values, "alarm.m3_command") == 1;
    std::vector<Setpoint> list;
    for (const QString output : {"a", "b"}) {
        const auto trip = static_cast<double>(*numberOf(values, "alarm." + quantity + "_setpoint_" + output));
        const auto band = static_cast<double>(*numberOf(values, "alarm." + quantity + "_hysteresis_" + output));
        list.push_back({Text::tr("Alarm %1").arg(output.toUpper()), countsToSteps.invert(trip),
                        countsToSteps.invert(high ? trip - band : trip + band), high,
                        isSwitchedByController ? QString() : "OC" + output.toUpper()});
    }
    return list;
}

std::vector<Channel> pa1jLayout(const ParameterSet& values) {
    const Channel status{
        .id = "status",
        .label = Text::tr("Status"),
        .offset = 10,
        .isSigned = false,
        .bits = {{"external_latch_done", Text::tr("External latch done")},
                 {.name = "z_latch_done", .label = Text::tr("Z latch done"), .firmware = zLatchFirmware},
                 {.name = "z_pulse", .label = Text::tr("Z pulse"), .firmware = zLatchFirmware}}};
    const std::int64_t alarm = *numberOf(values, "alarm.type");
    if (numberOf(values, "input.data_type") == Speed) {
        const int range = static_cast<int>(std::clamp<std::int64_t>(*numberOf(values, "speed.range"), 0, 6));
        Channel speed{.id = "speed",
                      .label = Text::tr("Speed"),
                      .offset = 6,
                      .percent = scaled(values, "speed"),
                      .engineering =
                          scaled(values, "speed", 0, std::pow(10.0, 5 - range), "Hz", std::max(0, range - 1)),
                      .atLimit = {Text::tr("The frequency is outside its range, or noise adds pulses."),
                                  {"A+", "A-", "B+", "B-"}},
                      .lowestPercent = lowestOf("speed")};
        if (const auto hundredths = scaled(values, "speed", 0, 10000);
            hundredths && (alarm == SpeedHigh || alarm == SpeedLow)) {
            speed.setpoints = setpoints(values, "speed", alarm == SpeedHigh, *hundredths);
        }
        return {speed, status};
    }

    const bool isSigned = numberOf(values, "position.counter") != Ring;
    Channel position{.id = "position", .label = Text::tr("Position"), .offset = 6, .width = 4, .isSigned = isSigned};
    position.jumps = isSigned ? Jumps{.resetTo = static_cast<double>(*numberOf(values, "position.reset_value"))}

                              : Jumps{.period = ringLimit + 1.0, .resetTo = 0};
    position.standIns = {{"selected_latch", Text::tr("Latched position (selected)")},
                         {"selected_reset", Text::tr("Position at reset")},
                         {"selected_preset", Text::tr("Position at preset")}};
    if (alarm == PositionHigh || alarm == PositionLow) {
        position.setpoints = setpoints(values, "position", alarm == PositionHigh, {});
    }

    return {position,
            {.id = "latch",
             .label = Text::tr("Latched position"),
             .offset = 12,
             .width = 4,
             .isSigned = isSigned,
             .unitFrom = {"position"},
             .jumps = {position.jumps.period, position.jumps.start}},
            status};
}

Model describePa1j() {
    Model model{
        .name = "R7G4HML3-6-PA1J", .shortName = "PA1J", .summary = Text::tr("Encoder input"), .deviceCode = 0x0200};
    model.groups = {{"input", Text::tr("Input")}, {"position", Text::tr("Position")}, {"speed", Text::tr("Speed")},
                    {"alarm", Text::tr("Alarm")}, {"latch", Text::tr("Latch")},       {"reset", Text::tr("Reset")}};
    addCounting(model.parameters);
    addAlarm(model.parameters);
    addLatchAndReset(model.parameters);
    model.actions = pa1jActions();

    const Text phase = Text::tr("Phase %1");
    const Terminal supply{"+24V1", "24 V DC"};
    const Terminal ground{"GND", "0 V"};
    model.terminals = {{"EXC+", Text::tr("Sensor supply %1").arg("+")},
                       {"A+", phase.arg("A +")},
                       {"B+", phase.arg("B +")},
                       {"Z+", phase.arg("Z +")},
                       supply,
                       {"LCH", Text::tr("Latch input")},
                       {"RST", Text::tr("Reset input")},
                       {"OCA", Text::tr("Open collector %1").arg("A")},
                       {"OCB", Text::tr("Open collector %1").arg("B")},
                       {"EXC-", Text::tr("Sensor supply %1").arg("−")},
                       {"A-", phase.arg("A −")},
                       {"B-", phase.arg("B −")},
                       {"Z-", phase.arg("Z −")},
                       supply,
                       ground,
                       ground,
                       ground,
                       ground};
    model.detour = {{"alarm.type", NoAlarm}};
    model.layoutKeys = QStringList{"input.data_type", "position.counter"};
    model.echo = {4, 2};
    model.unsignedWhen = {"position.counter", Ring};
    model.probeModes = {
        {"input.data_type", {Position, Position, Position, Position, Position, Speed, Speed}},
        {"position.counter", {Linear, Linear, Linear, Ring, Ring, Ring, Ring}},
        {"alarm.type", {PositionHigh, PositionLow, PositionHigh, NoAlarm, NoAlarm, SpeedHigh, SpeedLow}},
        {"position.min", {-900'003, -800'006}},
        {"position.max", {-166'007, 900'001}},
        {"position.reset_value", {-270'003, 270'004}},
        {"alarm.position_setpoint_a", {-370'008, 370'002}},
        {"alarm.position_setpoint_b", {-480'009, 480'007}}};
    model.scaleKeys = QStringList{"speed.range", "speed.zero_scale", "speed.full_scale"};
    model.recalibration = {Text::tr("Reset or preset the counter with the axis at a known position.")};
    model.rules = checkRules;
    model.advise = adviseOnLatches;
    model.isActive = isActive;
    model.layout = pa1jLayout;
    model.chains = pa1jChains();
    addPa1jGrounds(model);
    guidePa1j(model);
    return model;
}

} // namespace

const Model& pa1j() {
    static const Model model = describePa1j();
    return model;
}

} // namespace r7
