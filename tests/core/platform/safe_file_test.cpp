#include "core/platform/text_file.h"
#include "tests/support/support.h"

#include <QDir>

namespace r7::test {
namespace {

TEST(Windows, AFileThatAnotherProgramHoldsIsSavedOrLeftWhole) {
    const Folder folder;
    QFile held(folder.put("a.csv", "old"));
    ASSERT_TRUE(held.open(QIODevice::ReadOnly)); // on Windows, as Excel does: without leave to delete
    try {
        writeFile(held.fileName(), "new");
        EXPECT_EQ(contentOf(held.fileName()), "new");
    } catch (const Error& error) {
        EXPECT_THAT(error.text(), Says("another program"));
        EXPECT_EQ(contentOf(held.fileName()), "old");
    }
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"a.csv"});
}

} // namespace
} // namespace r7::test
