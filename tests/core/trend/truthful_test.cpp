// What the trend must not claim.
#include "core/explain/explain.h"
#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

Reading readingAt(int station, double seconds, int offset, std::int64_t value) {
    Reading reading{station, {std::llround(seconds * oneSecond)}};
    putField(reading.sample.payload, offset, 2, value);
    return reading;
}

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

TEST(Trend, AnExportKeepsVoltsAndMilliamperesApartAndNamesAnAssumedScale) {
    const Folder folder;
    const auto recording = Recording::create(folder.path("a.r7rec"), QDateTime::fromSecsSinceEpoch(0), 0);
    double time = 0;
    for (const char* range : {"output.range=0..10V", "output.range=4..20mA"}) {
        recording->declare(trackInfo({.identity = {3, &styvs1()}}, styvs1(), {}, valuesOf(styvs1(), range)));
        const Reading reading = readingAt(3, ++time, 6, 5000);
        recording->add({&reading, 1});
    }

    const ExportOptions options{.units = Units::Engineering};
    exportCsv(*recording, folder.path("a.csv"), options);
    EXPECT_THAT(
        QString(contentOf(folder.path("a.csv"))),
        testing::AllOf(Says("output (V),status,output (mA)"), Says("1.000000,0,5,0,,0"), Says("2.000000,0,,0,12,0")));
    EXPECT_THAT(exportCaveat(*recording, options), Says("could not read the scaling"));
}

/// Gives one reading a poll, at the time that the test sets.
class ScriptedLink : public Link {
public:
    class Unit : public Device {
        const DeviceInfo& info() const override { return info_; }
        Identity identify() override { return {}; }
        Payload latest() override { return {}; }
        DeviceInfo info_;
    };

    std::vector<int> stations() override { return {3}; }
    std::unique_ptr<Device> open(int /*station*/) override {
        ++opened;
        return std::make_unique<Unit>();
    }
    void poll(const std::vector<int>& /*stations*/, std::vector<Reading>& out) override { out.push_back({3, {now}}); }

    Nanoseconds now = 0;
    int opened = 0;
};

TEST(Trend, AnHourOfSleepIsAGapAfterWhichTheUnitIsChecked) {
    ScriptedLink link;
    Poller poller(link, std::chrono::milliseconds(10));
    poller.watch({{.station = 3}});

    std::vector<Reading> readings;
    for (const Nanoseconds time : {oneSecond, 2 * oneSecond, 3602 * oneSecond}) {
        link.now = time;
        poller.poll(readings);
    }
    EXPECT_THAT(readings, testing::ElementsAre(
                              testing::Field(&Reading::current, true), testing::Field(&Reading::current, true),
                              testing::Field(&Reading::current, false), testing::Field(&Reading::current, true)));
    EXPECT_EQ(link.opened, 1);
}

TEST(Decode, TakesTheAnswerToAMemoryReadOfOneItem) {
    const m3::Explanation answer = m3::explain(m3::parseHex("03 42 00 00 01 13 00 01 21 00 00 00"));
    ASSERT_TRUE(answer.understood);
    EXPECT_EQ(answer.fields.back().meaning.str(), "00000021H");
    EXPECT_THAT(m3::explain(m3::parseHex("03 42 00 00 01 13 00 01 00 00 00 04")).fields.back().meaning, Says("0004H"));
}

} // namespace
} // namespace r7::test
