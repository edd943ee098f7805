#include "tests/ui/keeping_fixture.h"
#include "tests/ui/linked_fixture.h"
#include "tests/ui/overview/overview_fixture.h"
#include "ui/review/review_dialog.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QTest>
#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Keeping, APartialWriteIsNotGreenAndAnUnreadRangeIsAskedFor) {
    const Simulator simulator({"--still"});
    window.files().open({sourcePath("examples/winder/03-dancer-arm.r7.toml")});
    connectTo(simulator.link());
    click("tool.write");

    click("review.write");
    shows("review.title", "all values that this connection can write");
    click("review.cancel");

    openSteps();
    clickRow("steps", 4);
    click("step.arm");
    whenModal([this](QWidget* dialog) {
        lastQuestion = dialog->findChild<QComboBox*>("vouch.output.range")->currentText();
        click("form.cancel");
    });
    click("trim.drive100");
    EXPECT_EQ(lastQuestion, "4 … 20 mA");
    EXPECT_FALSE(session().isHolding());
}

TEST_F(Keeping, ClosingDuringAWriteThatHangsEnds) {
    const Simulator simulator({"--fault", "cut-reply@w1"});
    connectTo(simulator.link(), 600'000);
    auto* review = new ui::ReviewDialog(session(), {fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=2")}, &window);
    review->open();
    click("review.write");

    window.close();
    EXPECT_TRUE(eventually([this] { return !window.isVisible(); }));
}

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
    EXPECT_TRUE(eventually([this] { return session().notices.all().empty(); }))
        << session().notices.all().front().text.english().toStdString();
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

} // namespace
} // namespace r7::test
