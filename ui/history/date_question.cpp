#include "ui/history/date_question.h"

#include "core/machine/mark_date.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

namespace r7::ui {

bool askForDate(Session& session, Station& station, const std::vector<JournalEntry>& marks, QWidget* parent) {
    auto* date = new QLineEdit(marks.front().doneOn.toString(Qt::ISODate));
    date->setObjectName("mark.day");
    date->setPlaceholderText(QDate::currentDate().toString(Qt::ISODate));
    auto* form = new QFormLayout;
    form->addRow(Text::tr("Date"), date);
    form->addRow(paragraph(Text::tr("History and the report show this date. It changes no result.")));

    const auto keep = [&session, date, marks, subject = station.subject()] {
        const QDate day = parsePastDate(date->text(), QDate::currentDate());
        for (const JournalEntry& mark : marks) {
            dateMark(session.store, subject, mark, day);
        }
    };
    const QPointer alive(&station);
    const bool isDated = runForm(parent, Text::tr("Done elsewhere"), form, keep);
    if (isDated && alive) {
        session.updateRecord(station);
    }
    return isDated;
}

} // namespace r7::ui
