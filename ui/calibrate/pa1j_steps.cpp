// The PA1J's steps: counting, reset and preset, latching, data selection, outputs and alarms.
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/pictures.h"

namespace r7::ui {
namespace {

/// One button for each value of a held action.
QLayout* heldChoices(Step& step, const QString& id, bool titled = true) {
    const Action& action = step.station().model()->action(id);
    QHBoxLayout* line = row({});
    if (titled) {
        QLabel* title = label(action.label);
        title->setMinimumWidth(180);
        line->addWidget(title);
    }
    for (const Choice& choice : action.value->choices) {
        line->addWidget(step.holdButton(choice.label, "do." + id + '.' + choice.token, id, 0,
                                        [value = choice.value] { return value; }));
    }
    line->addStretch();
    return line;
}

} // namespace

std::vector<Step*> pa1jSteps(Session& session, Station& station) {
    std::vector<Step*> steps;
    const auto add = [&](const Text& title, const Text& instruction, int channel = 0) {
        return steps.emplace_back(new Step(session, station, title, instruction, channel));
    };

    add(Text::tr("Count"),
        Text::tr("Move the axis. The count should rise in the forward direction; if it falls, swap phases A and B."))
        ->addControls(row({makeCountDiagram(station)}));

    Step* reset =
        add(Text::tr("Reset and preset"), Text::tr("Bring the axis to a known position. Reset puts the counter to its "
                                                   "reset value; preset puts it to any number."));
    auto* position = new NumberField("preset.value", Text::tr("Position"));
    reset->addControls(row({primary(reset->actionButton("reset")), reset->actionButton("clear-reset"), 1}));
    reset->addControls(row({label(Text::tr("Position")), position,
                            reset->actionButton("preset", 0, reset->valueIn(position, "preset")), 1}));

    Step* latch = add(Text::tr("Latch"),
                      Text::tr("Latch the position now, or wait for the LCH terminal or the Z pulse to do it."), 1);
    latch->addControls(row({primary(latch->actionButton("latch")), latch->actionButton("clear-latch"), 1}));
    latch->addControls(heldChoices(*latch, "external-latch-detect"));
    latch->addControls(heldChoices(*latch, "z-latch-detect"));

    const Action& selection = station.model()->action("select");
    Step* select = add(selection.label, selection.help);
    select->addControls(heldChoices(*select, "select", false));

    Step* outputs = add(Text::tr("Outputs A and B"),
                        Text::tr("Switches the open collectors, until you disarm or leave this step."));
    outputs->addControls(heldChoices(*outputs, "output-a"));
    outputs->addControls(heldChoices(*outputs, "output-b"));

    add(Text::tr("Alarms"), Text::tr("The file's setpoints against the live value. An alarm trips in the solid zone, "
                                     "and holds through the hatched one."))
        ->addControls(row({makeAlarmGauge(session, station)}));
    return steps;
}

} // namespace r7::ui
