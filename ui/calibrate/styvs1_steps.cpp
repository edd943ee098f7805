// The STYVS1's steps: offset, span, teaching the curve, and the analog output.
#include "core/files/curve_csv.h"
#include "core/parameters/decimal.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/pictures.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/linearization/fit_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QPointer>

namespace r7::ui {
namespace {

Step* shaftStep(Session& session, Station& station, const Text& title, const Text& instruction) {
    auto* step = new Step(session, station, title, instruction, 0);
    step->addPicture(makeDial(session, station));
    return step;
}

Step* offsetStep(Session& session, Station& station) {
    Step* step = shaftStep(
        session, station, Text::tr("Angle offset"),
        Text::tr("Turn the shaft to the position that should read 0°, hold it there, and capture the offset."));
    step->addControls(row({primary(step->actionButton("angle-offset")), 1}));
    return step;
}

Step* spanStep(Session& session, Station& station) {
    Step* step = shaftStep(session, station, Text::tr("Angle span"),
                           Text::tr("Turn the shaft to the position that should read 100 %, and hold it there. It must "
                                    "be at least 60° from the offset."));
    const auto span = [step] {
        return ParameterSet{{"input.angle_span", spanFromPosition(step->steadyReading(), step->station().known())}};
    };
    step->restsOn = inputChainKeys;
    step->addControls(row({step->writeButton(Text::tr("Take the span from here…"), "do.angle-span", span), 1}));
    return step;
}

Step* teachStep(Session& session, Station& station) {
    Step* step = shaftStep(session, station, Text::tr("Teach the curve"),
                           Text::tr("Move to a position, type the value that it should read, and add it. Teaching "
                                    "allows for an active table and changes nothing in the module."));
    auto* value = new NumberField("teach.value", Text::tr("True value"));
    QTreeWidget* list = table({"X (%)", "Y (%)"}, "teach.points");
    list->setFixedHeight(130);
    const auto refresh = [list, &station] {
        list->clear();
        for (const Point& point : station.taught) {
            new QTreeWidgetItem(list, {formatDecimal(point.x, 2), formatDecimal(point.y, 2)});
        }
        list->scrollToBottom();
    };
    const auto add = [step, value, refresh, &station] {
        if (!vouchFor(step, station, inputChainKeys)) {
            return;
        }
        attempt(step->result(), [&] {
            const std::int64_t y = parsePercent(value->text());
            station.teach({std::llround(inputBehind(step->steadyReading(), station.known())), y});
            value->clear();
            refresh();
        });
    };
    const auto remove = [list, refresh, &station] {
        const int chosen = list->indexOfTopLevelItem(list->currentItem());
        if (!station.taught.empty()) {
            station.taught.erase(chosen >= 0 ? station.taught.begin() + chosen : station.taught.end() - 1);
        }
        refresh();
    };
    const auto clear = [step, refresh, &station] {
        const QPointer alive(step);
        if (station.hasUnusedPoints() &&
            (ask(step->window(), Text::tr("Discard the taught points? No table has been made of them."), {},
                 {Text::tr("Discard")}) != 0 ||
             !alive)) {
            return;
        }
        station.taught.clear();
        step->result()->clear();
        refresh();
    };
    const auto finish = [step, &station] {
        if (!attempt(step->result(), [&] { station.requirePointsApply(); })) {
            return;
        }
        auto* dialog = new FitDialog(station, step->window());
        dialog->useText(tableText(station.taught, ','), Text::tr("Taught points"));
        QObject::connect(dialog, &QDialog::accepted, step, [step] {
            step->station().taughtUsed = true;
            step->result()->say(Tone::Good, Text::tr("The table is in the file now. Write to send it to the module."));
        });
        dialog->open();
    };
    QObject::connect(value, &QLineEdit::returnPressed, step, add);
    step->addControls(row({label(Text::tr("True value")), value, label("%"),
                           button(Text::tr("Add this position"), "do.teach", step, add), stretch(),
                           primary(button(Text::tr("Make the table…"), "teach.finish", step, finish))}));
    step->addControls(row({list, column({button(Text::tr("Delete the point"), "teach.remove", step, remove),
                                         button(Text::tr("Delete all"), "teach.clear", step, clear), stretch()})}));
    refresh();
    return step;
}

QLabel* outputUnit(Station& station) {
    QLabel* unit = label();
    const auto refresh = [unit, &station] {
        unit->setText(channelsOf(*station.model(), station.known()).at(1).bestScale().unit);
    };
    QObject::connect(&station, &Station::changed, unit, refresh);
    refresh();
    return unit;
}

Step* testStep(Session& session, Station& station) {
    auto* step = new Step(session, station, Text::tr("Test the analog output"),
                          Text::tr("Drives the output to a value of your choice, until you disarm or leave this step. "
                                   "Where the link cannot read the output's range and scaling, the file's are used."),
                          1);
    auto* value = new NumberField("output.value", Text::tr("Output"));
    const auto counts = [value, &station] { return outputCounts(parseReal(value->text()), station.known()); };
    step->addControls(
        row({label(Text::tr("Output")), value, outputUnit(station),
             primary(step->holdButton(Text::tr("Drive the output"), "do.test-output", "test-output", 0, counts)), 1}));
    return step;
}

Step* trimStep(Session& session, Station& station) {
    auto* step = new Step(session, station, Text::tr("Trim the output"),
                          Text::tr("Put a meter on the output. Drive each end of the range and type what the meter "
                                   "reads. Bias and gain follow from the two readings."),
                          1);
    std::array<NumberField*, 2> meters{};
    for (const int end : {0, 1}) {
        const QString percent = QString::number(100 * end);
        meters.at(end) = new NumberField("trim.meter" + percent, Text::tr("The meter reads"));
        const auto counts = [end, &station] {
            outputScale(station.known()); // throws unless the scaling is known
            return *numberOf(station.known(), end == 0 ? "output.zero_scale" : "output.full_scale");
        };
        QPushButton* drive =
            step->holdButton(Text::tr("Drive %1 %").arg(percent), "trim.drive" + percent, "test-output", 0, counts);
        drive->setMinimumWidth(140);
        step->addControls(row({drive, label(Text::tr("The meter reads")), meters.at(end), outputUnit(station), 1}));
    }
    const auto trim = [meters, &station] {
        return trimOutput(parseReal(meters[0]->text()), parseReal(meters[1]->text()), station.known());
    };
    step->restsOn = outputTrimKeys;
    step->addControls(row({step->writeButton(Text::tr("Work out bias and gain…"), "do.trim-output", trim), 1}));
    // The readings describe the old trim. Used twice, they would correct twice.
    QObject::connect(step, &Step::written, step, [meters] {
        for (NumberField* meter : meters) {
            meter->clear();
        }
    });
    return step;
}

} // namespace

std::vector<Step*> styvs1Steps(Session& session, Station& station) {
    return {offsetStep(session, station), spanStep(session, station), teachStep(session, station),
            testStep(session, station), trimStep(session, station)};
}

} // namespace r7::ui
