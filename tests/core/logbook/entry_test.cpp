#include "core/logbook/entry.h"
#include "tests/support/support.h"

#include <QJsonDocument>

#include <rapidcheck/gtest.h>

namespace r7::test {
namespace {

// The hash is that of sha256sum.
const QByteArray markBytes = R"({"after":[],"event":"mark","facts":{},"format":1,"station":4})";
const QString markId = "04-59e1237f22e39186bc138122854b3a29";

LogbookFile::Kind kindOf(const QString& name, const QByteArray& bytes) {
    return parseLogbookFile(name, bytes)->kind;
}

TEST(Entry, IsNamedAfterItsStationAndContent) {
    const LogbookFilePtr file = entryFile({.station = 4, .event = "mark"});
    EXPECT_EQ(file->name(), markId + ".json");
    EXPECT_EQ(file->bytes, markBytes + '\n');
}

TEST(Entry, SurvivesWhatGitEditorsAndSyncServicesDo) {
    const QByteArray indented = QJsonDocument::fromJson(markBytes).toJson();
    for (const QByteArray& bytes : QByteArrayList{markBytes + "\r\n", "\xEF\xBB\xBF" + markBytes, indented}) {
        EXPECT_EQ(kindOf(markId + ".json", bytes), LogbookFile::Kind::Entry);
    }
    for (const QString& name :
         QStringList{markId.toUpper() + ".JSON", markId + " (conflicted copy).json", "Copy.json"}) {
        EXPECT_EQ(parseLogbookFile(name, markBytes)->id, markId);
    }
    EXPECT_EQ(parseLogbookFile("notes.txt", markBytes), nullptr);
}

TEST(Entry, AnyOtherChangeIsDamage) {
    for (const QByteArray& bytes : QByteArrayList{{},
                                                  markBytes.chopped(1),
                                                  QByteArray(markBytes).replace("mark", "left"),
                                                  markBytes + QByteArray(entrySizeLimit, ' '),
                                                  QByteArray(100'000, '[')}) {
        EXPECT_EQ(kindOf(markId + ".json", bytes), LogbookFile::Kind::Damaged);
    }
}

TEST(Entry, NothingInItBecomesAPath) {
    for (const LogbookEntry& entry :
         {LogbookEntry{.machine = "../../x", .event = "mark"}, LogbookEntry{.file = "../x", .event = "mark"},
          LogbookEntry{.event = "mark", .after = {"../x"}}}) {
        const LogbookFilePtr file = entryFile(entry);
        EXPECT_EQ(kindOf(file->name(), file->bytes), LogbookFile::Kind::Damaged);
    }
}

TEST(Entry, OneTooLargeToReadAgainIsNotWritten) {
    EXPECT_THAT(failure([] { entryFile({.event = "mark", .by = QString(entrySizeLimit, 'x')}); }).text(),
                Says("256 KiB"));
}

RC_GTEST_PROP(Entry, AnyTextReadsBack, (const std::string& text, std::uint8_t station)) {
    const QString words = QString::fromLatin1(text.data(), std::ssize(text)) + "張力\r\n";
    const LogbookFilePtr file =
        entryFile({.station = station, .event = "mark", .facts = {{"detail", words}}, .by = words});
    const LogbookFilePtr read = parseLogbookFile(file->name(), file->bytes);
    RC_ASSERT(read->id == file->id && read->entry.by == words && read->entry.facts == file->entry.facts);
}

} // namespace
} // namespace r7::test
