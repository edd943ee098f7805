// Which backup is the right one.
#include "core/machine/backup_store.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

class Backups : public testing::Test {
protected:
    static Identity unit(const QString& serial, bool simulated = false) {
        return {4, &lc2(), mgVendorId, lc2().deviceCode, 100, serial, simulated};
    }

    QString save(const QString& serial, const QString& link, int averaging, bool simulated = false) {
        const ParameterFile file{
            .model = &lc2(), .station = 4, .serial = serial, .values = {{"ch0.averaging", averaging}}};
        return store_.saveBackup({.identity = unit(serial, simulated), .link = link}, file);
    }

    static std::int64_t averagingOf(const std::optional<Backup>& backup) {
        return backup ? *numberOf(backup->file.values, "ch0.averaging") : 0;
    }

    Folder folder_;
    BackupStore store_{folder_.path("backups")};
};

TEST_F(Backups, TheLatestIsTheLastSavedWhateverTheClockOrTheUserDid) {
    const QString first = save("A", "m3://one:502", 2);
    const QString folder = QFileInfo(first).path();
    ASSERT_TRUE(QFile::rename(first, folder + "/20990101T000000.000Z.r7.toml"));
    const QString second = save("A", "m3://one:502", 4);
    save("A", "m3://one:502", 8);
    ASSERT_TRUE(QFile::copy(second, folder + "/good one.r7.toml"));
    ASSERT_TRUE(QFile::copy(second, folder + "/20991231T000000.000Z - copy.r7.toml"));

    EXPECT_EQ(averagingOf(store_.latest(unit("A"))), 8);
    EXPECT_EQ(averagingOf(store_.backups().front()), 8);
    EXPECT_EQ(store_.backups().size(), 5U);
}

TEST_F(Backups, APredecessorIsCertainOnlyIfNoOtherUnitCanBeMeant) {
    save("SIM", "m3://one:502", 2, true);
    EXPECT_TRUE(store_.predecessors(unit("NEW"), "m3://one:502").candidates.empty());

    save("B", "m3://two:502", 4);
    EXPECT_EQ(averagingOf(store_.predecessors(unit("NEW"), "m3://one:502").certain), 0);

    save("A", "m3://one:502", 8);
    EXPECT_EQ(averagingOf(store_.predecessors(unit("NEW"), "m3://one:502").certain), 8);
    EXPECT_EQ(averagingOf(store_.predecessors(unit("NEW"), "jack:COM3").certain), 0);

    save("C", "jack:COM3", 32); // a laptop's port is no machine's
    EXPECT_EQ(averagingOf(store_.predecessors(unit("NEW"), "m3://one:502").certain), 0);
    EXPECT_EQ(store_.predecessors(unit("NEW"), "m3://one:502").candidates.size(), 3U);
}

TEST_F(Backups, ALineThatACrashCutDoesNotSwallowTheNext) {
    folder_.put("backups/LC2-A/journal.jsonl", R"({"format":1,"eve)");
    EXPECT_TRUE(store_.note(unit("A"), {QDateTime::currentDateTimeUtc(), "ch0.zero"}).isEmpty());
    EXPECT_EQ(store_.journal(unit("A")).at(0).event, "ch0.zero");
}

} // namespace
} // namespace r7::test
