// The controls with which a curve is taught, point by point.
#include "core/files/curve_csv.h"
#include "core/parameters/decimal.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/linearization/fit_dialog.h"
#include "ui/review/checklist_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/number_field.h"

#include <QPointer>
#include <QTreeWidget>

namespace r7::ui {
namespace {

void makeTable(Step* step, const QString& typed) {
    Station& station = step->station();
    if (!typed.isEmpty()) {
        step->result()->say(Tone::Bad,
                            Text::tr("No reading was taken at %1. Take it, or clear that field.").arg(typed));
        return;
    }
    if (!attempt(step->result(), [&] { station.requirePointsApply(); })) {
        return;
    }

    auto* dialog = new FitDialog(station, step->window());
    dialog->useText(tableText(station.taught, ','), Text::tr("Taught points"));
    QObject::connect(dialog, &QDialog::accepted, step, [step, &station] {
        station.taughtUsed = true;
        const QString key = station.model()->curve()->key;
        if (station.canWrite({{key, station.intended().at(key)}})) {
            step->result()->say(Tone::Good, Text::tr("The table is in the file now. Write to send it to the module."));
        } else {
            step->leaveToChecklist();
        }
    });
    dialog->open();
}

} // namespace

void addTeaching(Step& host, const Procedure& procedure) {
    Step* step = &host;
    Station& station = step->station();
    const Field& field = procedure.fields.front();
    auto* value = new NumberField(field.name, field.label);
    QTreeWidget* list = table({"X (%)", "Y (%)"}, "teach.points");
    list->setFixedHeight(130);

    const auto refresh = [list, &station] {
        list->clear();
        for (const Point& point : station.taught) {
            new QTreeWidgetItem(list, {formatDecimal(point.x, 2), formatDecimal(point.y, 2)});
        }
        list->scrollToBottom();
    };

    const auto add = [step, value, refresh, &station, &procedure] {
        if (!vouchFor(step, station, procedure.restsOn)) {
            return;
        }
        attempt(step->result(), [&] {
            station.teach(step->work(procedure, 0, {value}).point.value());
            value->clear();
            step->result()->clear();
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

    QObject::connect(value, &QLineEdit::returnPressed, step, add);
    step->addControls(row({label(field.label), value, label("%"),
                           primary(button(Text::tr("Add this position"), "do.teach", step, add)), stretch(),
                           button(Text::tr("Make the table…"), "teach.finish", step,
                                  [step, value] { makeTable(step, value->text().trimmed()); })}));
    step->addControls(row({list, column({button(Text::tr("Delete this point"), "teach.remove", step, remove),
                                         button(Text::tr("Delete all"), "teach.clear", step, clear), stretch()})}));
    refresh();
}

} // namespace r7::ui
