#include "tests/ui/handover_fixture.h"

#include <QTreeWidget>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, TheReviewLeadsOnToAChecklistAndTheStationShowsIt) {
    const Simulator simulator({"--still"});
    window.files().open(
        {folder_.put("a.r7.toml", renderParameterFile(fileOf(pa1j(), 5, "position.count_mode=2")).toUtf8())});
    connectTo(simulator.link());
    shows("stations", "Not confirmed (1)");
    click("tool.write");
    click("review.checklist");
    shows("checklist.items", "Position · Count mode|Mode 2: ×2");
    auto* items = find<QTreeWidget>("checklist.items");
    items->setCurrentItem(items->topLevelItem(0)->child(0));
    QTest::keyClick(items, Qt::Key_Space);
    shows("checklist.message", "No values are left");
    click("checklist.close");
    click("review.cancel");
    shows("stations", "By hand (1)");
    EXPECT_THAT(saveReport(), Says("Entered by hand"));

    connectTo(simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289");
    shows("stations", "By hand (1)");
    clickRow("stations", 1);
    choose("position.count_mode", 0);
    shows("stations", "Not on this connection");
}

TEST_F(Handover, ASpanOverAWatchLinkEndsInTheChecklist) {
    const Simulator simulator({"--still"});
    window.files().create(styvs1());
    connectTo(simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289");
    openSteps();
    clickRow("steps", 1);
    shows("step.steadiness", "is steady");
    whenModal([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
    click("do.angle-span");
    shows("checklist.items", "Input · Angle span|135.00°");
    click("checklist.close");
    EXPECT_THAT(saveReport(), AllOf(Says("Angle span (the module was not identified), to be entered by hand"),
                                    Says("270.00°,135.00°")));
}

} // namespace
} // namespace r7::test
