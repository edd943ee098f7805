// Ticks belong to a station of a machine's folder.
#include "core/machine/folder.h"
#include "core/machine/record.h"
#include "tests/support/support.h"

#include <QCryptographicHash>

namespace r7::test {
namespace {

class Ticks : public testing::Test {
protected:
    QString put(const QString& name) const { return folder_.put(name, renderParameterFile(file_).toUtf8()); }
    void tick(const QString& path) const { record_.tick({file_, path}, {"position.count_mode"}, true); }
    bool isTicked(const QString& path) const { return !record_.historyOf({file_, path}).proofs.empty(); }

    Folder folder_;
    Record record_{BackupStore(folder_.path("data"))};
    ParameterFile file_ = fileOf(pa1j(), 5, "position.count_mode=2");
};

TEST_F(Ticks, AMovedFileKeepsThemAndNeitherACopyNorANewFileHasAny) {
    for (const QString serial : {"", "AB123456"}) {
        file_.serial = serial;
        tick(put("old" + serial + "/a.r7.toml"));
        ASSERT_TRUE(QDir().rename(folder_.path("old" + serial), folder_.path("new" + serial)));

        EXPECT_FALSE(isTicked(put("old" + serial + "/a.r7.toml")));
        EXPECT_FALSE(isTicked(put("next" + serial + "/a.r7.toml")));
        EXPECT_TRUE(isTicked(folder_.path("new" + serial + "/a.r7.toml")));
    }
}

TEST_F(Ticks, AnEditKeepsThemHoweverItIsSaved) {
    const QString path = put("a.r7.toml");
    tick(path);
    file_.notes = "by an editor that replaces the file";
    EXPECT_TRUE(isTicked(put("a.r7.toml")));

    file_.name = "Renamed";
    record_.saveFile(path, renderParameterFile(file_));
    ASSERT_TRUE(QFile::rename(path, folder_.path("b.r7.toml")));
    EXPECT_TRUE(isTicked(folder_.path("b.r7.toml")));

    // As by vim, git stash or a restore: the same bytes in another file.
    ASSERT_TRUE(QFile::remove(folder_.path("b.r7.toml")));
    EXPECT_TRUE(isTicked(put("b.r7.toml")));
}

TEST_F(Ticks, LooseFilesThatShareAStationEachHaveTheirOwn) {
    const QString first = put("a.r7.toml");
    tick(first);
    const QString second = put("b.r7.toml");
    EXPECT_FALSE(isTicked(second));

    record_.tick({file_, second}, {"position.count_mode"}, false);
    EXPECT_TRUE(isTicked(first));
    tick(first);
    ASSERT_TRUE(QFile::remove(first));
    EXPECT_FALSE(isTicked(second));
}

TEST_F(Ticks, AskingWritesNothing) {
    tick(put("old/a.r7.toml"));
    copyOver(folder_.path("old"), folder_.path("copy"));
    const auto before = filesBelow(folder_.path());

    Identity other = unitOf(file_);
    other.serial = "OTHER";
    for (const QString name : {"old", "copy"}) {
        const Subject subject{file_, folder_.path(name + "/a.r7.toml"), other};
        record_.historyOf(subject);
        record_.journalFor(subject);
        record_.unitFor(subject);
    }
    EXPECT_EQ(filesBelow(folder_.path()), before);
}

TEST_F(Ticks, TheyDoNotGoToAnotherStationOrToAFileMadeAnew) {
    const QString path = put("a.r7.toml");
    tick(path);
    record_.saveFile(path, renderParameterFile(file_) + '\n', Record::Saving::NewFile);
    EXPECT_FALSE(isTicked(path));

    tick(path);
    file_.station = 6;
    record_.saveFile(path, renderParameterFile(file_));
    EXPECT_FALSE(isTicked(path));
}

TEST_F(Ticks, ThoseOfFormat1AreKeptAndThenFollowTheFile) {
    const QString path = put("old/a.r7.toml");
    const QByteArray name = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256).toHex().left(24);
    folder_.put("data/files/" + name + ".json", contentOf(sourcePath("tests/samples/format1.ticks.json")));
    EXPECT_TRUE(isTicked(path));
    visitFolder(BackupStore(folder_.path("data")), path);

    ASSERT_TRUE(QDir().rename(folder_.path("old"), folder_.path("new")));
    EXPECT_FALSE(isTicked(put("old/a.r7.toml")));
    EXPECT_TRUE(isTicked(folder_.path("new/a.r7.toml")));
}

TEST(Record, WithoutASerialNumberEachFileHasItsOwnJournal) {
    const Folder folder;
    const Record record{BackupStore(folder.path("data"))};
    const ParameterFile file{.model = &lc2(), .station = 4};
    const Subject winder{file, folder.put("winder.r7.toml", ""), unitOf(file)};
    const Subject mixer{file, folder.put("mixer.r7.toml", ""), unitOf(file)};
    ASSERT_TRUE(record.note(winder, {QDateTime::currentDateTimeUtc(), "ch0.zero"}).isEmpty());

    EXPECT_TRUE(record.journalFor(mixer).empty());
    ASSERT_EQ(record.journalFor({file, winder.path}).size(), 1);
    EXPECT_FALSE(record.journalFor(winder).front().isUnsure);
}

TEST(Record, AReleasedRecordOpensWhole) {
    const Record record{BackupStore(sourcePath("tests/samples/record-format1"))};
    const Proofs proofs = record.proofsFor({{.model = &lc2(), .serial = "SIM00004"}});
    EXPECT_EQ(proofs.at("ch0.averaging").value, Value(16));
    EXPECT_EQ(proofs.at("ch0.averaging").link, "sim:");
    EXPECT_TRUE(proofs.at("ch0.gain").byHand);
}

} // namespace
} // namespace r7::test
