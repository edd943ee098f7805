// The window keeps the user's place and work, and nothing stands between them and Release.
#include "core/modules/catalog.h"
#include "tests/ui/driver.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QKeyEvent>
#include <QListWidget>
#include <QMessageBox>
#include <QScreen>
#include <QShortcut>
#include <QTabWidget>
#include <QTest>

namespace r7::test {
namespace {

class AtWork : public testing::Test, protected Driver {
protected:
    void SetUp() override { connectTo("sim:?still"); }

    void openStep(int station, int step) {
        clickRow("stations", station);
        openSteps();
        clickRow("steps", step);
    }

    void takePoint(const QString& load, const QString& reading) {
        type("sim.load0", load);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
        type("check.applied", load);
    }
};

TEST_F(AtWork, ThePlaceOutlastsALanguageAndAnotherStation) {
    openStep(0, 4);
    type("trim.meter0", "-9.95", false);
    openStep(1, 1);
    choose("channel", 1);
    type("weigh.weight", "35", false);

    click("tool.language");
    shows("steps", "スパン調整");
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(find<QComboBox>("channel")->currentIndex(), 1);
        EXPECT_EQ(textOf("weigh.weight"), "35");
        clickRow("stations", 0);
        shows("trim.meter0", "-9.95");
        clickRow("stations", 1);
    }
    choose("channel", 0);
    EXPECT_EQ(textOf("weigh.weight") + textOf("weigh.full") + textOf("weigh.unit"), "");
}

TEST_F(AtWork, AMetersReadingEndsWithTheSettingsThatItDescribes) {
    openStep(0, 4);
    type("trim.meter0", "-9.95", false);
    openTab(0);
    type("output.gain", "1.01");
    click("tool.write");
    confirmWrite();
    openSteps();
    find("trim.meter0");
    EXPECT_EQ(textOf("trim.meter0"), "");
}

TEST_F(AtWork, ACheckIsAskedAboutUntilItIsSavedAndThenStaysOnShow) {
    openStep(1, 5);
    takePoint("0", "2.00 %");
    shows("steps", "Not saved yet");
    answer("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_THAT(lastQuestion, Says("accuracy check"));
    click("tool.report");
    shows("report.leftOut", "check at station 04 is not saved");
    click("report.close");

    takePoint("40", "40.40 %");
    type("check.tolerance", "1 %", false);
    click("check.record");
    shows("steps", "Not passed");
    clickRow("stations", 0);
    clickRow("stations", 1);
    shows("check.points", "40.00 %|40.40 %|0.40 %");
    EXPECT_FALSE(station().hasLoosePoints());
}

TEST_F(AtWork, ADialogEndsATestOutput) {
    openStep(0, 3);
    type("output.value", "５Ｖ");
    click("step.arm");
    click("do.test-output");
    shows("live.1", "5.000 V");

    click("tool.report");
    shows("live.1", "-10.000 V");
    shows("notices", "ended because a dialog opened");
    click("report.close");
}

TEST_F(AtWork, ReleaseIsTheOneButtonAndStaysOnShow) {
    openStep(1, 4);
    type("monitor.value", "77");
    click("step.arm");
    click("do.monitor-output");
    shows("live.1", "77.00 %");
    for (const QString id : {"a", "b"}) {
        session().notices.post({id, ui::Tone::Bad, id, {}, false});
    }
    EXPECT_EQ(visible("do.cancel-monitor-output"), nullptr);

    click("notice.Release");
    shows("live.1", "40.40 %");
    EXPECT_TRUE(eventually([this] { return !session().isHolding(); }));
}

TEST_F(AtWork, TheLargeReadoutFollowsTheLoadAndTheLink) {
    openStep(1, 0);
    click("step.enlarge");
    shows("readout", "SIMULATED · 04  LC2 · Channel 0");
    shows("readout.verdict", "Steady");
    shows("readout.value", "40.40 %");
    EXPECT_GT(find("readout.value")->font().pixelSize(), window.screen()->size().width() / 8);

    session().disconnectLink();
    shows("readout.verdict", "No live data");
    click("readout.close");
}

TEST_F(AtWork, NoShortcutIsAnEditingKey) {
    // Those of X11, GTK and Windows fields, tables and lists, and the input methods' own.
    QList<QKeySequence> editing;
    for (const char* keys : {"Ctrl+A", "Ctrl+B", "Ctrl+C", "Ctrl+D", "Ctrl+E", "Ctrl+H", "Ctrl+K", "Ctrl+U", "Ctrl+V",
                             "Ctrl+X", "Ctrl+Shift+U", "Ctrl+Space", "F2", "F4"}) {
        editing << QKeySequence(keys);
    }
    for (int key = QKeySequence::MoveToNextChar; key <= QKeySequence::DeleteEndOfLine; ++key) {
        editing << QKeySequence::keyBindings(static_cast<QKeySequence::StandardKey>(key));
    }

    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(editing.contains(keys)) << action->objectName().toStdString();
        }
    }
    type("input.angle_span", "100");
    press(Qt::Key_F9);
    find("calc.list");
    EXPECT_EQ(textOf("input.angle_span"), "100.00");
}

TEST_F(AtWork, DialogsHaveMnemonicsThatABareLetterDoesNotPress) {
    openStep(1, 0);
    whenModal([](QWidget* question) {
        const QAbstractButton* zero = qobject_cast<QMessageBox*>(question)->buttons().first();
        EXPECT_EQ(zero->text(), "&Zero adjustment");
        QTest::keyClick(question, Qt::Key_Z);
        EXPECT_TRUE(question->isVisible());
        QTest::keyClick(question, Qt::Key_Escape);
    });
    shows("step.steadiness", "is steady");
    click("do.zero");

    click("tool.language");
    shows("steps", "ゼロ調整");
    click("tool.history");
    EXPECT_EQ(find<QAbstractButton>("history.close")->text(), "閉じる(&C)");
    click("history.close");
}

TEST_F(AtWork, TheFocusedParameterExplainsItselfAndItsEdit) {
    type("input.angle_span", "180");
    shows("chain.focused", "Angle span");
    shows("chain", "Shaft|135.00°|Angle offset|135.00°|Angle span|50.00 %|75.00 %");
    shows("chain", "Controller's number|5000|7500");
    shows("help", "60.00 to 360.00°|Default|270.00°|Written through|Configurator cable, or the controller's "
                  "block|Redo after a change|Angle span, Input · Accuracy check, Taught points");

    click("take.input.angle_span");
    EXPECT_EQ(textOf("input.angle_span"), "270.00");
    type("serial", "ＡＢ１２");
    EXPECT_EQ(station().draft().serial, "AB12");
    EXPECT_TRUE(find("serial")->visibleRegion().isEmpty() || find("input.angle_offset")->visibleRegion().isEmpty());
}

TEST_F(AtWork, OnlyAModelWithACurveHasItsTabAndTextCanGrow) {
    openTab(1);
    clickRow("stations", 1);
    EXPECT_FALSE(find<QTabWidget>("tabs")->isTabVisible(1));
    const int height = find("ch0.bias")->fontMetrics().height();

    window.findChild<QAction*>("textSize.125")->trigger();
    EXPECT_TRUE(eventually([&] { return find("ch0.bias")->fontMetrics().height() > height; }));
    EXPECT_LE(window.minimumSizeHint().width(), 1366);
}

} // namespace
} // namespace r7::test
