// Editing, saving, projects and languages.
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "tests/ui/driver.h"
#include "ui/connect/connect_dialog.h"
#include "ui/widgets/plain_label.h"

#include <QAbstractSlider>
#include <QDir>
#include <QListWidget>
#include <QMimeData>
#include <QStandardPaths>
#include <QToolTip>
#include <QWheelEvent>

namespace r7::test {
namespace {

using testing::Not;

class Window : public testing::Test, protected Driver {
protected:
    QString openCopy(const QString& example) {
        const QString path = folder_.put("a.r7.toml", contentOf(sourcePath("examples/winder/" + example + ".r7.toml")));
        pickPath(path);
        click("tool.open");
        return path;
    }

    Folder folder_;
};

TEST_F(Window, TheMainJobFromStartPageToSavedFile) {
    click("start.connect");
    clickRow("connect.kind", 3);
    click("connect.go");
    shows("card.03", "No fault seen");
    clickRow("stations", 0);
    type("sim.shaft", "90");
    shows("linkBadge", "SIMULATED");
    click("tool.read");
    type("input.angle_span", "180");
    shows("stations", "Differs (1) · Unsaved");
    EXPECT_EQ(settingsOf(3).at("input.angle_span"), Value(27000)); // an edit sends nothing
    click("tool.write");
    shows("review.changes", "Input · Angle span|270.00°|180.00°");
    confirmWrite();
    shows("stations", "Matches");
    openTab(3);
    choose("trend.units", 1);
    EXPECT_TRUE(eventually(
        [this] { return textOf("trend.channels").contains(QRegularExpression(R"(03 Input\|(49\.9|50\.0)\d %)")); }));
    pickPath(folder_.path("arm"));
    click("tool.save");
    const ParameterFile saved = loadParameterFile(folder_.path("arm.r7.toml")).file;
    EXPECT_EQ(saved.values, settingsOf(3));
    EXPECT_EQ(saved.serial, "SIM00003");
    EXPECT_TRUE(window.close());
}

TEST_F(Window, FieldsTakeEitherMarkAndShowErrorsInPlace) {
    openCopy("03-dancer-arm");
    type("input.bias", "－１２，３４");
    EXPECT_EQ(textOf("input.bias"), "-12.34");
    type("input.angle_span", "59");
    shows("problem.input.angle_span", "60.00 to 360.00°");
    answer("OK");
    click("tool.save");
    EXPECT_THAT(lastQuestion, Says("Angle span"));
    QTest::keyClick(find("input.angle_span"), Qt::Key_Escape);
    EXPECT_EQ(textOf("input.angle_span"), "240.00");
    EXPECT_EQ(visible("problem.input.angle_span"), nullptr);
}

TEST_F(Window, UndoRedoResetSearchAndFilter) {
    openCopy("03-dancer-arm");
    type("input.angle_span", "100");
    click("reset.input.angle_span");
    EXPECT_EQ(textOf("input.angle_span"), "270.00");
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(station().isUnsaved());
    click("tool.redo");
    EXPECT_EQ(textOf("input.angle_span"), "100.00");
    type("search", "out GAIN");
    EXPECT_TRUE(visible("output.gain") != nullptr && visible("input.gain") == nullptr);
    type("search", "");
    choose("filter", 2);
    EXPECT_TRUE(visible("output.range") != nullptr && visible("input.direction") == nullptr);
}

TEST_F(Window, ScrollingNeverChangesTheFieldUnderThePointer) {
    openCopy("03-dancer-arm");
    for (const char* name : {"input.averaging", "input.angle_span"}) {
        QWidget* field = find(name);
        field->setFocus();
        QWheelEvent wheel({5, 5}, field->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(field, &wheel);
    }
    EXPECT_FALSE(station().isUnsaved());
}

TEST_F(Window, ClosingAsksAndSavesWhatIsStillBeingTypedWithTheComments) {
    const QString path = openCopy("03-dancer-arm");
    const QByteArray original = contentOf(path);
    type("input.angle_span", "123", false);
    answer("Cancel");
    EXPECT_FALSE(window.close());
    answer("Save");
    EXPECT_TRUE(window.close());
    EXPECT_EQ(contentOf(path), QByteArray(original).replace("240.00", "123.00"));
}

TEST_F(Window, ARuleIsShownBesideItsField) {
    openCopy("05-length-counter");
    type("position.max", "19000");
    shows("problem.alarm.position_setpoint_b", "-10000 to 18999");
    choose("position.counter", 1);
    EXPECT_EQ(visible("problem.alarm.position_setpoint_b"), nullptr);
    shows("row.position.max", "Not used in this mode");
}

TEST_F(Window, AChangeOnDiskIsOfferedNotImposed) {
    const QString path = openCopy("03-dancer-arm");
    writeFile(path, contentOf(path).replace("240.00", "111.00"));
    shows("notices", "has changed on disk");
    EXPECT_EQ(textOf("input.angle_span"), "240.00");
    click("notice.Reload");
    shows("input.angle_span", "111.00");
    EXPECT_FALSE(station().isUnsaved());
}

TEST(Recovery, UnsavedEditsSurviveACrash) {
    const Folder folder;
    const QString path = folder.put("a.r7.toml", contentOf(sourcePath("examples/winder/03-dancer-arm.r7.toml")));
    {
        Driver crashing;
        crashing.window.files().open({path});
        crashing.type("input.gain", "1.5");
        const QDir kept(ownFolder(QStandardPaths::AppDataLocation) + "/recovery");
        ASSERT_TRUE(eventually([&] { return !kept.entryList({"*.json"}).isEmpty(); }));
    } // never closed
    Driver next;
    next.click("notice.Recover");
    next.shows("input.gain", "1.5000");
    EXPECT_EQ(next.station().path(), path);
    next.answer("Discard");
    EXPECT_TRUE(next.window.close());
}

TEST(Format1, RecoveryFile) {
    const QString folder = ownFolder(QStandardPaths::AppDataLocation) + "/recovery";
    QDir().mkpath(folder);
    writeFile(folder + "/old.json", contentOf(sourcePath("tests/samples/format1.recovery.json")));
    Driver driver;
    driver.click("notice.Recover");
    EXPECT_TRUE(driver.shows("ch0.bias", "1.25"));
    driver.answer("Discard");
    driver.window.close();
}

TEST_F(Window, ADroppedFolderIsAMachineThatIsWrittenInOneReview) {
    for (const QString& name : QDir(sourcePath("examples/winder")).entryList(QDir::Files)) {
        folder_.put(name, contentOf(sourcePath("examples/winder/" + name)));
    }
    folder_.put("gone.r7.toml", renderParameterFile(fileOf(lc2(), 9, "ch0.bias=1")).toUtf8());
    folder_.put("twin.r7.toml", renderParameterFile(fileOf(lc2(), 4, "ch0.bias=1")).toUtf8());
    connectTo("sim:?fault=unknown-device");
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(folder_.path())});
    QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    answer("OK");
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    shows("stations", "Web tension, LC2, Differs (2)");
    EXPECT_THAT(lastQuestion, Says("Station 04 is also in"));
    EXPECT_THAT(textOf("stations"), testing::AllOf(Says("09  LC2, LC2, Missing"), Says("Unknown device")));
    press(Qt::Key_F6, Qt::ShiftModifier);
    click("review.write");
    shows("review.message", "05: Written and verified");
    EXPECT_THAT(textOf("review.message"), Says("09: The controller has no station 09"));
    shows("review.title", "Not every station was written");
    click("review.cancel");
    EXPECT_EQ(textOf("stations").count("Matches"), 3);
    click("tool.report");
    type("report.customer", "<b>Mill & Co.", false);
    pickPath(folder_.path("record.html"));
    click("report.save");
    EXPECT_THAT(contentOf(folder_.path("record.html")),
                testing::AllOf(Says("SIMULATED"), Says("&lt;b&gt;Mill &amp; Co."), Says("4 match, 0 differ"),
                               Says("Not verified")));
}

TEST_F(Window, TheLanguageSwitchesWithoutLosingEditsOrTheLink) {
    connectTo("sim:?still");
    type("input.angle_span", "100");
    type("input.gain", "9", false);
    click("tool.language");
    shows("row.input.angle_span", "角度スパン");
    EXPECT_EQ(textOf("input.angle_span"), "100.00");
    shows("problem.input.gain", "範囲外");
    shows("live.0", "135.00°");
    EXPECT_THAT(QFontInfo(find("row.input.angle_span")->font()).family(), Says("JP"));
    click("tool.undo");
    EXPECT_EQ(textOf("input.angle_span"), "270.00");
    answer("キャンセル");
    EXPECT_FALSE(window.close());
}

TEST_F(Window, EveryPageFitsASmallLaptopAndNamesItsControls) {
    connectTo("sim:?still");
    window.resize(1280, 680);
    for (const char* language : {"English", "日本語"}) {
        for (int row = 0; row < 3; ++row) {
            clickRow("stations", row);
            for (int tab = 0; tab < 5; ++tab) {
                openTab(tab);
                EXPECT_TRUE(window.minimumSizeHint().width() <= 1366 && window.minimumSizeHint().height() <= 680)
                    << language << row << tab;
                for (const QWidget* widget : window.findChildren<QWidget*>()) {
                    const bool isInput = qobject_cast<const QLineEdit*>(widget) != nullptr ||
                                         qobject_cast<const QComboBox*>(widget) != nullptr ||
                                         qobject_cast<const QAbstractSlider*>(widget) != nullptr;
                    EXPECT_FALSE(isInput && widget->isVisible() && widget->focusPolicy() != Qt::NoFocus &&
                                 widget->accessibleName().isEmpty())
                        << widget->objectName().toStdString();
                }
                QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
                for (const auto* label : window.findChildren<ui::PlainLabel*>()) {
                    EXPECT_EQ(label->isVisible() ? label->shownText() : label->text(), label->text());
                }
            }
        }
        click("tool.language");
        QTest::qWait(1);
    }
}

TEST_F(Window, TextThatDoesNotFitSaysSoAndIsWholeInItsTooltip) {
    openCopy("03-dancer-arm");
    const QString name = QString("Dancer arm ").repeated(7) + "of line 2";
    type("name", name);
    auto* title = find<ui::PlainLabel>("live.title");
    EXPECT_TRUE(title->shownText().startsWith("03  Dancer arm") && title->shownText().endsWith("…"));
    QHelpEvent hover(QEvent::ToolTip, {4, 4}, title->mapToGlobal(QPoint(4, 4)));
    QApplication::sendEvent(title, &hover);
    EXPECT_THAT(QToolTip::text(), Says(name));
    QToolTip::hideText();
}

TEST_F(Window, UsersTextStaysText) {
    openCopy("03-dancer-arm");
    type("name", "<b>%1</b>");
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        EXPECT_TRUE(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
    }
    EXPECT_THAT(find<QListWidget>("stations")->item(0)->toolTip(),
                testing::AllOf(Says("&lt;b&gt;%1"), Not(Says("<b>"))));
}

TEST_F(Window, TheConnectDialogFollowsThePorts) {
    std::vector<ui::SerialPort> ports;
    (new ui::ConnectDialog(&window, [&ports] { return ports; }))->open();
    clickRow("connect.kind", 0);
    click("connect.more");
    shows("connect.about", "R7 Studio's own");
    ports = {{"ttyUSB7", "FTDI FT232R"}};
    shows("connect.port", "ttyUSB7 – FTDI FT232R");
    choose("option.baud", 1);
    EXPECT_EQ(textOf("connect.address"), "jack:ttyUSB7?baud=9600");
    ports.clear();
    shows("connect.portNote", "ttyUSB7 was unplugged");
    type("option.unit", "0");
    shows("connect.problem", "1 to 247");
    click("connect.cancel");
}

} // namespace
} // namespace r7::test
