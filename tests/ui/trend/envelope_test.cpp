#include "tests/ui/driver.h"
#include "ui/trend/trend_plot.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST(Chart, DrawsNoLineAcrossAWrapAtAnyZoomYetShowsASpike) {
    const Folder folder;
    const auto recording = Recording::create(folder.path("a"), QDateTime::currentDateTimeUtc(), 0, false);
    recording->declare({fileOf(styvs1(), 3, "input.angle_span=360")});
    for (int at = 0; at < 60'000; ++at) {
        Reading reading{3, {at * Nanoseconds{1'000'000}}};
        putField(reading.sample.payload, 4, 2,
                 at == 30'050 ? 900 : (10'000 + std::lround(50 * std::sin(at * 0.02))) % 10'000);
        recording->add({&reading, 1});
    }

    for (const Nanoseconds width : {oneSecond / 5, 3 * oneSecond, 60 * oneSecond}) {
        ui::Slice slice(*recording, 30 * oneSecond - width / 2, 30 * oneSecond + width / 2, 300);
        const ui::Envelope envelope = ui::envelopeOf(slice, {3, "input"});
        const auto covers = [&envelope](double value) {
            const auto has = [value](const ui::Span& span) { return span.low <= value && value <= span.high; };
            return std::ranges::any_of(envelope.spans, has) || std::ranges::any_of(envelope.others, has);
        };
        EXPECT_EQ(std::tuple(covers(5000), covers(900), covers(9990)), std::tuple(false, true, true)) << width;
    }
}

} // namespace
} // namespace r7::test
