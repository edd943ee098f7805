#include "tests/ui/overview/overview_fixture.h"

#include <QCheckBox>
#include <QListWidget>
#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Overview, ACheckBecomesAPlanAndTheNextOneNeedsNoTyping) {
    connect();
    clickRow("stations", 1);
    openSteps();
    clickRow("steps", find<QListWidget>("steps")->count() - 1);
    const auto takeAt = [this](int percent) {
        machine.move(4, "load0", percent);
        ASSERT_TRUE(eventually([&] {
            const double read = station().steadiness(station().channels().at(1)).mean / 100;
            return std::abs(read - (2 + 0.96 * percent)) < 0.01;
        }));
        shows("step.steadiness", "is steady");
        const int before = find<QTreeWidget>("check.points")->topLevelItemCount();
        click("check.take");
        EXPECT_NE(find<QTreeWidget>("check.points")->topLevelItemCount(), before);
    };

    type("check.tolerance", "3", false);
    for (const int percent : {0, 50}) {
        type("check.applied", QString::number(percent), false);
        takeAt(percent);
    }
    choose("check.stage", 1);
    click("check.record");
    click("plan.keep");
    shows("plan.text", "Plan: 0, 50 % · tolerance ±3 % · interval 12 months");
    EXPECT_FALSE(find("check.tolerance")->isEnabled());

    choose("check.stage", 0);
    takeAt(1);
    takeAt(51);
    click("check.record");
    shows("step.result", "Drift since the last check as left: 0.96 %. Next check due: " +
                             QDate::currentDate().addYears(1).toString(Qt::ISODate));
    click("check.years");
    EXPECT_TRUE(find<QCheckBox>("check.years")->isChecked());
}

} // namespace
} // namespace r7::test
