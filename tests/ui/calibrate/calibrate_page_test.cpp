#include "tests/ui/handover_fixture.h"

#include <QListWidget>
#include <QScrollBar>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, EveryStepFitsASmallScreenInBothLanguages) {
    connectTo("sim:?still");
    window.resize(1093, 570); // 1366 × 768 at 125 %, less the task bar and the title
    for (int language = 0; language < 2; ++language) {
        for (int address = 0; address < 3; ++address) {
            clickRow("stations", address);
            openSteps();
            for (int step = 0; step < find<QListWidget>("steps")->count(); ++step) {
                clickRow("steps", step);
                QTest::qWait(1);
                for (const QScrollBar* bar : find("tabs")->findChildren<QScrollBar*>()) {
                    EXPECT_FALSE(bar->isVisible() && bar->orientation() == Qt::Horizontal) << address << ' ' << step;
                }
            }
        }
        click("tool.language");
        QTest::qWait(1);
    }

    openTab(3);
    press(Qt::Key_L, Qt::ControlModifier);
    find("log.text");
    EXPECT_EQ(window.size(), QSize(1093, 570));
}

} // namespace
} // namespace r7::test
