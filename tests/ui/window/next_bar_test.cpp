// Each route from a first start to a saved report, pressing only what the window offers.
#include "core/modules/catalog.h"
#include "tests/support/block_server.h"
#include "tests/ui/driver.h"

#include <QDir>
#include <QLineEdit>

namespace r7::test {
namespace {

class Routes : public testing::Test, protected Driver {
protected:
    void TearDown() override { QDir(session().store.root()).removeRecursively(); }

    /// Waits until the readings are those after whatever was just moved.
    void settle() {
        const Nanoseconds since = monotonicNow() + oneSecond / 5;
        ASSERT_TRUE(eventually(
            [&] { return !station().module->recent.empty() && station().module->recent.front().time > since; }));
        shows("step.steadiness", "is steady");
    }

    void typeAtTheFocus(const QStringList& texts) {
        ASSERT_TRUE(eventually([this] { return qobject_cast<QLineEdit*>(window.focusWidget()) != nullptr; }));
        for (const QString& text : texts) {
            QTest::keyClicks(window.focusWidget(), text);
            QTest::keyClick(window.focusWidget(), Qt::Key_Tab);
        }
    }

    void run(const QString& name, const QString& label) {
        settle();
        answer(label);
        click("do." + name);
        shows("step.status", "done on");
    }

    void calibrateTheExample(const std::function<void(int, const QString&, double)>& move) {
        shows("next", "Now: 03 · Capture angle offset");
        move(3, "shaft", 48);
        run("angle-offset", "Capture angle offset");

        const auto load = [&](double first, double second) {
            move(4, "load0", first);
            move(4, "load1", second);
        };
        follow("04 · How are the load cells used?");
        click("use.one_scale");
        load(0, 0);
        run("zero", "Zero adjustment");

        follow("04 · Both channels · Span");
        typeAtTheFocus({"40", "100", "kg"});
        for (const int position : {1, 2}) {
            position == 1 ? load(36, 4) : load(4, 36);
            settle();
            click("weigh.take" + QString::number(position));
        }
        load(20, 20);
        run("weigh", "Span adjustment");
    }

    void expectReport(const QString& folder, int stations) {
        click("report.issue");
        shows("notices", "report-");
        EXPECT_EQ(QDir(folder).entryList({"report-*.pdf"}).size(), 1);
        EXPECT_TRUE(session().workspace.unsaved().empty());
        session().showOverview(true);
        shows("overview.summary", QString("Stations finished: %1 of %1.").arg(stations));
    }

    Folder folder_;
};

TEST_F(Routes, TheExampleOverAControllerTakesThirtyClicks) {
    BlockServer machine;
    copyOver(sourcePath("examples/winder"), folder_.path("winder"));
    window.files().open({folder_.path("winder")});

    follow("Connect");
    type("connect.host", machine.link().mid(5), false);
    click("connect.go");
    follow("Write the parameters");
    click("review.write");
    shows("checklist.items", "Output on communication loss|Go to the clear value|R7CFG shows the factory default");
    for (const int address : {3, 5}) {
        machine.keyIn(address, session().workspace.at(address)->draft().values);
    }
    tickEveryValue();
    click("checklist.next");

    calibrateTheExample(
        [&machine](int station, const QString& control, double value) { machine.move(station, control, value); });
    follow("Save the files, and make the report");
    expectReport(folder_.path("winder"), 3);
    EXPECT_LE(clicks, 30);
}

TEST_F(Routes, TheSimulatorComesWithTheExample) {
    click("start.simulate");
    EXPECT_THAT(window.windowTitle(), Says("winder"));
    follow("Write the parameters");
    click("review.write");
    follow("03 · Capture angle offset");

    const auto rack = session().connection.rack();
    calibrateTheExample([rack](int station, const QString& control, double value) {
        const auto lock = rack->lock();
        rack->find(station)->setControl(control, value);
    });
    follow("Save the files, and make the report");
    expectReport(session().workspace.folder(), 3);
    QDir(session().workspace.folder()).removeRecursively();
}

TEST_F(Routes, WatchingLeadsFromAnAddressAloneToACheckedStation) {
    Simulator machine({"--still", "--fault", "not-a-simulator"});
    follow("Connect");
    clickRow("connect.kind", 2);
    type("connect.host", "127.0.0.1:" + QString::number(machine.port()));

    follow("Find registers");
    type("finder.first", "MW1286");
    shows("finder.message", "Now turn");
    machine.command("03.shaft=27");
    shows("finder.rows", "Moved");
    click("finder.use");
    EXPECT_TRUE(station().isUnsaved());
    EXPECT_FALSE(station().draft().values.contains("input.angle_offset"));

    QDir().mkpath(folder_.path("press"));
    pickPath(folder_.path("press"));
    follow("Choose a folder");
    follow("Enter the remaining values");
    tickEveryValue();
    click("checklist.next");
    shows("next", "Now: 03 · Capture angle offset, in R7CFG");
    click("mark.elsewhere");

    shows("next.other", "Optional: 03 · Input · Accuracy check");
    click("next.other");
    for (const QString angle : {"27", "135"}) {
        machine.command("03.shaft=" + angle);
        settle();
        type("check.applied", angle);
    }
    type("check.tolerance", "0.1", false);
    click("check.record");
    shows("step.result", "PASS");

    follow("Report");
    expectReport(folder_.path("press"), 1);
}

TEST_F(Routes, ACaptureDoneElsewhereTakesTheFactorysOffsetOutOfTheFile) {
    const Simulator machine({"--still", "--fault", "not-a-simulator"});
    const ParameterFile file{.model = &styvs1(), .station = 3, .values = styvs1().defaults()};
    window.files().open({folder_.put("arm.r7.toml", renderParameterFile(file).toUtf8())});
    connectTo(QString("watch://127.0.0.1:%1?model=STYVS1&holding=1289").arg(machine.port()));
    openSteps();
    clickRow("steps", 0);
    click("mark.elsewhere");

    EXPECT_FALSE(station().draft().values.contains("input.angle_offset"));
    EXPECT_TRUE(station().draft().values.contains("input.angle_span"));
}

TEST_F(Routes, WatchingMakesUpNoRegister) {
    follow("Connect");
    clickRow("connect.kind", 2);
    choose("option.model", 0);
    type("connect.host", "127.0.0.1:1");
    shows("connect.problem", "Enter the first register");
    click("connect.cancel");
}

TEST_F(Routes, AnEmptyFolderIsFilledFromTheConnectedModules) {
    const Simulator machine({"--still"});
    QDir().mkpath(folder_.path("press"));
    window.files().open({folder_.path("press")});
    follow("Connect");
    type("connect.host", "127.0.0.1:" + QString::number(machine.port()));

    follow("Save a file for each station");
    EXPECT_EQ(QDir(folder_.path("press")).entryList({"*.r7.toml"}).size(), 3);
    follow("05 · Start from the factory defaults");
    follow("Enter the remaining values");
    tickEveryValue();
    EXPECT_EQ(clicks, 5);
    click("checklist.close");
}

TEST_F(Routes, AMissingModuleDoesNotHoldUpTheRest) {
    folder_.put("m/09.r7.toml", renderParameterFile(fileOf(lc2(), 9, "ch0.averaging=4")).toUtf8());
    folder_.put("m/05.r7.toml", renderParameterFile(fileOf(pa1j(), 5, "position.count_mode=2")).toUtf8());
    window.files().open({folder_.path("m")});
    connectTo("sim:?still");
    follow("Write the parameters");
    click("review.write");
    shows("next.other", "Report");
}

TEST_F(Routes, ALostConnectionIsSaidOnceAndShowsOnTheBadge) {
    connectTo("sim:?still");
    click("sim.unplug");
    shows("linkBadge", "No answer");
    shows("notices", "Reconnecting");
    EXPECT_EQ(textOf("live.condition"), "Offline.");

    click("sim.unplug");
    EXPECT_TRUE(
        eventually([this] { return !textOf("linkBadge").contains("No answer") && textOf("notices").isEmpty(); }));
}

TEST(Start, NamesAnOutputThatWasLeftForced) {
    const BackupStore store;
    noteForced(store, unitOf({.model = &lc2(), .station = 4, .serial = "AB 1"}),
               {&lc2().action("monitor-output"), 1, true});
    {
        const Driver user;
        user.find("start.simulate");
        user.shows("notices", "Station 04");
        user.shows("notices", "Connect to serial AB 1 to cancel it.");
    }
    QDir(store.root()).removeRecursively();
}

} // namespace
} // namespace r7::test
