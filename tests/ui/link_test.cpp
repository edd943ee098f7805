// The window on a link: TCP, trouble, recovery, history and the Module tab.
#include "tests/ui/driver.h"
#include "ui/module/front_view.h"

#include <QAbstractButton>
#include <QDir>
#include <QTreeWidget>

namespace r7::test {
namespace {

class Linked : public testing::Test, protected Driver {
protected:
    void inject(const QString& fault) {
        const auto lock = session().connection.rack()->lock();
        session().connection.rack()->inject(sim::parseFault(fault));
    }
    void TearDown() override { QDir(session().store.root()).removeRecursively(); }
};

TEST_F(Linked, CommissionsOverTcpAndSaysWhatTheLinkCannotReach) {
    const Simulator simulator({"--still"});
    click("start.connect");
    type("connect.host", "127.0.0.1:" + QString::number(simulator.port()));
    shows("card.03", "No fault seen");
    click("card.03");
    shows("row.output.range", "Not readable");
    shows("linkBadge", "SIMULATED");
    type("input.angle_span", "180");
    choose("output.range", 5);
    click("tool.write");
    shows("review.rest", "left for the checklist: 1.");
    confirmWrite();
    shows("module.input.angle_span", "180.00°");
    shows("stations", "Not confirmed (1)");
    click("tool.log");
    shows("log.text", "46 50  # 03 STYVS1: Set Input · Angle span = 180.00°");
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", 3);
    shows("step.obstacle", "Use the configurator jack (jack:)");
}

TEST_F(Linked, ReadingAgainNeverOverwritesAnEdit) {
    connectTo("sim:?still");
    type("input.bias", "1");
    click("tool.write");
    confirmWrite();
    type("input.bias", "0"); // as it was first read
    click("tool.read");
    ASSERT_TRUE(eventually([this] { return !session().connection.isBusy(); }));
    EXPECT_EQ(textOf("input.bias"), "0.00");
}

TEST_F(Linked, StaysResponsiveWhileTheLinkHangs) {
    Simulator simulator;
    connectTo(simulator.link(), 600'000);
    simulator.command("fault hang@1");
    click("tool.read");
    shows("linkBadge", "Working");
    type("input.angle_span", "100");
    shows("stations", "Differs");
    shows("live.0", "–"); // an old number does not pass for a live one
    session().disconnectLink();
    shows("stations", "Offline · Unsaved");
}

TEST_F(Linked, AFloodFromTheLinkLeavesRoomForOtherEvents) {
    const auto send = session().connection.messenger(&window);
    bool heard = false;
    int rounds = 0;
    std::function<void()> flood = [&] {
        if (!heard && ++rounds < 1000) {
            send(flood);
        }
    };
    send(flood);
    QTimer::singleShot(0, &window, [&heard] { heard = true; });
    ASSERT_TRUE(eventually([&heard] { return heard; }));
    QCoreApplication::processEvents(); // the last round
    EXPECT_LT(rounds, 1000);
}

TEST_F(Linked, UnpluggingGivesOneNoticeAndTheTrendCarriesOn) {
    connectTo("sim:?still");
    shows("live.0", "135.00°");
    click("sim.unplug");
    shows("notices", "Reconnecting");
    shows("stations", "Offline");
    EXPECT_EQ(session().notices.all().size(), 1U);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    click("sim.unplug");
    shows("live.0", "135.00°");
    EXPECT_TRUE(eventually([this] { return session().notices.all().empty(); }));
    const Event& outage = session().live.spool()->events().at(0);
    EXPECT_TRUE(outage.kind == Event::Kind::Outage && outage.end > outage.time);
}

TEST_F(Linked, AnInterruptedWriteIsOfferedForRestoring) {
    connectTo("sim:?still");
    type("input.bias", "1");
    type("input.gain", "2");
    inject("unplug@w2");
    click("tool.write");
    click("review.write");
    shows("review.message", "may be partly written");
    shows("review.title", "keep the machine stopped");
    click("review.cancel");
    ASSERT_TRUE(eventually([this] { return find<QAbstractButton>("sim.unplug")->isChecked(); }));
    click("sim.unplug");
    shows("stations", "Partly written");
    click("notice.Restore…");
    shows("review.changes", "Input · Bias|1.00 %|0.00 %");
    confirmWrite();
    EXPECT_EQ(settingsOf(3), styvs1().defaults());
    EXPECT_TRUE(eventually([this] { return session().notices.all().empty(); }));
}

TEST_F(Linked, RowsCanBeLeftOutAndHistoryRestores) {
    connectTo("sim:?still");
    type("input.bias", "1");
    type("input.gain", "2");
    click("tool.write");
    shows("review.title", "Changes to write: 2");
    auto* changes = find<QTreeWidget>("review.changes");
    changes->setCurrentItem(changes->topLevelItem(0)->child(0));
    QTest::keyClick(changes, Qt::Key_Space);
    confirmPartialWrite();
    EXPECT_EQ(settingsOf(3), merged(styvs1().defaults(), valuesOf(styvs1(), "input.gain=2")));
    click("tool.history");
    shows("history.entry", "Input · Gain: 1.0000 → 2.0000");
    click("history.before");
    shows("history.rows", "Input · Gain|1.0000|2.0000");
    click("history.restore");
    confirmWrite();
    EXPECT_EQ(settingsOf(3), styvs1().defaults());
}

TEST_F(Linked, AReplacementIsNoticedAndKeepsItsOwnCalibration) {
    connectTo("sim:?still");
    type("input.angle_offset", "30");
    type("input.gain", "2");
    inject("swapped-module@1");
    click("tool.read");
    click("notice.From the file…");
    shows("review.message", "Capture the angle offset");
    confirmPartialWrite();
    EXPECT_EQ(settingsOf(3), merged(styvs1().defaults(), valuesOf(styvs1(), "input.gain=2")));
}

TEST_F(Linked, TheModuleTabShowsAndClearsAnAlarm) {
    connectTo("sim:?fault=comm-alarm");
    openTab(4);
    shows("module.ids", "Device name|R7G4HML3-6-STYVS1");
    shows("module.terminals", "12|IO|Current output");
    shows("module.commAlm", "Command data did not arrive");
    EXPECT_TRUE(eventually([this] { return ui::statusLeds(station())[1].lit == true; }));
    EXPECT_FALSE(ui::statusLeds(station())[3].lit.has_value());
    click("module.clear");
    shows("module.commAlm", "Normal");
}

} // namespace
} // namespace r7::test
