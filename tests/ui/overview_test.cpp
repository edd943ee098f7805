// The overview and its next steps, over our own controller block.
#include "core/modules/catalog.h"
#include "tests/support/block_server.h"
#include "tests/ui/driver.h"
#include "ui/overview/station_card.h"

#include <QCheckBox>
#include <QDir>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>
#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

struct Winder {
    BlockServer machine;
    Folder folder;
};

class Overview : public testing::Test, protected Winder, protected Driver {
protected:
    void SetUp() override {
        for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList(QDir::Files)) {
            folder.put("winder/" + file.fileName(), contentOf(file.filePath()));
        }
        window.files().open({folder.path("winder")});
    }

    void TearDown() override { QDir(session().store.root()).removeRecursively(); }

    /// Goes to the overview, and presses a station's button once it offers `step`.
    void follow(const QString& station, const QString& step) {
        click("showOverview");
        ASSERT_TRUE(eventually([&] { return find<QPushButton>("next." + station)->text().contains(step); }))
            << find<QPushButton>("next." + station)->text().toStdString() << " is not " << step.toStdString();
        click("next." + station);
    }

    void connect() {
        follow("03", "Connect");
        type("connect.host", machine.link().mid(5));
        shows("overview.summary", "No fault seen");
    }

    void enterTheRest(int address) {
        follow(hex(address), "Enter the remaining values");
        machine.keyIn(address, station().draft().values);
        tickChecklist();
    }

    void apply(const QString& control, double value, const QString& reading) {
        machine.move(station().address(), control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    /// The simulator's cells are of 100 kg.
    void weighing(double kilograms, double shareOfCell0, const QString& total) {
        machine.move(4, "load1", kilograms * (1 - shareOfCell0));
        apply("load0", kilograms * shareOfCell0, total);
        EXPECT_TRUE(eventually([this] { return station().steadiness(station().channels().at(1)).spread == 0; }));
    }

    void run(const QString& name, const QString& label) {
        answer(label);
        click("do." + name);
        shows("step.status", "done on");
    }

    void check(const QString& station, const QString& control, const std::vector<std::tuple<double, QString>>& points) {
        follow(station, "Accuracy check");
        for (const auto& [value, applied] : points) {
            apply(control, value, applied);
            type("check.applied", applied);
        }
        type("check.tolerance", "0.1", false);
        type("check.reference", "Set <7>", false);
        click("check.record");
        shows("steps", "Passed");
    }
};

TEST_F(Overview, ItsButtonsAloneCommissionTheExampleMachine) {
    connect();
    shows("card.03", "Different: 2");

    follow("03", "Write the parameters");
    shows("review.rest", "left for the checklist: 12");
    confirmWrite();
    enterTheRest(3);
    follow("03", "Capture angle offset");
    apply("shaft", 48, "30.90 %");
    run("angle-offset", "Capture angle offset");
    clickRow("stations", 1);
    clickRow("stations", 0);
    shows("step.status", "Before: ≈ 30.90 %. After: ≈ 0.00 %.");
    follow("03", "Save the file");
    check("03", "shaft", {{48, "0.00"}, {96, "30.90"}});

    follow("04", "Write the parameters");
    confirmWrite();
    follow("04", "How are the load cells used?");
    click("use.one_scale");
    follow("04", "Both channels · Zero");
    weighing(0, 0.5, "50");
    run("zero", "Zero adjustment");

    follow("04", "Both channels · Span");
    type("weigh.weight", "40", false);
    type("weigh.full", "100", false);
    type("weigh.unit", "kg", false);
    weighing(40, 0.9, "3868");
    click("weigh.take1");
    click("weigh.take2");
    click("do.weigh");
    shows("step.result", "too alike");
    weighing(40, 0.1, "4092");
    click("weigh.take2");
    weighing(40, 0.5, "3980");
    run("weigh", "Span adjustment");
    EXPECT_THAT(lastQuestion, AllOf(Says("Channel 0: 19.20 % becomes 20.00 kg"), Says("Channel 1: 20.60 % becomes")));

    follow("04", "Save the file");
    follow("04", "Total · Accuracy check");
    for (const auto& [kilograms, share] : {std::pair{20, 1.0}, {80, 0.0}, {100, 0.3}}) {
        weighing(kilograms, share, QString::number(kilograms) + ".00 kg");
        type("check.applied", QString::number(kilograms));
    }
    type("check.tolerance", "0.1", false);
    click("check.record");
    shows("steps", "Passed");
    enterTheRest(5);

    click("showOverview");
    shows("overview.summary", "No fault seen. Stations finished: 3 of 3.");
    shows("card.04", "Parameters|Matches|Calibration|Done|Accuracy check|Passed");
    follow("04", "Report");
    pickPath(folder.path("a.html"));
    click("report.save");
    EXPECT_THAT(contentOf(folder.path("a.html")),
                AllOf(Says("Reference: Set &lt;7&gt;"), Says("alt=\"Deviation\""), Says("winder"),
                      Not(Says("As found")), Not(Says("NOT FINISHED"))));

    click("showOverview");
    machine.move(4, "broken1", 1);
    shows("overview.summary", "Fault at station 04. Stations finished: 2 of 3.");
    machine.move(4, "broken1", 0);
    shows("overview.summary", "Stations finished: 3 of 3.");

    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    press(Qt::Key_F5);
    shows("notices", "Station 04: the module was reset, or changed with another tool.");
    shows("card.04", "Different: 1|Calibration|Outdated|Accuracy check|Outdated");
    follow("04", "Write the parameters");
    confirmWrite();
    follow("04", "Both channels · Zero");
    shows("steps", "Zero adjustment\nOutdated · 20");
}

TEST_F(Overview, AFaultShowsInTheListTheHeaderAndTheCard) {
    connect();
    clickRow("stations", 1);
    machine.move(3, "input-broken", 1);
    shows("stations", "Dancer arm, STYVS1, Input out of range (assumed bit)");

    click("showOverview");
    shows("overview.summary", "Fault at station 03.");
    const QPoint button = find("next.03")->mapToGlobal(QPoint());
    shows("card.03", "Terminals to check: 7 (S1), 8 (S2), 9 (S3), 14 (R1), 5 (R2), 12 (IO), 13 (ICOM).");
    click("card.03");
    shows("live.condition", "a synchro wire or, at -15 %, the 4 to 20 mA loop");

    machine.move(3, "input-broken", 0);
    shows("live.condition", "No fault seen");
    press(Qt::Key_F12);
    shows("card.03", "No fault seen");
    EXPECT_EQ(find("next.03")->mapToGlobal(QPoint()), button);
}

TEST_F(Overview, TrippedAlarmsAreNotNormal) {
    connect();
    clickRow("stations", 2);
    shows("live.2", "Normal");

    type("alarm.position_setpoint_a", "-100");
    type("alarm.position_setpoint_b", "-200");

    shows("live.condition", "Alarm A tripped, Alarm B tripped. Position has passed the upper setpoint. Terminals to "
                            "check: 8 (OCA), 9 (OCB). Calculated from setpoints that are not confirmed");
    shows("live.2", "Fault");
    shows("stations", "Alarm A tripped");
}

TEST_F(Overview, AnOutputIsInPercentUntilItsRangeIsConfirmed) {
    connect();
    shows("card.03", "Output|≈ 0.00 %");
    EXPECT_THAT(textOf("card.03"), Says("until this is confirmed: Output range"));
    EXPECT_EQ(session().live.spool()->stations().at(3)->channels().at(1).bestScale().unit, "%");

    clickRow("stations", 0);
    press(Qt::Key_F7);
    tickChecklist();
    shows("live.1", "≈ 4.000 mA");
    choose("output.range", 2);
    shows("live.1", "≈ 0.00 %");
}

TEST_F(Overview, TheReviewAgreesWithTheTicks) {
    connect();
    follow("03", "Write the parameters");
    shows("review.title", "Changes to write: 2");
    EXPECT_THAT(textOf("review.message"), Not(Says("cannot")));
    click("review.checklist");
    tickChecklist();
    shows("review.rest", "already confirmed");

    click("review.write");
    shows("review.message", "Written and verified. Values changed: 2.");
    EXPECT_THAT(textOf("review.message"), Not(Says("neither")));
    click("review.cancel");
}

TEST_F(Overview, EachWayOfConnectingSaysWhatItCanDoForTheFiles) {
    follow("04", "Connect");
    int row = 0;
    for (const char* says :
         {"all of their values: 30", "writes 6 of their 30 values", "first register: 0 of 3", "station: 3 of 3"}) {
        clickRow("connect.kind", row++);
        shows("connect.about", says);
    }
    click("connect.go");
    shows("linkBadge", "SIMULATED");
    shows("card.05", "No fault seen");
}

TEST(LargeOverview, LeavesCardsOutOfSightAlone) {
    const Folder folder;
    for (int station = 3; station < 65; ++station) {
        folder.put(hex(station) + ".r7.toml", renderParameterFile(fileOf(lc2(), station, "ch0.bias=1")).toUtf8());
    }
    Driver user;
    user.window.files().open({folder.path()});
    user.window.connectTo({parseLink("sim:?still")});
    const auto* near = user.find<ui::StationCard>("card.04");
    const auto* far = user.find<ui::StationCard>("card.40");
    ASSERT_TRUE(eventually([near] { return near->refreshes() > 3; }));
    EXPECT_EQ(far->refreshes(), 0);

    QTest::keyClick(user.find("overview")->findChild<QScrollArea*>()->verticalScrollBar(), Qt::Key_End);
    user.shows("card.40", "Missing");
    const int before = near->refreshes();
    ASSERT_TRUE(eventually([far] { return far->refreshes() > 3; }));
    EXPECT_EQ(near->refreshes(), before);
}

TEST_F(Overview, ACheckBecomesAPlanAndTheNextOneNeedsNoTyping) {
    connect();
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", find<QListWidget>("steps")->count() - 1);
    const auto takeAt = [this](int percent) {
        machine.move(4, "load0", percent);
        ASSERT_TRUE(eventually([&] {
            const double read = station().steadiness(station().channels().at(1)).mean / 100;
            return std::abs(read - (2 + 0.96 * percent)) < 0.01;
        }));
        shows("step.steadiness", "is steady");
        const int before = find<QTreeWidget>("check.points")->topLevelItemCount();
        click("check.take");
        EXPECT_NE(find<QTreeWidget>("check.points")->topLevelItemCount(), before);
    };

    type("check.tolerance", "3", false);
    for (const int percent : {0, 50}) {
        type("check.applied", QString::number(percent), false);
        takeAt(percent);
    }
    choose("check.stage", 1);
    click("check.record");
    click("plan.keep");
    shows("plan.text", "Plan: 0, 50 % · tolerance ±3 % · interval 12 months");
    EXPECT_FALSE(find("check.tolerance")->isEnabled());

    choose("check.stage", 0);
    takeAt(1);
    takeAt(51);
    click("check.record");
    shows("step.result", "Drift since the last check as left: 0.96 %. Next check due: " +
                             QDate::currentDate().addYears(1).toString(Qt::ISODate));
    click("check.years");
    EXPECT_TRUE(find<QCheckBox>("check.years")->isChecked());
}

TEST_F(Overview, ACopiedFolderAsksOnceWhichMachineItIs) {
    const QString path = folder.path("winder/05-length-counter.r7.toml");
    const ParameterFile file = loadParameterFile(path).file;
    Record(session().store).tick({file, path}, {"position.count_mode"}, true);
    const QString arm = "03-dancer-arm.r7.toml";
    for (const QString name : {"same", "next"}) {
        copyOver(folder.path("winder"), folder.path(name));
        folder.put(name + '/' + arm,
                   contentOf(folder.path("winder/" + arm)).replace("[input]\n", "[input]\nangle_offset = 33.00\n"));
    }
    const auto ticks = [this] {
        const ui::Station* counter = session().workspace.at(5);
        return counter->history && !counter->history->question ? std::ssize(counter->proofs) : -1;
    };

    window.files().open({folder.path("same")});
    shows("notices", "Is this the same machine, or a new one?");
    answer("Same machine");
    follow("05", "Same machine, or a new one?");
    EXPECT_TRUE(eventually([&] { return ticks() == 1 && session().notices.all().empty(); }));

    window.files().open({folder.path("next")});
    answer("New machine");
    follow("05", "Same machine, or a new one?");
    EXPECT_TRUE(eventually([&] { return ticks() == 0; }));
    shows("notices", "is a new machine from now on");
    EXPECT_FALSE(session().workspace.at(3)->draft().values.contains("input.angle_offset"));
}

TEST_F(Overview, AGapInTheLogbookIsNamedAndCanBeAccepted) {
    const QString path = folder.path("winder/05-length-counter.r7.toml");
    Record(session().store).tick({loadParameterFile(path).file, path}, {"position.count_mode"}, true);
    folder.put("winder/r7-logbook/05-" + QString(32, 'a') + ".json", "{");
    session().updateRecord(*session().workspace.at(5));

    answer("Accept the gap");
    follow("05", "Gap in the logbook");
    EXPECT_THAT(lastQuestion, Says("05-aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa is damaged"));
    EXPECT_TRUE(eventually([&] { return find<QPushButton>("next.05")->text().contains("Connect"); }));
}

} // namespace
} // namespace r7::test
