#include "tests/ui/driver.h"
#include "ui/overview/station_card.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QTest>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST(LargeOverview, LeavesCardsOutOfSightAlone) {
    const Folder folder;
    for (int station = 3; station < 65; ++station) {
        folder.put(hex(station) + ".r7.toml", renderParameterFile(fileOf(lc2(), station, "ch0.bias=1")).toUtf8());
    }
    Driver user;
    user.window.files().open({folder.path()});
    user.window.connectTo({parseLink("sim:?still")});
    const auto* near = user.find<ui::StationCard>("card.04");
    const auto* far = user.find<ui::StationCard>("card.40");
    ASSERT_TRUE(eventually([near] { return near->refreshes() > 3; }));
    const int untilLaidOut = far->refreshes();
    ASSERT_TRUE(eventually([near, then = near->refreshes()] { return near->refreshes() > then + 3; }));
    EXPECT_EQ(far->refreshes(), untilLaidOut);

    QTest::keyClick(user.find("overview")->findChild<QScrollArea*>()->verticalScrollBar(), Qt::Key_End);
    user.shows("card.40", "Missing");
    const int before = near->refreshes();
    ASSERT_TRUE(eventually([&] { return far->refreshes() > untilLaidOut + 3; }));
    EXPECT_EQ(near->refreshes(), before);
}

} // namespace
} // namespace r7::test
