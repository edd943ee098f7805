#include "core/logbook/timeline.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {
namespace {

LogbookFilePtr entryAfter(const QString& event, const QStringList& after) {
    return entryFile({.station = 4, .event = event, .after = after});
}

TEST(Timeline, AnEntryFollowsExactlyItsAncestorsInWhateverOrderTheFilesCome) {
    for (unsigned seed = 1; seed <= 30; ++seed) {
        std::mt19937 random(seed);
        std::vector<LogbookFilePtr> files;
        std::map<QString, std::set<QString>> ancestors;
        for (int i = 0; i < 40; ++i) {
            LogbookEntry entry{.event = QString::number(i), .time = QString::number(random() % 9)};
            std::set<QString> known;
            for (unsigned parents = random() % 4; parents > 0 && !files.empty(); --parents) {
                entry.after << files[files.size() - 1 - random() % std::min<std::size_t>(files.size(), 6)]->id;
                known.insert(entry.after.back());
                known.merge(std::set(ancestors[entry.after.back()]));
            }
            files.push_back(entryFile(entry));
            ancestors[files.back()->id] = known;
        }

        const Timeline timeline(files);
        std::ranges::shuffle(files, random);
        const Timeline shuffled(files);
        for (std::size_t at = 0; at < files.size(); ++at) {
            const Logged& one = timeline.entries().at(at);
            ASSERT_EQ(one.file, shuffled.entries().at(at).file);
            for (const Logged& other : timeline.entries()) {
                ASSERT_EQ(one.follows(other), ancestors[one.file->id].contains(other.file->id)) << "seed " << seed;
            }
        }
    }
}

TEST(Timeline, OneLostEntryIsAGapAndBreaksNoOrder) {
    Timeline whole;
    for (const QString event : {"first", "second", "third"}) {
        whole.append(entryAfter(event, whole.latest()));
    }

    const Timeline torn({whole.entries()[0].file, whole.entries()[2].file});
    const LogbookGap& gap = torn.gaps().at(whole.entries()[1].file->id);
    EXPECT_TRUE(torn.entries()[1].follows(torn.entries()[0]));
    EXPECT_FALSE(gap.precedes(torn.entries()[0].lineage));
    EXPECT_TRUE(gap.precedes(torn.entries()[1].lineage));
}

TEST(Timeline, ANewEntryFollowsOnesThatAreDamagedOrNewer) {
    const QByteArray future = R"({"format":2})";
    const LogbookFilePtr newer = parseLogbookFile(backupFile(4, future)->id + ".json", future);
    const LogbookFilePtr damaged = parseLogbookFile(entryAfter("check", {})->name(), "{");
    Timeline timeline({newer, damaged});
    timeline.append(entryAfter("next", timeline.latest()));

    EXPECT_EQ(timeline.gaps().at(newer->id).kind, LogbookGap::Kind::Newer);
    EXPECT_EQ(timeline.gaps().at(damaged->id).kind, LogbookGap::Kind::Damaged);
    for (const auto& [id, gap] : timeline.gaps()) {
        EXPECT_TRUE(gap.precedes(timeline.entries().back().lineage));
    }
}

TEST(Timeline, TooManyBranchesAreRefused) {
    Timeline timeline;
    for (int i = 0; i < 3000; ++i) {
        timeline.append(entryAfter(QString::number(i), {}));
    }
    const LogbookFilePtr join = entryAfter("join", timeline.latest());
    timeline.append(join);

    const auto branch = [&] {
        for (int i = 0; i < 1000; ++i) {
            timeline.append(entryAfter(QString::number(i), {join->id}));
        }
    };
    EXPECT_THAT(failure(branch).text(), Says("too many entries"));
}

} // namespace
} // namespace r7::test
