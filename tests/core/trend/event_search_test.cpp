#include "core/trend/event_list.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"
#include "tests/core/trend/signals.h"

#include <random>

namespace r7::test {
namespace {

TEST_F(Signals, ASpikeOfOneSampleIsFoundAndNoiseAtTheLevelIsOneEvent) {
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 30);
    record(lc2(), "", "ch0", 200'000, [&](int at) {
        const double level = at / 50'000 == 2 ? 8000 + 40 * std::sin(at * 0.314) : 4000;
        return at == 7001 ? 9100 : level + noise(random);
    });

    const std::vector<Episode> found = search("ch0>8000").episodes();
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(std::tuple(found[0].time, found[0].end, found[0].peak),
              std::tuple(7001 * millisecond, 7002 * millisecond, 9100));
    EXPECT_NEAR(toSeconds(found[1].time), 100, 0.03);
    EXPECT_NEAR(toSeconds(found[1].end), 150, 0.03);
    EXPECT_THAT(failure([&] { search("ch2>1"); }).text(), Says("no channel"));
}

/// The summaries, and searching a little at a time, must find what a look at each sample does.
TEST_F(Signals, TheSearchAgreesWithAPlainPass) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        std::mt19937 random(seed);
        std::vector<int> values{0};
        while (values.size() < 40'000) {
            values.push_back(random() % 3000 == 0 ? static_cast<int>(random() % 400) - 200
                                                  : values.back() + static_cast<int>(random() % 3) - 1);
        }
        const int band = static_cast<int>(seed % 3) * 20;

        std::vector<std::tuple<Nanoseconds, Nanoseconds, double>> expected;
        bool isActive = false;
        for (int at = 0; at < std::ssize(values); ++at) {
            if (values[at] > 10 && !std::exchange(isActive, true)) {
                expected.emplace_back(at * millisecond, 0, 0);
            }
            if (values[at] > 10) {
                expected.back() = {std::get<0>(expected.back()), std::min(at + 1, 39'999) * millisecond,
                                   std::max<double>(std::get<2>(expected.back()), values[at])};
            }
            isActive = isActive && values[at] >= 10 - band;
        }

        const Condition condition{{4, "ch0"}, true, 10, false, {}, band};
        EventSearch live(condition);
        record(lc2(), "", "ch0", 0, {});
        while (made_ < 40'000) {
            more(std::min<int>(40'000 - made_, 1 + static_cast<int>(random() % 700)),
                 [&values](int at) { return values[at]; });
            live.advance(*recording_);
        }
        EventSearch afterwards(condition);
        afterwards.advance(*recording_);
        for (const EventSearch* each : {&live, &afterwards}) {
            decltype(expected) found;
            for (const Episode& episode : each->episodes()) {
                found.emplace_back(episode.time, episode.end, episode.peak);
            }
            EXPECT_EQ(found, expected) << seed;
        }
    }
}

TEST_F(Signals, AnOutageEndsAnEventAndANoteStaysWithAReleasedRecording) {
    record(lc2(), "", "ch0", 1000, [](int) { return 9000; });
    const Reading silence{4, {1000 * millisecond}, false};
    recording_->add({&silence, 1});
    made_ = 3000;
    more(1000, [](int) { return 9000; });
    EXPECT_EQ(search("ch0>8000").episodes().size(), 2U);
    EXPECT_EQ(EventList().update(*recording_).at(0).duration, 2001 * millisecond);

    const QString path = folder_.put("old.r7rec", contentOf(sourcePath("tests/samples/format1.r7rec")));
    const auto old = Recording::open(path);
    const std::int64_t samples = old->tracks().at(0)->size();
    old->mark(noteAt(old->origin() + 1, "=changed, the roll"));

    const auto noted = Recording::open(path);
    EXPECT_EQ(std::pair(noted->wasCut(), noted->tracks().at(0)->size()), std::pair(false, samples));
    exportCsv(*noted, folder_.path("a.csv"), {});
    EXPECT_THAT(contentOf(folder_.path("a.csv")),
                testing::AllOf(Says(",utc,note\r\n"), Says("Z,\"'=changed, the roll\"\r\n")));
}

TEST(EventSearch, SaysThatItLeavesOutAPartInAnotherUnit) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(styvs1(), 3, ""), {reading(3, 0, 6, 2, 0)});
    recording->declare({fileOf(styvs1(), 3, "output.range=4..20mA")});
    recording->add(std::array{reading(3, 1, 6, 2, 0)});

    EventSearch search({.trace = {3, "output", Units::Engineering}});
    search.advance(*recording);
    EXPECT_THAT(caveatOf(search), Says("was not searched"));
}

} // namespace
} // namespace r7::test
