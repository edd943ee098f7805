// The story of tests/support/five_years.h, through r7ctl.
#include "tests/cli/ctl.h"
#include "tests/support/five_years.h"
#include "tests/support/wrong_clock.h"

#include <QJsonObject>

namespace r7::test {
namespace {

class FiveYearsOfCtl : public Ctl {
protected:
    QString scale() const { return " --station 04 --link " + machine_.link(); }
    void load(double kilograms) { machine_.command("04.load0=" + QString::number(2 * kilograms)); }

    void calibrate() {
        load(0);
        ctl("do zero --channel 0 --yes --file m" + scale());
        load(20);
        ctl("do weigh --value 20,50,kg --into m/04.r7.toml --channel 0 --yes" + scale());
        EXPECT_EQ(check(0, "--as-left"), 0);
    }

    int check(double drift, const QString& options = {}) {
        QProcess process;
        start(process, "accuracy ch0 --file m --reference \"Set 7\" " + options + scale(), true);
        for (const int kilograms : {10, 30}) {
            awaitMessage(process, "Apply " + QString::number(kilograms));
            load(kilograms + drift);
            process.write("\n");
        }
        process.waitForBytesWritten();
        return finish(process).status;
    }

    void replace() {
        machine_.command("reset 04");
        machine_.command("04.serial=SPARE");
        ctl("set m/04.r7.toml ch0.averaging=8");
        EXPECT_THAT(ctl("diff m --link " + machine_.link(), 1).err, Says("new module: serial SPARE in place of OLD"));
        EXPECT_THAT(ctl("restore --replacement --file m --yes" + scale()).err,
                    testing::AllOf(Says("ch0.averaging: the machine ran with 4, and the file has 8"),
                                   Says("Zero adjustment: not done")));
        EXPECT_EQ(ctl("read --json" + scale()).json()["parameters"]["ch0.averaging"].toInt(), 4);
        ctl("set m/04.r7.toml ch0.averaging=4");
    }

    void work(const Visit& visit) {
        using enum Visit::Work;
        if (visit.work == Commission) {
            ctl("write m --yes --link " + machine_.link());
        } else if (visit.work == Replace) {
            replace();
        } else if (visit.work != OnlyReport) {
            EXPECT_EQ(check(visit.drift, "--tolerance 5"), visit.work == Adjust ? 1 : 0);
        }
        if (visit.work != Check && visit.work != OnlyReport) {
            calibrate();
        }
    }

    Simulator machine_{{"--still", "--fault", "not-a-simulator", "--set", "04.serial=OLD"}};
};

TEST_F(FiveYearsOfCtl, EachYearsReportHasTheRightFigures) {
    if (!WrongClock::works()) {
        GTEST_SKIP() << "the clock cannot be turned here";
    }
    program_ = "r7ctl-later";
    folder_.put("m/04.r7.toml", scaleFile);

    for (const Visit& visit : fiveYears()) {
        extra_.insert("R7_TEST_DAYS", QString::number(visit.day));
        extra_.insert("R7_ENGINEER", visit.laptop);
        extra_.insert("XDG_DATA_HOME", folder_.path(visit.laptop));
        work(visit);

        const QString names = visit.day == 0 ? " --customer Mill --site Fuji" : "";
        EXPECT_EQ(ctl("report m --json --link " + machine_.link() + names).json()["stations"][0]["check"],
                  visit.verdict);
        ctl("report m -o r.html");
        expectFirstPage(contentOf(folder_.path("r.html")), visit);
    }

    EXPECT_EQ(QDir(folder_.path("m")).entryList({"report-*.pdf"}).size(), 7);
    EXPECT_EQ(ctl("logbook m").out.count("Report saved as report-"), 7);
}

} // namespace
} // namespace r7::test
