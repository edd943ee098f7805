#include "tests/ui/at_work_fixture.h"

#include <QAction>
#include <QTabWidget>

namespace r7::test {
namespace {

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
