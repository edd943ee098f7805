#include "core/machine/mark_date.h"
#include "tests/support/support.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(MarkDate, ReadsADayAsPeopleTypeIt) {
    const QDate today(2026, 12, 24);
    EXPECT_TRUE(rc::check([today] {
        const QDate day = today.addDays(-*rc::gen::inRange(0, 9000));
        for (const QString form : {"yyyy-MM-dd", "yyyy/M/d", " yyyy.MM.dd ", "yyyy年M月d日"}) {
            RC_ASSERT(parsePastDate(day.toString(form), today) == day);
        }
    }));
    EXPECT_EQ(parsePastDate("２０２６／３／１", today), QDate(2026, 3, 1));

    for (const QString text : {"01/03/2026", "2026-02-30", "", "26-3-1"}) {
        EXPECT_THAT(failure([&] { parsePastDate(text, today); }).text(), Says("year first"));
    }
    EXPECT_THAT(failure([&] { parsePastDate("2026-12-25", today); }).text(), Says("future"));
}

} // namespace
} // namespace r7::test
