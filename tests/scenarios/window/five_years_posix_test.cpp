// The story of tests/support/five_years.h, through the window. Only the first visit types a value.
#include "tests/support/five_years.h"
#include "tests/support/wrong_clock.h"
#include "tests/ui/driver.h"

#include <QDir>

namespace r7::test {
namespace {

class Visitor : public Driver {
public:
    Visitor(Simulator& machine, const Folder& place) : machine_(machine), place_(place) {
        window.files().open({place.path("m")});
        connectTo(machine.link());
    }

    void work(const Visit& visit) {
        using enum Visit::Work;
        if (visit.work == Commission) {
            follow("Write");
            click("review.write");
        } else if (visit.work == Replace) {
            shows("notices", "new module: serial SPARE in place of OLD");
            station().set(lc2().parameter("ch0.averaging"), parseValue(lc2().parameter("ch0.averaging"), "8"));
            follow("Set up the new module");
            shows("replacement.rows", "Averaging|4|8");
            click("replacement.go");
            confirmWrite();
        } else if (visit.work != OnlyReport) {
            openStep(5);
            check(visit.drift, visit.work == Adjust ? "As found · FAIL" : "As found · PASS");
        }

        if (visit.work != Check && visit.work != OnlyReport) {
            calibrate(visit.work == Adjust);
        }
    }

    QString report(bool isFirst) {
        click("tool.report");
        if (isFirst) {
            type("report.customer", "Mill", false);
            type("report.site", "Fuji", false);
        }
        click("report.issue");
        shows("notices", "report-");

        click("tool.report");
        QFile::remove(place_.path("r.html"));
        pickPath(place_.path("r.html"));
        click("report.save");
        return contentOf(place_.path("r.html"));
    }

private:
    void openStep(int step) {
        openSteps();
        clickRow("steps", step);
    }

    void load(double kilograms) {
        machine_.command("04.load0=" + QString::number(2 * kilograms));
        const auto since = monotonicNow();
        ASSERT_TRUE(eventually([&] {
            const auto& recent = station().module->recent;
            return !recent.empty() && recent.front().time > since &&
                   station().steadiness(station().channels().at(1)).spread == 0;
        }));
    }

    void calibrate(bool isAgain) {
        isAgain ? openStep(0) : follow("04 · Channel 0 · Zero");
        load(0);
        answer("Zero adjustment");
        click("do.zero");
        follow("04 · Channel 0 · Span");
        load(20);
        type("weigh.weight", "20", false);
        type("weigh.full", "50", false);
        type("weigh.unit", "kg", false);
        answer("Span adjustment");
        click("do.weigh");
        shows("step.status", "done on");

        if (station().isUnsaved()) {
            follow("Save the file");
        }
        follow("04 · Channel 0 · Accuracy check");
        if (station().status().checks.empty()) {
            type("check.reference", "Set 7", false);
        }
        check(0, "As left · PASS");
    }

    void check(double drift, const QString& verdict) {
        for (const int kilograms : {10, 30}) {
            load(kilograms + drift);
            shows("check.applied", QString::number(kilograms));
            click("check.take");
        }
        click("check.record");
        shows("step.result", verdict);
    }

    Simulator& machine_;
    const Folder& place_;
};

TEST(FiveYearsOfWindow, EachYearsReportHasTheRightFigures) {
    if (!WrongClock::works()) {
        GTEST_SKIP() << "the clock cannot be turned here";
    }
    const Folder place;
    place.put("m/04.r7.toml", scaleFile);
    Simulator machine({"--still", "--fault", "not-a-simulator", "--set", "04.serial=OLD"});
    const QByteArray home = qgetenv("XDG_DATA_HOME");

    for (const Visit& visit : fiveYears()) {
        const WrongClock clock(std::chrono::days{visit.day});
        qputenv("XDG_DATA_HOME", place.path(visit.laptop).toLocal8Bit());
        qputenv("R7_ENGINEER", visit.laptop.toUtf8());
        if (visit.work == Visit::Work::Replace) {
            machine.command("reset 04");
            machine.command("04.serial=SPARE");
        }

        Visitor visitor(machine, place);
        visitor.work(visit);
        expectFirstPage(visitor.report(visit.day == 0), visit);
    }

    EXPECT_EQ(QDir(place.path("m")).entryList({"report-*.pdf"}).size(), 7);
    qputenv("XDG_DATA_HOME", home);
    qunsetenv("R7_ENGINEER");
}

} // namespace
} // namespace r7::test
