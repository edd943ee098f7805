// The steps of one LC2 channel.
#include "ui/calibrate/calibrate_page.h"

namespace r7::ui {

std::vector<Step*> lc2Steps(Session& session, Station& station, int channel) {
    std::vector<Step*> steps;
    const auto add = [&](const QString& action, const Text& instruction) {
        return steps.emplace_back(
            new Step(session, station, station.model()->action(action).label, instruction, channel + 1));
    };

    Step* zero = add(
        "zero", Text::tr("Take the load off, so that only the dead weight remains. Wait until the reading is steady."));
    zero->addControls(row({primary(zero->actionButton("zero", channel)), 1}));

    Step* span = add("span", Text::tr("Put on a known load of 10 to 100 % of the full load, and type its share. Wait "
                                      "until the reading is steady."));
    auto* ratio = new NumberField("span.ratio", Text::tr("Load ratio"), "100.00");
    span->addControls(row({label(Text::tr("Load ratio")), ratio, label("%"),
                           primary(span->actionButton("span", channel, span->valueIn(ratio, "span"))), 1}));

    Step* tare = add(
        "auto-zero",
        Text::tr(
            "After zero and span, auto zero subtracts the present load as a tare. Reset offset drops the tare again."));
    tare->addControls(
        row({primary(tare->actionButton("auto-zero", channel)), tare->actionButton("reset-offset", channel), 1}));

    Step* scale = add("auto-scale",
                      Text::tr("Put on a known load, and type the number that the controller should receive for it."));
    auto* reading = new NumberField("scale.reading", Text::tr("Reading"));
    scale->addControls(
        row({label(Text::tr("Reading")), reading,
             primary(scale->actionButton("auto-scale", channel, scale->valueIn(reading, "auto-scale"))), 1}));

    Step* monitor = add("monitor-output", station.model()->action("monitor-output").help);
    auto* level = new NumberField("monitor.value", Text::tr("Output"));
    monitor->addControls(
        row({label(Text::tr("Output")), level, label("%"),
             primary(monitor->holdButton(Text::tr("Drive the output"), "do.monitor-output", "monitor-output", channel,
                                         monitor->valueIn(level, "monitor-output"))),
             1, monitor->actionButton("cancel-monitor-output", channel)}));
    return steps;
}

} // namespace r7::ui
