// Damage of every kind, at every sort of place, in both formats.
#include "core/trend/event_list.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"
#include "tests/support/recording_format1.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

constexpr Nanoseconds recordedCycle = 125'000;

/// An LC2 at 8 kHz with an outage, and a STYVS1 at 100 Hz.
class DamagedRecording : public testing::TestWithParam<RecordingFormat> {
protected:
    DamagedRecording() {
        auto recording = Recording::create(folder_.path("whole"), recordingStart, oneSecond, false);
        recording->declare({fileOf(styvs1(), 3, "")});
        recording->declare({fileOf(lc2(), 4, "")});
        std::mt19937 random(3);
        for (int i = 0; i < 40'000; ++i) {
            const Nanoseconds time = oneSecond + i * recordedCycle;
            Reading fast = reading(4, time, 6, 4, 0x01010101 | random());
            fast.current = i < 20'000 || i >= 22'000;
            recording->add({&fast, 1});
            if (i % 80 == 0) {
                recording->add(std::array{reading(3, time, 4, 2, 257 + i / 80)});
            }
        }
        recording->finish();

        bytes_ = isPlain() ? asFormat1(*recording) : contentOf(folder_.path("whole"));
        truth_ = {{3, samplesOf(*recording, 3)}, {4, samplesOf(*recording, 4)}};
    }

    static bool isPlain() { return GetParam() == RecordingFormat::Plain; }
    static qsizetype anyOf(qsizetype from, qsizetype to) { return *rc::gen::resize(100, rc::gen::inRange(from, to)); }
    std::unique_ptr<Recording> opened(const QByteArray& bytes) const {
        return Recording::open(folder_.put("a", bytes));
    }
    QByteArray filled(qsizetype at, char with) const {
        return QByteArray(bytes_).replace(at, 512, QByteArray(512, with)).first(bytes_.size());
    }

    /// Each sample is a true one, and each missing one lies in a damaged gap. Returns how many are missing.
    std::int64_t lostIn(const Recording& recording, int station) const {
        const std::vector<Sample>& truth = truth_.at(station);
        const std::vector<Sample> found = samplesOf(recording, station);
        const std::vector<Event> gaps = eventsOfKind(recording, Event::Kind::Damaged);
        auto next = found.begin();
        bool areAllInGaps = true;
        for (const Sample& sample : truth) {
            if (next != found.end() && *next == sample) {
                ++next;
                continue;
            }
            areAllInGaps = areAllInGaps && std::ranges::any_of(gaps, [&](const Event& gap) {
                               return gap.station == station && gap.time <= sample.time &&
                                      (sample.time <= gap.end || gap.end == recording.end());
                           });
        }
        RC_ASSERT(next == found.end());
        RC_ASSERT(areAllInGaps);

        // What is drawn, measured and searched is made of just those samples.
        const Track& track = *recording.stations().at(station);
        const Summary all = track.summary(0, INT64_MAX);
        const Summary expected = summarize(found, track.channels());
        RC_ASSERT(all.count == expected.count && all.last == expected.last && all.extents == expected.extents);
        const auto middle = static_cast<std::int64_t>(found.size() * 2 / 3);
        RC_ASSERT(track.indexAt(found[middle].time) == middle);
        RC_ASSERT(track.summary(found[middle].time, INT64_MAX).count == all.count - middle);
        return std::ssize(truth) - std::ssize(found);
    }

    Folder folder_;
    QByteArray bytes_;
    std::map<int, std::vector<Sample>> truth_;
};

TEST_P(DamagedRecording, IsWholeToBeginWith) {
    const auto recording = opened(bytes_);

    EXPECT_TRUE(recording->isClosed());
    EXPECT_TRUE(recording->damageNotice().isEmpty());
    EXPECT_TRUE(samplesOf(*recording, 3) == truth_[3] && samplesOf(*recording, 4) == truth_[4]);
    ASSERT_EQ(recording->events().size(), 1U);
    EXPECT_EQ(recording->events()[0].end, oneSecond + 22'000 * recordedCycle);
}

TEST_P(DamagedRecording, ABadSectorCostsOnlyTheChunksInIt) {
    EXPECT_TRUE(rc::check([this](bool isErased, bool isAtHead) {
        qsizetype at = anyOf(isPlain() ? 3000 : 0, bytes_.size() - 1);
        if (isAtHead) {
            at = std::max<qsizetype>(isPlain() ? 3000 : 0, bytes_.indexOf("R7C", at) - anyOf(-16, 512));
        }
        const QByteArray damaged = filled(at, isErased ? '\xFF' : '\0');
        const auto recording = opened(damaged);

        const std::int64_t lost = lostIn(*recording, 4);
        RC_ASSERT(lost <= (isPlain() ? 3300 : 2048));
        RC_ASSERT(lostIn(*recording, 3) <= 80);
        RC_ASSERT(recording->isDamaged() || damaged == bytes_ || (isPlain() && lost == 0));
        RC_ASSERT(!recording->damageNotice().english().contains("crash"));
        RC_ASSERT(isPlain() || eventsOfKind(*recording, Event::Kind::Outage).size() == 1);
    }));
}

TEST_P(DamagedRecording, ACutLosesOnlyWhatFollows) {
    EXPECT_TRUE(rc::check([this](bool isZeroed) {
        const qsizetype cut = anyOf(20'000, bytes_.size());
        const auto recording = opened(bytes_.first(cut) + QByteArray(isZeroed ? 4096 : 0, '\0'));
        const std::vector<Sample> found = samplesOf(*recording, 4);

        RC_ASSERT(std::equal(found.begin(), found.end(), truth_[4].begin()));
        RC_ASSERT(std::ssize(found) >= cut * std::ssize(truth_[4]) / bytes_.size() - 2500);
        RC_ASSERT(isZeroed || !recording->isDamaged());
        RC_ASSERT(recording->wasCut() || bytes_.sliced(cut).startsWith("R7C"));
    }));
}

TEST_P(DamagedRecording, AFlippedBitMakesNoFalseTime) {
    EXPECT_TRUE(rc::check([this](bool isLast) {
        qsizetype bit = anyOf(0, 8 * bytes_.size());
        if (isPlain()) { // which can tell only a time that is out of order
            const Sample& sample = isLast ? truth_[4].back() : truth_[4].at(anyOf(1, std::ssize(truth_[4])));
            bit = 8 * bytes_.indexOf(QByteArrayView(reinterpret_cast<const char*>(&sample), 20)) + anyOf(32, 64);
        }
        QByteArray damaged = bytes_;
        damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
        const auto recording = opened(damaged);

        RC_ASSERT(recording->isDamaged() && recording->end() <= truth_[4].back().time);
        RC_ASSERT(lostIn(*recording, 3) + lostIn(*recording, 4) <= (isPlain() ? 3 : 1024));
    }));
}

TEST_P(DamagedRecording, TheGapIsListedAndExportedAsDamaged) {
    const auto recording = opened(filled(bytes_.size() / 4, '\0'));
    const Event gap = eventsOfKind(*recording, Event::Kind::Damaged).at(0);
    exportCsv(*recording, folder_.path("a.csv"), {.stations = {4}});

    const QRegularExpression emptyRow(R"(\n[\d.]+,+2026[^,]+,"damaged: station 04, [\d.]+ to [\d.]+ s"\r)");
    EXPECT_TRUE(QString(contentOf(folder_.path("a.csv"))).contains(emptyRow));
    EXPECT_EQ(std::ranges::count(EventList().update(*recording), "damaged", &ListedEvent::kind), 1);
    EXPECT_FALSE(valueAt(*recording, {4, "ch0"}, gap.time + 1));
    EXPECT_THAT(recording->damageNotice(), Says("may be missing: 1."));
}

TEST_P(DamagedRecording, TakesANote) {
    opened(filled(bytes_.size() / 4, '\0'))->mark(noteAt(2 * oneSecond, "bad stick"));

    const std::vector<Event> notes = eventsOfKind(*Recording::open(folder_.path("a")), Event::Kind::Note);
    ASSERT_EQ(notes.size(), 1U);
    EXPECT_EQ(notes[0].detail, "bad stick");
}

TEST_P(DamagedRecording, ALostDescriptionGivesNoStationAnothersSamples) {
    const qsizetype firstTrack = bytes_.indexOf("R7C", 13);
    const auto recording = opened(QByteArray(bytes_).replace(firstTrack, 40, QByteArray(40, '\0')));

    EXPECT_TRUE(samplesOf(*recording, 4) == truth_[4]);
    EXPECT_TRUE(samplesOf(*recording, 3) == (isPlain() ? std::vector<Sample>() : truth_[3]));
    EXPECT_THAT(recording->damageNotice(), Says(isPlain() ? "description" : "all its samples were read"));
}

INSTANTIATE_TEST_SUITE_P(Formats, DamagedRecording, testing::Values(RecordingFormat::Plain, RecordingFormat::Packed),
                         [](const auto& info) { return std::to_string(qToUnderlying(info.param)); });

} // namespace
} // namespace r7::test
