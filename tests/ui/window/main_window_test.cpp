#include "tests/ui/driver.h"
#include "tests/ui/window_fixture.h"
#include "ui/connect/connect_dialog.h"
#include "ui/widgets/plain_label.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>

namespace r7::test {
namespace {

// Walks every page on a screen of 1366 × 768, in both languages, and looks for text that is cut and controls out of
// reach.

using testing::Not;

constexpr QSize laptopRoom(1366, 700); // less the title and a task bar

QString wordsOn(const QWidget& widget) {
    return widget.property("text").toString() + widget.property("currentText").toString();
}

bool isCut(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->wordWrap()) {
            return label->heightForWidth(label->width()) > label->height() + 1 &&
                   !label->toolTip().contains(label->text().left(20).toHtmlEscaped());
        }
        // One that is shortened on purpose has its whole text as a tooltip.
        return label->sizeHint().width() > label->width() && !label->text().isEmpty() && label->toolTip().isEmpty();
    }

    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return button != nullptr && button->sizeHint().width() > button->width() + 8 && !button->text().isEmpty();
}

/// Scrolling down is a way to reach it; scrolling sideways is not.
bool isOutOfReach(const QWidget& widget) {
    const QWidget* frame = widget.parentWidget();
    while (!frame->isWindow() && qobject_cast<const QScrollArea*>(frame) == nullptr) {
        frame = frame->parentWidget();
    }

    const QRect place(widget.mapTo(frame, QPoint()), widget.size());
    return place.right() > frame->width() || place.left() < 0 ||
           (frame->isWindow() && place.bottom() > frame->height());
}

class SmallScreen : public testing::TestWithParam<const char*>, protected Driver {
protected:
    void inspect(const QString& page) {
        QTest::qWait(40);
        for (int depth = 0; depth < 4; ++depth) {
            QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest); // for a text that has only just come
        }

        const QWidget* top = QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : &window;
        EXPECT_EQ(top->size().boundedTo(laptopRoom), top->size()) << page.toStdString();

        for (const QWidget* each : top->findChildren<QWidget*>()) {
            const bool isControl =
                each->inherits("QAbstractButton") || each->inherits("QLineEdit") || each->inherits("QComboBox");
            if (!each->isVisible() || each->window() != top || (!isControl && !each->inherits("QLabel"))) {
                continue;
            }
            const std::string name = (page + ": " + each->objectName() + ' ' + wordsOn(*each)).toStdString();
            EXPECT_FALSE(isCut(*each)) << name;
            EXPECT_FALSE(isOutOfReach(*each)) << name;
        }
    }

    void inspectDialog(const QString& command) {
        bool isDone = false;
        QTimer::singleShot(0, window.findChild<QAction*>(command), &QAction::trigger);
        QTimer::singleShot(1, &window, [&] {
            eventually([] { return QApplication::activeModalWidget() != nullptr; });
            eventually([this] { return !session().connection.isBusy(); });
            inspect(command);
            QApplication::activeModalWidget()->close();
            isDone = true;
        });
        EXPECT_TRUE(eventually([&isDone] { return isDone; }));
    }

    void inspectStation(int row) {
        clickRow("stations", row);
        const QString model = station().model()->shortName;
        for (int tab = 0; tab < 5; ++tab) {
            if (find<QTabWidget>("tabs")->isTabVisible(tab)) {
                openTab(tab);
                inspect(model + " tab " + QString::number(tab));
            }
        }

        openSteps("one_scale");
        for (int step = 0; step < find<QListWidget>("steps")->count(); ++step) {
            clickRow("steps", step);
            inspect(model + " step " + QString::number(step));
        }
        for (const char* command : {"write", "checklist", "history"}) {
            inspectDialog(command);
        }
    }

    Folder folder_;
};

TEST_P(SmallScreen, NoTextIsCutAndEveryControlCanBeReached) {
    const QString language = GetParam();
    window.setAppearance("language", language);
    QTest::qWait(1);
    inspect("start");

    const Simulator machine({"--still"});
    copyOver(sourcePath(language == "ja" ? "examples/winder-ja" : "examples/winder"), folder_.path("winder"));
    window.files().open({folder_.path("winder")});
    inspect("offline");
    window.connectTo({parseLink(machine.link())});
    ASSERT_TRUE(eventually([this] { return station().latest() && station().history; }));
    inspect("overview");

    for (int row = 0; row < 3; ++row) {
        inspectStation(row);
    }
    openTab(3);
    click("trend.history");
    inspect("events");
    for (const char* command : {"connect", "calculators", "learn", "report"}) {
        inspectDialog(command);
    }

    connectTo(machine.watchLink("modbus"));
    inspectDialog("findRegisters");
    click("showOverview");
    inspect("watching");
}

INSTANTIATE_TEST_SUITE_P(Languages, SmallScreen, testing::Values("en", "ja"));

class HiddenThings : public testing::Test, protected Driver {};

TEST_F(HiddenThings, TheReasonForARefusalIsScrolledIntoSight) {
    connectTo("sim:?still");
    window.resize(1093, 570);
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", 5);
    shows("step.steadiness", "is steady");
    type("check.applied", "40");
    click("check.record");
    EXPECT_TRUE(eventually([this] {
        return find("step.result")->visibleRegion().boundingRect().height() == find("step.result")->height();
    }));
}

TEST_F(HiddenThings, TheHelpIsAboutARowThatIsShownAndUnusedGroupsAreFolded) {
    window.files().create(pa1j());
    find("unfold.speed");
    EXPECT_EQ(visible("row.speed.bias"), nullptr);
    choose("input.data_type", 1);
    type("speed.bias", "1");

    type("search", "delay", false);
    EXPECT_EQ(visible("reset.speed.bias"), nullptr);
    shows("help", "delay");
}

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

} // namespace
} // namespace r7::test
