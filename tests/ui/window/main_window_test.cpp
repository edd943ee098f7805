// Walks every page on a screen of 1366 × 768, in both languages, and looks for text that is cut and controls out of
// reach.
#include "tests/ui/driver.h"

#include <QAbstractButton>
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

} // namespace
} // namespace r7::test
