// Ticks follow a file, not its path.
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
    file_.notes = "a stranger in the same folder";
    EXPECT_FALSE(isTicked(put("a.r7.toml")));
    EXPECT_TRUE(isTicked(folder_.path("b.r7.toml")));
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

    ASSERT_TRUE(QDir().rename(folder_.path("old"), folder_.path("new")));
    EXPECT_FALSE(isTicked(put("old/a.r7.toml")));
    EXPECT_TRUE(isTicked(folder_.path("new/a.r7.toml")));
}

} // namespace
} // namespace r7::test
