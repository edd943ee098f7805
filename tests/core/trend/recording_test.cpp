#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"
#include "tests/support/bench.h"
#include "tests/support/wrong_clock.h"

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

TEST(Recording, ACrashLosesLessThanASecond) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(lc2(), 4, ""), {});
    for (int i = 0; i < 300; ++i) {
        recording->add(std::array{reading(4, i * oneSecond / 100, 6, 2, i)});
        EXPECT_LT(recording->end() - Recording::open(folder.path("a"))->end(), oneSecond / 2);
    }
}

TEST(Recording, OtherAndNewerFilesAreRefusedAsSuch) {
    const Folder folder;
    EXPECT_THAT(failure([&] { Recording::open(folder.put("a", "time,ch0\n0,1\n")); }).text(),
                Says("not an R7 Studio recording"));
    EXPECT_THAT(failure([&] { Recording::open(folder.put("a", QByteArray("R7REC\r\n\x1A\x03\0\0\0", 12))); }).text(),
                Says("newer"));
}

TEST(Recording, NoSecondRecorderOrNoteGetsIntoOneThatIsRunning) {
    const Folder folder;
    const QString path = folder.path("a.r7rec");
    const auto first = Recording::create(path, recordingStart, 0);
    first->declare({fileOf(lc2(), 4, "")});

    EXPECT_THAT(failure([&] { Recording::create(path, recordingStart, 0); }).text(), Says("still being recorded"));
    EXPECT_THAT(failure([&] { Recording::open(path)->mark(noteAt(0, "a")); }).text(), Says("still being recorded"));

    first->add(std::array{reading(4, 1, 6, 2, 7)});
    first->finish();
    Recording::open(path)->mark(noteAt(0, "a"));
    EXPECT_EQ(samplesOf(*Recording::open(path), 4).size(), 1U);
}

TEST(Recording, FollowsACorrectionOfTheClockAndNotesIt) {
    if (!WrongClock::works()) {
        GTEST_SKIP() << "the time of day cannot be changed here";
    }
    const Folder folder;
    auto recording = record(folder.path("a"), fileOf(lc2(), 4, ""), {reading(4, 0, 6, 2, 1)});

    const WrongClock corrected(std::chrono::hours(-9));
    recording->add(std::array{reading(4, oneSecond, 6, 2, 2)});
    recording->add(std::array{reading(4, 2 * oneSecond, 6, 2, 3)});
    EXPECT_EQ(recording->start(), recordingStart.addSecs(-9 * 3600));

    recording.reset();
    recording = Recording::open(folder.path("a"));
    ASSERT_EQ(recording->events().size(), 1U);
    EXPECT_THAT(recording->events()[0].label(), Says("clock was corrected by -32400.0 s"));
    exportCsv(*recording, folder.path("a.csv"), {});
    EXPECT_THAT(contentOf(folder.path("a.csv")), Says("2026-01-01T18:04:06.000000Z,clock: corrected by -32400.0 s"));
}

TEST(Recording, ASteadySignalTakesLittleRoom) {
    const Folder folder;
    std::mt19937 random(1);
    std::vector<Reading> readings;
    for (Nanoseconds i = 0; i < 80'000; ++i) {
        readings.push_back(reading(4, i * 125'000, 6, 2, 4000 + i / 100 + random() % 8));
    }

    EXPECT_LT(record(folder.path("a"), fileOf(lc2(), 4, ""), readings)->bytes(), 80'000 * 3 / 2);
}

/// Two samples, an outage, a change of span, and two more.
std::unique_ptr<Recording> story(const QString& path) {
    auto recording =
        record(path, fileOf(styvs1(), 3, ""),
               {reading(3, 0, 4, 2, 1000), reading(3, oneSecond, 4, 2, 3000), {3, {2 * oneSecond}, false}});
    recording->declare({fileOf(styvs1(), 3, "input.angle_span=100")});
    recording->add(std::array{reading(3, 5 * oneSecond, 4, 2, 1000), reading(3, 6 * oneSecond, 4, 2, 9000)});
    recording->flush();
    return Recording::open(path);
}

TEST(Trace, KeepsOutagesAndEachPartsOwnScale) {
    const Folder folder;
    const auto recording = story(folder.path("a"));
    const Event& outage = recording->events().at(0);
    EXPECT_EQ(std::pair(outage.time, *outage.end), std::pair(oneSecond, 5 * oneSecond));
    const Trace degrees{3, "input", Units::Engineering};
    EXPECT_DOUBLE_EQ(*valueAt(*recording, degrees, oneSecond / 2), 27);
    EXPECT_FALSE(valueAt(*recording, degrees, 3 * oneSecond));
    const Statistics all = measure(*recording, degrees, 0, INT64_MAX); // of 27, 81, 10 and 90
    EXPECT_EQ(std::tuple(all.count, all.min, all.max), std::tuple(4, 10.0, 90.0));
    EXPECT_DOUBLE_EQ(all.mean, 52);
    EXPECT_NEAR(all.deviation, 39.4715, 1e-4);
    EXPECT_EQ(findCrossing(*recording, degrees, 50, true, 0, INT64_MAX), oneSecond);
    EXPECT_EQ(findCrossing(*recording, degrees, 50, true, oneSecond, INT64_MAX), 6 * oneSecond);
    EXPECT_FALSE(findCrossing(*recording, degrees, 50, false, 0, INT64_MAX));
    EXPECT_DOUBLE_EQ(*valueAt(*recording, {3, "input", Units::Engineering, Scale{2, 1, "mm"}}, 0), 21);
}

TEST(Trace, NeverMixesVoltsWithMilliamperes) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(styvs1(), 3, ""), {reading(3, 0, 6, 2, 0)});
    recording->declare({fileOf(styvs1(), 3, "output.range=4..20mA")});
    recording->add(std::array{reading(3, 1, 6, 2, 0)});
    EXPECT_EQ(measure(*recording, {3, "output", Units::Engineering}, 0, 1).min, 4);
    EXPECT_EQ(measure(*recording, {3, "output", Units::Percent}, 0, 1).count, 2);
}

TEST(Export, WritesWhatExcelOpens) {
    const Folder folder;
    exportCsv(*story(folder.path("a")), folder.path("a.csv"),
              {.from = oneSecond, .to = 5 * oneSecond, .units = Units::Engineering});
    EXPECT_EQ(contentOf(folder.path("a.csv")).toStdString(),
              "\xEF\xBB\xBFtime,input (°),output (V),status,missed,utc\r\n"
              "1.000000,81,-10,0,0,2026-01-02T03:04:06.000000Z\r\n"
              "1.000000,,,,,2026-01-02T03:04:06.000000Z\r\n"
              "5.000000,10,-10,0,0,2026-01-02T03:04:10.000000Z\r\n");
}

TEST(Export, CancelLeavesNoFile) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(pa1j(), 5, ""), unevenNoise(20'000));
    EXPECT_EQ(failure([&] {
                  exportCsv(*recording, folder.path("a.csv"), {.progress = [](double) { return false; }});
              }).code(),
              ErrorCode::Cancelled);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"a"});
}

TEST(Poller, CountsMissedCyclesCarriesOnAfterAnOutageAndNoticesAnExchange) {
    Bench bench(Wire::Mailbox, lc2());
    Poller poller(bench.link(), {});
    poller.watch({bench.open()->info().identity});
    const auto poll = [&](double after) {
        bench.pass(after);
        std::vector<Reading> readings;
        poller.poll(readings);
        return readings;
    };
    poll(0);
    EXPECT_EQ(poll(0.010).at(0).sample.missed, 9U);
    bench.rack().unplugged = true;
    EXPECT_FALSE(poll(1).at(0).current);
    bench.rack().unplugged = false;
    const Reading back = poll(1).at(0);
    EXPECT_TRUE(back.current && back.sample.missed == 0);
    bench.inject("swapped-module@1");
    poll(1);
    EXPECT_FALSE(poll(1).at(0).current);
    EXPECT_EQ(poller.exchanged(), std::set{4});
    EXPECT_EQ(bench.module().commandsRelayed, 0);
}

TEST(Poller, TheSimulatedLinkDeliversEveryCycle) {
    Bench bench(Wire::Sim, lc2());
    std::vector<Reading> readings;
    bench.link().poll({4}, readings);
    bench.pass(3);
    bench.link().poll({4}, readings);
    ASSERT_EQ(readings.size(), 3000U);
    EXPECT_EQ(readings.back().sample.time - readings.front().sample.time, 2999 * Nanoseconds{1'000'000});
}

} // namespace
} // namespace r7::test
