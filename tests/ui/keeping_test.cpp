// The window drops no work unasked, and claims no more than it knows.
#include "tests/ui/driver.h"
#include "ui/review/review_dialog.h"

#include <QClipboard>
#include <QComboBox>

namespace r7::test {
namespace {

class Keeping : public testing::Test, protected Driver {
protected:
    void teachOne() {
        connectTo("sim:?still");
        openSteps();
        clickRow("steps", 2);
        shows("step.steadiness", "is steady");
        type("teach.value", "40");
        shows("teach.points", "40.00");
    }

    Folder folder_;
};

TEST_F(Keeping, TaughtPointsOutliveTheLinkAndAreAskedAboutAtQuit) {
    teachOne();
    session().disconnectLink();

    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("taught points"));
    EXPECT_EQ(station().taught, (Table{{5000, 4000}}));
}

TEST_F(Keeping, PointsAreNotMixedAcrossANewOffset) {
    teachOne();
    clickRow("steps", 0);
    answer("Capture angle offset");
    click("do.angle-offset");
    shows("step.result", "done");

    clickRow("steps", 2);
    click("teach.finish");
    shows("step.result", "Angle offset 0.00° → 135.00°");
}

TEST_F(Keeping, ABrokenWireIsNotCalledSteady) {
    connectTo("sim:?still");
    openSteps();
    click("sim.input-broken");
    shows("step.steadiness", "which is its limit");

    answer("Cancel");
    click("do.angle-offset");
    EXPECT_THAT(lastQuestion, testing::AllOf(Says("-15.00 %"), Says("overwritten")));
}

TEST_F(Keeping, TheTrendOutlivesAFailedConnectionAndIsOfferedAfterAnother) {
    connectTo("sim:");
    const Recording* spool = session().live.spool();
    ASSERT_TRUE(eventually([&] { return spool->stations().at(3)->size() > 10; }));

    window.connectTo({parseLink("jack:" + folder_.path("none")), 50});
    shows("notices", "no serial port");
    EXPECT_EQ(session().live.spool(), spool);

    const Simulator simulator;
    connectTo(simulator.link());
    pickPath(folder_.path("old.r7rec"));
    click("notice.Save as…");
    shows("notices", "Saved");
    EXPECT_GT(Recording::open(folder_.path("old.r7rec"))->stations().at(3)->size(), 10);
}

TEST_F(Keeping, ReopeningAnEditedFileAfterSavingShowsTheEdits) {
    const QString path = folder_.put("a.r7.toml", renderParameterFile(fileOf(lc2(), 4, "ch0.gain=2")).toUtf8());
    window.files().open({path});
    station().set(lc2().parameter("ch0.gain"), 30000);

    answer("Save");
    window.files().open({path});
    EXPECT_EQ(station().draft().values.at("ch0.gain"), Value(30000));
    EXPECT_FALSE(station().isUnsaved());
}

TEST_F(Keeping, OnePastedNumberFillsOneCellAndCommasAreAskedAbout) {
    window.files().create(styvs1());
    const Descriptor& curve = styvs1().parameter("input.linearization");
    station().set(curve, Table{{0, 0}, {5000, 5000}, {10000, 10000}});
    openTab(1);

    clickRow("curve.table", 1);
    QApplication::clipboard()->setText("12,5\r\n");
    click("curve.paste");
    EXPECT_EQ(station().draft().values.at(curve.key), Value(Table{{0, 0}, {1250, 5000}, {10000, 10000}}));

    clickRow("curve.table", 0);
    QApplication::clipboard()->setText("0,5\r\n25,25\r\n99,5\r\n");
    answer("One column of numbers");
    click("curve.paste");
    EXPECT_EQ(station().draft().values.at(curve.key), Value(Table{{50, 0}, {2525, 5000}, {9950, 10000}}));
}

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

} // namespace
} // namespace r7::test
