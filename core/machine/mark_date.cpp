#include "core/machine/mark_date.h"

#include "core/parameters/decimal.h"
#include "core/status/facts.h"

#include <QRegularExpression>

namespace r7 {

QDate parsePastDate(const QString& text, QDate today) {
    static const QRegularExpression form(R"(^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)日?$)");
    const QRegularExpressionMatch match = form.match(normalizeTyped(text));
    const QDate date(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
    if (!date.isValid()) {
        throw Error(ErrorCode::Usage, Text::tr("\"%1\" is not a date. Write the year first, as in %2.")
                                          .arg(text.left(40), today.toString(Qt::ISODate)));
    }
    if (date > today) {
        throw Error(
            ErrorCode::Usage,
            Text::tr("%1 is in the future. Check the date, and this PC's clock.").arg(date.toString(Qt::ISODate)));
    }
    return date;
}

void dateMark(const BackupStore& store, const Subject& subject, const JournalEntry& mark, QDate doneOn) {
    const Text warning = Record(store).note(subject, {.event = journal::dated,
                                                      .simulated = mark.simulated,
                                                      .detail = mark.detail,
                                                      .id = loggedTime(mark.time),
                                                      .doneOn = doneOn});
    if (!warning.isEmpty()) {
        throw Error(ErrorCode::File, warning);
    }
}

} // namespace r7
