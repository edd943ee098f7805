#include "tests/core/trend/recorded.h"
#include "tests/support/bench.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(Pyramid, AgreesWithBruteForceLiveAndReopened) {
    const Folder folder;
    const std::vector<Reading> readings = unevenNoise(70'000);
    const auto live = record(folder.path("a"), fileOf(pa1j(), 5, "position.counter=ring"), readings);
    const auto reopened = Recording::open(folder.path("a"));
    EXPECT_TRUE(rc::check([&](bool fromFile) {
        const Track& track = *(fromFile ? reopened : live)->tracks()[0];
        const auto pick = [](std::int64_t below) {
            return *rc::gen::resize(100, rc::gen::inRange<std::int64_t>(0, below));
        };

        const Nanoseconds from = pick(live->end()) - oneSecond / 10;
        const Nanoseconds to = from + 1 + pick(Nanoseconds{1} << (16 + pick(20)));
        const int width = 1 + static_cast<int>(pick(1200));
        const Summary summary = track.summary(from, to);
        const std::vector<Column> columns = track.columns(from, to, width);
        std::vector<std::optional<std::array<Extent, 2>>> expected(columns.size());
        std::vector<double> values;
        std::int64_t missed = 0;
        std::size_t column = 0;
        bool placed = true;
        const auto first =
            std::ranges::lower_bound(readings, from, {}, [](const Reading& each) { return each.sample.time; });

        for (auto each = first; each != readings.end() && each->sample.time <= to; ++each) {
            const std::int64_t value = track.channels()[0].read(each->sample.payload);
            const std::int64_t status = track.channels()[2].read(each->sample.payload);
            values.push_back(static_cast<double>(value));
            missed += each->sample.missed;
            while (columns.at(column).last < each->sample.time) {
                ++column;
            }

            const double late = static_cast<double>(each->sample.time - from) * width / static_cast<double>(to - from) -
                                columns[column].x;
            placed = placed && late > -1e-6 && late < 2;

            auto& [range, bits] =
                expected[column] ? *expected[column]
                                 : expected[column].emplace(std::array{Extent{value, value}, Extent{status, status}});
            range = {std::min(range.min, value), std::max(range.max, value)};
            bits = {bits.min & status, bits.max | status};
        }
        RC_ASSERT(placed);

        for (std::size_t i = 0; i < columns.size(); ++i) {
            RC_ASSERT((expected[i] == std::array{columns[i].extents[0], columns[i].extents[2]}));
        }
        RC_ASSERT(track.indexAt(from) == first - readings.begin());
        RC_ASSERT(summary.count == std::ssize(values) && summary.missed == missed);

        if (values.empty()) {
            return;
        }

        const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
        double squares = 0;
        for (const double value : values) {
            squares += (value - mean) * (value - mean);
        }
        RC_ASSERT(static_cast<double>(summary.extents[0].min) == std::ranges::min(values) &&
                  static_cast<double>(summary.extents[0].max) == std::ranges::max(values));
        RC_ASSERT(std::abs(summary.moments[0].mean - mean) < 1e-3 &&
                  std::abs(summary.moments[0].squares - squares) <= 1e-6 * squares + 1e-3);
    }));
}

} // namespace
} // namespace r7::test
