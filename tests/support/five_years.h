// Five years of one scale, for r7ctl and for the window. Its plan is 10 kg and 30 kg within ±0.1 kg, every 12 months.
#pragma once

#include "tests/support/support.h"

#include <QDate>

namespace r7::test {

struct Visit {
    enum class Work { Commission, Check, Adjust, OnlyReport, Replace };

    int day = 0;
    QString laptop;
    Work work = Work::Check;
    double drift = 0;      // in kg, since the last adjustment
    QString verdict;       // as report --json has it
    QStringList firstPage; // what page 1 must say, with its cells joined by |
};

inline std::vector<Visit> fiveYears() {
    using enum Visit::Work;
    const auto on = [today = QDate::currentDate()](int day, int years = 0) {
        return today.addDays(day).addYears(years).toString(Qt::ISODate);
    };

    const QString weight = "|Set 7|10.000 kg to 30.000 kg";
    return {
        {0, "a", Commission, 0, "passed", {"As left " + on(0) + "|PASS|0.000 kg|0.100 kg|" + on(0, 1) + "|a" + weight}},
        {360,
         "b",
         Check,
         0.05,
         "passed",
         {"As found " + on(360) + "|PASS|0.050 kg|0.100 kg|0.050 kg|" + on(360, 1) + "|b" + weight}},
        {720,
         "a",
         Adjust,
         0.25,
         "passed",
         {"As found " + on(720) + "|FAIL|0.250 kg|0.100 kg|0.250 kg|a",
          "As left " + on(720) + "|PASS|0.000 kg|0.100 kg|" + on(720, 1)}},
        {1100, "b", OnlyReport, 0, "outdated", {"NOT FINISHED", "was due on " + on(720, 1)}},
        {1100,
         "b",
         Check,
         -0.08,
         "passed",
         {"As found " + on(1100) + "|PASS|-0.080 kg|0.100 kg|-0.080 kg|" + on(1100, 1)}},
        {1400,
         "a",
         Replace,
         0,
         "passed",
         {"SPARE|Replaced serial OLD on " + on(1400),
          "As left " + on(1400) + "|PASS|0.000 kg|0.100 kg|" + on(1400, 1)}},
        {1760,
         "b",
         Check,
         0.02,
         "passed",
         {"As found " + on(1760) + "|PASS|0.020 kg|0.100 kg|0.020 kg|" + on(1760, 1)}},
    };
}

inline void expectFirstPage(const QString& html, const Visit& visit) {
    const QString page = html.section("<h2", 0, 0).replace(QRegularExpression("(\\s*<[^>]*>\\s*)+"), "|");
    for (const QString& words : visit.firstPage + QStringList{"Customer|Mill|Site|Fuji"}) {
        EXPECT_THAT(page, Says(words)) << "on day " << visit.day;
    }
    EXPECT_EQ(page.contains("|Finished|"), visit.verdict == "passed") << "on day " << visit.day;
}

inline const QByteArray scaleFile =
    "format = 5\nmodel = \"LC2\"\nstation = 0x04\nuse = \"channel_0\"\n[ch0]\naveraging = 4\n"
    "[check.ch0]\npoints = [10, 30]\ntolerance = 0.1\ninterval_months = 12\n";

} // namespace r7::test
