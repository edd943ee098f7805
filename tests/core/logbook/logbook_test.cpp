#include "core/logbook/logbook.h"
#include "core/platform/text_file.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

class TwoCopies : public testing::Test {
protected:
    TwoCopies() { makeFolder(folder_.path("stick")); }

    /// As a program that has just started.
    Logbook open() const {
        Logbook logbook(Logbook::Scope::Machine, std::make_shared<LogbookCopy>(own_),
                        std::make_shared<LogbookCopy>(shared_));
        logbook.refresh(Listing::Always);
        return logbook;
    }

    static LogbookFilePtr add(Logbook& logbook, const QString& event) {
        LogbookFilePtr file = entryFile({.station = 4, .event = event, .after = logbook.at(4).latest()});
        logbook.add(file);
        return file;
    }

    Folder folder_;
    QString own_ = folder_.path("pc/machine");
    QString shared_ = folder_.path("stick/r7-logbook");
};

TEST_F(TwoCopies, APulledStickLosesNothingAndIsNotMadeAnew) {
    Logbook logbook = open();
    add(logbook, "first");
    ASSERT_TRUE(QDir().rename(folder_.path("stick"), folder_.path("pulled")));
    add(logbook, "second");
    EXPECT_THAT(logbook.backlog(), Says("stick yet: 1."));
    EXPECT_FALSE(QFileInfo::exists(folder_.path("stick")));

    ASSERT_TRUE(QDir().rename(folder_.path("pulled"), folder_.path("stick")));
    logbook.refresh(Listing::IfChanged);
    logbook.synchronize();
    EXPECT_TRUE(logbook.backlog().isEmpty());
    EXPECT_EQ(filesBelow(shared_), filesBelow(own_));
    EXPECT_EQ(filesBelow(shared_).size(), 2U);
}

TEST_F(TwoCopies, ThisPcMendsAFileThatWasCutInTheFolder) {
    Logbook logbook = open();
    const LogbookFilePtr file = add(logbook, "check");
    writeFile(shared_ + '/' + file->name(), file->bytes.chopped(20));

    logbook = open();
    EXPECT_TRUE(logbook.at(4).gaps().empty());
    logbook.synchronize();
    EXPECT_EQ(contentOf(shared_ + '/' + file->name()), file->bytes);
}

TEST_F(TwoCopies, DeletingADamagedFileDoesNotHideIt) {
    const LogbookFilePtr file = entryFile({.station = 4, .event = "check"});
    const QString path = folder_.put("stick/r7-logbook/" + file->name(), file->bytes.chopped(20));
    open().synchronize();
    ASSERT_TRUE(QFile::remove(path));
    EXPECT_EQ(open().at(4).gaps().size(), 1U);

    writeFile(path, file->bytes);
    open().synchronize();
    EXPECT_EQ(contentOf(own_ + '/' + file->name()), file->bytes);
}

TEST_F(TwoCopies, AFileIsReadOnlyOnce) {
    Logbook logbook = open();
    add(logbook, "first");
    logbook = open();
    const LogbookFilePtr read = logbook.at(4).entries().at(0).file;

    Logbook other = open();
    add(other, "second");
    logbook.refresh(Listing::Always);
    EXPECT_EQ(logbook.at(4).entries().size(), 2U);
    EXPECT_EQ(logbook.at(4).entries().at(0).file, read);
}

TEST_F(TwoCopies, ASketchChangesNeitherTheDiskNorItsOriginal) {
    Logbook logbook = open();
    add(logbook, "first");
    Logbook sketch = logbook.sketch();
    add(sketch, "second");

    EXPECT_EQ(sketch.at(4).entries().size(), 2U);
    EXPECT_EQ(logbook.at(4).entries().size(), 1U);
    EXPECT_EQ(filesBelow(folder_.path()).size(), 2U);
}

} // namespace
} // namespace r7::test
