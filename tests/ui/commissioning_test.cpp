// Calibrations, checks and the report's verdict, through the window and our own controller block.
#include "tests/support/block_server.h"
#include "tests/ui/driver.h"

#include <QDir>
#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

struct Plant {
    BlockServer machine;
    Folder folder;
};

class Commission : public testing::Test, protected Plant, protected Driver {
protected:
    void SetUp() override {
        for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList(QDir::Files)) {
            folder.put("m/" + file.fileName(), contentOf(file.filePath()));
        }
        window.files().open({folder.path("m")});
        connectTo(machine.link());
    }

    void openStep(int row, int step) {
        clickRow("stations", row);
        openSteps();
        clickRow("steps", step);
    }

    void move(const QString& control, double value, const QString& reading) {
        machine.move(station().address(), control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    void run(const QString& name, const QString& label, const QString& result) {
        answer(label);
        click("do." + name);
        shows("step.result", result);
    }

    void calibrateScale() {
        openStep(1, 0);
        move("load0", 0, "2.00 %");
        run("zero", "Zero adjustment", "After: ≈ 0.00 %");
        shows("step.status", "done on");
        clickRow("steps", 1);
        move("load0", 40, "38.40 %");
        type("weigh.weight", "20", false);
        type("weigh.full", "50", false);
        type("weigh.unit", "kg", false);
        run("weigh", "Span adjustment", "After: ≈ 20.000 kg");
    }

    void takePoints() {
        openStep(1, 5);
        for (const int kilograms : {10, 30}) {
            move("load0", 2 * kilograms, QString::number(kilograms) + ".000 kg");
            type("check.applied", QString::number(kilograms));
        }
        shows("check.points", "30.000 kg");
        type("check.tolerance", "0.05", false);
    }

    QString firstPage() {
        click("tool.report");
        pickPath(folder.path(QString::number(++reports_) + ".html"));
        click("report.save");
        return QString(contentOf(folder.path(QString::number(reports_) + ".html"))).section("<h2", 0, 0);
    }

private:
    int reports_ = 0;
};

TEST_F(Commission, TheExampleMachineIsFinishedUntilItIsChangedOrSwapped) {
    press(Qt::Key_F6, Qt::ShiftModifier);

    click("review.write");
    shows("review.title", "all values that this connection can write");
    for (const int address : {3, 5}) {
        machine.keyIn(address, session().workspace.at(address)->draft().values);
    }
    click("review.checklist");
    tickChecklist();
    click("review.cancel");
    shows("stations", "Matches · 4 to do");

    openStep(0, 0);
    move("shaft", 0, "0.00 %");
    move("shaft", 48, "30.90 %");
    run("angle-offset", "Capture angle offset", "0.00 %");
    calibrateScale();
    choose("channel", 1);
    for (const int step : {0, 1}) {
        clickRow("steps", step);
        click("mark.unneeded");
        shows("step.status", "marked as not needed");
    }
    choose("channel", 0);
    takePoints();
    click("check.record");
    shows("step.result", "PASS");
    shows("stations", "Finished · Matches");
    EXPECT_THAT(firstPage(), AllOf(Says("PASS"), Not(Says("NOT FINISHED"))));

    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    EXPECT_THAT(firstPage(), AllOf(Says("1 differ"), Says("outdated"), Not(Says("PASS"))));
    shows("check.last", "from 5 V to 2.5 V");

    machine.swapModules();
    EXPECT_THAT(firstPage(), AllOf(Says("SIM90004"), Not(Says(">SIM00004")), Not(Says("Finished"))));
    EXPECT_TRUE(eventually([this] { return !textOf("stations").contains("Finished"); }));
}

TEST_F(Commission, PointsEndWithTheirUnitOfMeasureAndWithTheirModule) {
    calibrateScale();
    takePoints();
    click("tool.calculators");
    click("calc.remove");
    shows("step.result", "The unit was changed from kg to %");
    EXPECT_EQ(textOf("check.points") + textOf("check.tolerance"), "");

    clickRow("stations", 1); // or a field would take the key
    press(Qt::Key_Z, Qt::ControlModifier);
    takePoints();
    machine.swapModules();
    click("check.record");
    shows("step.result", "A different module");
    EXPECT_TRUE(eventually([this] { return textOf("check.points").isEmpty(); }));
}

TEST_F(Commission, UndoingACaptureSaysThatTheModuleKeepsIt) {
    openStep(0, 0);
    move("shaft", 48, "48.0");
    run("angle-offset", "Capture angle offset", "0.00°");
    press(Qt::Key_Z, Qt::ControlModifier);
    shows("notices", "undone in the file only");
}

TEST_F(Commission, ACalibrationStopsAtSettingsThatHaveChangedAndCanBeStartedAgain) {
    openStep(1, 0);
    move("load0", 0, "2.00 %");
    machine.keyIn(4, valuesOf(lc2(), "common.excitation=2.5V"));
    move("load0", 0, "1.00 %");

    run("zero", "Zero adjustment", "Nothing was sent");
    run("zero", "Zero adjustment", "After: ≈ 0.00 %");
}

TEST_F(Commission, SavingDoesNotStampValuesAsVerified) {
    clickRow("stations", 1);
    ASSERT_TRUE(eventually([this] { return station().proofs.contains("common.excitation"); }));
    const QDateTime read = station().proofs.at("common.excitation").time;
    station().set(lc2().parameter("ch0.averaging"), 2);
    station().setHistory({});

    press(Qt::Key_S, Qt::ControlModifier);
    ASSERT_TRUE(eventually([this] { return station().history.has_value(); }));
    EXPECT_EQ(station().proofs.at("common.excitation").time, read);
}

TEST_F(Commission, AnOutputThatALostLinkLeavesOnIsNamedAndThenCancelled) {
    openStep(1, 4);
    type("monitor.value", "50", false);
    click("step.arm");
    click("do.monitor-output");
    shows("live.1", "50.00 %");
    machine.inject("unplug@1");
    shows("notices", "Reconnecting");
    clickRow("stations", 0);
    shows("notices", "Station 04: \"Channel 0 · Monitor output\" was not cancelled");
    shows("stations", "Output forced");

    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("Channel 0 · Monitor output"));

    machine.replug();
    shows("notices", "is cancelled now");
    clickRow("stations", 1);
    shows("live.1", "40.40 %");
    EXPECT_TRUE(session().stillForced().empty());
}

TEST_F(Commission, DismissingANoticeLeavesThoseWithLongerNames) {
    session().notices.post({"recording", ui::Tone::Bad, "stays", {}, false});
    session().notices.post({"record", ui::Tone::Warning, "goes"});
    click("notice.close");
    shows("notices", "stays");
    EXPECT_THAT(textOf("notices"), Not(Says("goes")));
}

} // namespace
} // namespace r7::test
