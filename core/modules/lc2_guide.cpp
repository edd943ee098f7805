// The ways of using an LC2's two channels, and the steps of each.
#include "core/modules/lc2_weighing.h"
#include "core/modules/model.h"

namespace r7 {
namespace {

constexpr int firstCell = 1; // among the live channels

Procedure weighing() {
    return {
        .id = "weigh",
        .title = Text::tr("Span from a test weight"),
        .help = Text::tr("Adjusts the span from a test weight, the full load and their unit: --value 20,50,kg. With "
                         "--channel total, it does so for two cells under one scale."),
        .fields = {{"weigh.weight", Text::tr("Test weight")},
                   {"weigh.full", Text::tr("Full load")},
                   {"weigh.unit", Text::tr("Unit"), {}, Field::Kind::Word}},
        .work = weigh,
        .isCalculator = false,
        .liveChannel = firstCell,
        .action = "span",
        .positions = {Text::tr("Put the weight near cell %1.").arg(0), Text::tr("Put the weight near cell %1.").arg(1),
                      Text::tr("Put the weight near the middle, and leave it there.")}};
}

Procedure roundingBoth(const Model& model) {
    Procedure both = *model.procedure("round-ch0");
    both.id = "round-total";
    both.title = Text::tr("Round numbers for the controller: %1").arg(Text::tr("Both channels"));
    both.work = [first = both.work, second = model.procedure("round-ch1")->work](const Given& given) {
        Worked worked = first(given);
        worked.values = merged(worked.values, second(given).values);
        return worked;
    };
    return both;
}

GuidedStep stepFor(const Action& action, const Text& instruction, const std::vector<Control>& controls) {
    return {action.label, instruction, {controls}, firstCell};
}

GuidedStep zeroStep(const Model& model) {
    const Text unload =
        Text::tr("Take the load off, so that only the dead weight remains. Wait until the reading is steady.");
    return stepFor(model.action("zero"), sentences({warmUpAdvice(), unload}), {{Control::Kind::Run, "zero"}});
}

GuidedStep spanStep(const Model& model, const Text& instruction) {
    const Action& span = model.action("span");
    return stepFor(span, instruction, {{Control::Kind::Work, "weigh", {}, span.label}});
}

GuidedStep tareStep(const Model& model) {
    return stepFor(
        model.action("auto-zero"),
        Text::tr("After zero and span, auto zero subtracts the present load as a tare. Reset offset clears the tare."),
        {{Control::Kind::Run, "auto-zero"}, {Control::Kind::Run, "reset-offset"}});
}

GuidedStep monitorStep(const Model& model) {
    const Action& monitor = model.action("monitor-output");
    return stepFor(monitor, monitor.help,
                   {{Control::Kind::Drive, "monitor-output", {"monitor.value", Text::tr("Output")}},
                    {Control::Kind::Run, "cancel-monitor-output"}});
}

std::vector<GuidedStep> channelSteps(const Model& model) {
    return {zeroStep(model),
            spanStep(model, Text::tr("Put on a known load of 10 to 100 % of the full load, and type both with their "
                                     "unit. Wait until the reading is steady.")),
            tareStep(model),
            stepFor(model.action("auto-scale"),
                    Text::tr("Put on a known load, and type the number that the controller should receive for it."),
                    {{Control::Kind::Run, "auto-scale", {"scale.reading", Text::tr("Reading")}}}),
            monitorStep(model)};
}

std::vector<GuidedStep> oneScaleSteps(const Model& model) {
    std::vector steps{zeroStep(model),
                      spanStep(model, Text::tr("Use one weight of at least a quarter of the full load, at three "
                                               "positions. The full load is that of the whole scale.")),
                      tareStep(model)};

    for (const int channel : {0, 1}) {
        GuidedStep& step = steps.emplace_back(monitorStep(model));
        step.title = Text::tr("Monitor output %1").arg(channel);
        step.channel = channel;
    }
    return steps;
}

Use oneChannel(int channel) {
    return {.id = "channel_" + QString::number(channel),
            .label = Text::tr("Channel %1 only").arg(channel),
            .help = Text::tr("Nothing is connected to the other channel."),
            .channels = {channel},
            .unused = {"ch" + QString::number(1 - channel), "total"}};
}

} // namespace

void guideLc2(Model& model) {
    model.procedures = {weighing()};
    for (const int channel : {0, 1}) {
        addUnitCalculators(model, "ch" + QString::number(channel), labelOfGuided(channel));
    }
    model.procedures.push_back(roundingBoth(model));
    model.guide = channelSteps(model);

    model.useQuestion = Text::tr("How are the load cells used?");
    model.uses = {{.id = "one_scale",
                   .label = Text::tr("One scale on two cells"),
                   .help = Text::tr("Both cells carry one platform or roll, and the total is its weight."),
                   .channels = {totalChannel},
                   .guide = oneScaleSteps(model),
                   .objection = whyTotalIsNoWeight},
                  {.id = "two_scales",
                   .label = Text::tr("Two scales"),
                   .help = Text::tr("Each channel weighs a load of its own."),
                   .channels = {0, 1},
                   .unused = {"total"}},
                  oneChannel(0),
                  oneChannel(1)};
}

} // namespace r7
