#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"
#include "tests/support/bench.h"
#include "tests/support/wrong_clock.h"

namespace r7::test {
namespace {

TEST(Trend, ASelectedValueIsNeverThePosition) {
    const Folder folder;
    auto recording = Recording::create(folder.path("a.r7rec"), QDateTime::currentDateTimeUtc(), 0);
    const Profile& profile = builtInProfile(pa1j());
    recording->declare(trackInfo({.identity = {5, &pa1j()}, .profile = profile}, pa1j(), {}, {}));

    // One second of positions, one in which the selection changes every cycle, and one of the latched value.
    for (int cycle = 0; cycle < 300; ++cycle) {
        const bool latched = cycle >= 200 || (cycle >= 100 && cycle % 2 == 0);
        Reading reading = readingAt(5, cycle / 100.0, 6, latched ? 7777 : 10);
        putField(reading.sample.payload, 4, 2, latched ? 1 << profile.selectBit() : 0);
        recording->add({&reading, 1});
    }
    recording->finish();
    recording = Recording::open(folder.path("a.r7rec"));

    const Statistics position = measure(*recording, {5, "position"}, 0, INT64_MAX);
    EXPECT_EQ(std::tuple(position.max, position.count, position.missed), std::tuple(10.0, 150, 50));
    EXPECT_EQ(valueAt(*recording, {5, "position"}, recording->end()), std::nullopt);
    EXPECT_EQ(valueAt(*recording, {5, "selected_latch"}, recording->end()), 7777);
    EXPECT_EQ(recording->tracks().size(), 2U);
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

TEST(Recording, KeepsTheLengthOfAnOutageAtItsEndAndTellsWhetherItWasClosed) {
    const Folder folder;
    auto recording = record(folder.path("a"), fileOf(lc2(), 4, ""), {reading(4, 0, 6, 2, 1)});
    for (const int second : {1, 10, 12}) {
        recording->add(std::array{Reading{.station = 4, .sample = {second * oneSecond}, .current = false}});
    }

    const auto killed = Recording::open(folder.path("a"));
    EXPECT_EQ(killed->end(), 10 * oneSecond);
    EXPECT_THAT(killed->damageNotice(), Says("was not closed"));

    recording->finish();
    const auto closed = Recording::open(folder.path("a"));
    EXPECT_EQ(closed->end(), 12 * oneSecond);
    EXPECT_TRUE(closed->damageNotice().isEmpty());
}

TEST(Recording, ThatWasKilledEarlySurvivesDamageAtItsStart) {
    const Folder folder;
    const auto killed = record(folder.path("a"), fileOf(pa1j(), 5, ""), unevenNoise(4000));
    const QByteArray damaged = contentOf(folder.path("a")).replace(0, 512, QByteArray(512, '\0'));

    EXPECT_GE(samplesOf(*Recording::open(folder.put("b", damaged)), 5).size(), 4000U - 1024);
}

TEST(Recording, GivesNoSampleFromDuringAWriteTheNewScaling) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(styvs1(), 3, ""), {reading(3, 0, 4, 2, 1667)});
    recording->mark({Event::Kind::Write, 3, 20});
    recording->declare({fileOf(styvs1(), 3, "input.angle_span=90")});
    recording->add(std::array{reading(3, 10, 4, 2, 1667), reading(3, 20, 4, 2, 5000), reading(3, 30, 4, 2, 5000)});

    const Statistics all = measure(*recording, {3, "input", Units::Engineering}, 0, INT64_MAX);
    EXPECT_NEAR(all.min, 45, 0.02);
    EXPECT_EQ(std::pair(all.count, all.missed), (std::pair<std::int64_t, std::int64_t>(2, 2)));
}

TEST(Recording, ASteadySignalTakesLittleRoom) {
    const Folder folder;
    std::mt19937 random(1);
    std::vector<Reading> readings(80'000);
    for (Nanoseconds i = 0; i < std::ssize(readings); ++i) {
        readings[i] = reading(4, i * 125'000, 6, 2, 4000 + i / 100 + random() % 8);
    }

    EXPECT_LT(record(folder.path("a"), fileOf(lc2(), 4, ""), readings)->bytes(), 80'000 * 3 / 2);
}

} // namespace
} // namespace r7::test
