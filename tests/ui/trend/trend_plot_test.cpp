#include "tests/ui/trend/trend_fixture.h"
#include "ui/trend/trend_plot.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST(TrendPlot, AOneSampleSpikeIsOnScreenAtAnyZoomAndAnOutageHasItsTrueLength) {
    const Folder folder;
    const auto recording = spikeAndOutage(folder.path("a"));
    ui::TrendView view{.shown = {{4, "ch0"}}, .units = Units::Counts};
    ui::TrendPlot plot(view);
    plot.setRecording(recording.get());
    plot.resize(892, 300);
    plot.show();

    for (view.width = 1'000'000; view.width < 20'000 * oneSecond; view.width *= 5) {
        view.from = 10 * oneSecond - view.width / 2;
        plot.redraw();
        const QImage image = plot.canvas()->grab().toImage();
        const QRect area = plot.scene().panes[0].area;
        int inked = 0;
        for (int x = area.center().x() - 15; x < area.center().x() + 15; ++x) {
            inked += image.pixelColor(x, area.top() + area.height() / 8) == ui::seriesColor(1) ? 1 : 0;
        }
        EXPECT_GT(inked, 0) << view.width;
    }

    view.from = 0;
    view.width = 40 * oneSecond;
    plot.redraw();
    EXPECT_NEAR(std::ranges::count_if(plot.scene().panes[0].curves[0].envelope.spans, &ui::Span::isEmpty), 200,
                2); // of 800 columns
}

} // namespace
} // namespace r7::test
