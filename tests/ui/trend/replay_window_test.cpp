#include "tests/ui/trend/trend_fixture.h"
#include "ui/trend/replay_window.h"
#include "ui/trend/trend_plot.h"

#include <QAction>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Trend, ARecordingOpensWithoutALinkForCursorsUnitsAndExports) {
    spikeAndOutage(folder_.path("a.r7rec"));
    window.files().open({folder_.path("a.r7rec")});
    shows("trend.channels", "04 Channel 0|0.00 %|0.00|90.00");
    click("trend.cursors");
    shows("trend.status", "B − A = 13.33 s");

    const QRect area = find<ui::TrendPlot>()->scene().panes[0].area;
    drag(find("trend.chart"), {area.left() + area.width() / 3, 50}, {area.left() + area.width() / 8, 50});
    clickRow("trend.channels", 1);
    whenModal([this](QWidget*) {
        type("unit.name", "kg", false);
        type("unit.high", "500");
    });
    click("trend.ruler");
    shows("trend.channels", "0.00 kg|0.00|–|–|0.00|450.00");
    pickPath(folder_.path("a.csv"));
    find<ui::ReplayWindow>()->findChild<QAction*>("export.range")->trigger();
    shows("trend.message", "Exported");
    EXPECT_THAT(contentOf(folder_.path("a.csv")),
                AllOf(Says("ch0 (kg)"), Says("\r\n10.000000,0,450,0,0,"), testing::Not(Says("\r\n1.000000"))));

    for (const auto& [name, start] : {std::pair{"a.png", "\x89PNG"}, {"a.pdf", "%PDF"}}) {
        pickPath(folder_.path(name));
        find<ui::ReplayWindow>()->findChild<QAction*>("export.chart")->trigger();
        EXPECT_TRUE(contentOf(folder_.path(name)).startsWith(start));
    }
}

} // namespace
} // namespace r7::test
