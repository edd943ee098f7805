// F1, the manual's contents and its search.
#include "core/diagnostics/language.h"
#include "tests/ui/driver.h"
#include "ui/window/manual_index.h"

#include <QTextBlock>
#include <QTextBrowser>
#include <QTreeWidget>

namespace r7::test {
namespace {

class Manual : public testing::Test, protected Driver {
protected:
    void TearDown() override { setLanguage("en"); }

    QString headingShown() { return find<QTextBrowser>("manual.text")->textCursor().block().text(); }
};

TEST_F(Manual, OpensAtWhatIsOnScreenInTheWindowsLanguage) {
    click("tool.language");
    connectTo("sim:?still");
    openTab(4);
    press(Qt::Key_F1);
    EXPECT_EQ(find<QTextBrowser>("manual.text")->source(), QUrl("qrc:/docs/window.ja.md"));
    EXPECT_EQ(headingShown(), "異常");
    const QList<QTreeWidgetItem*> marked = find<QTreeWidget>("manual.contents")->selectedItems();
    ASSERT_EQ(marked.size(), 1);
    EXPECT_EQ(marked.front()->text(0), "画面の見方");
}

TEST_F(Manual, OpensAtADialogsOwnPage) {
    click("start.connect");
    QTest::keyClick(find("connect.kind"), Qt::Key_F1);
    EXPECT_EQ(headingShown(), "Connections");
}

TEST_F(Manual, ASearchLeadsToTheSection) {
    press(Qt::Key_F1);
    shows("manual.contents", "Troubleshooting");
    type("manual.search", "FAILED replace");
    EXPECT_EQ(headingShown(), "Replace a failed module");
    type("manual.search", "zzzz");
    shows("manual.contents", "Nothing found");
}

TEST_F(Manual, ListsTheSamePagesInBothLanguages) {
    const std::vector<ui::ManualEntry> english = ui::manualContents();
    setLanguage("ja");
    const std::vector<ui::ManualEntry> japanese = ui::manualContents();
    ASSERT_GT(english.size(), 25);
    ASSERT_EQ(japanese.size(), english.size());
    for (std::size_t at = 0; at < english.size(); ++at) {
        EXPECT_EQ(QString(japanese[at].path).remove(".ja"), english[at].path);
    }
    EXPECT_EQ(ui::searchManual("ｕｓｂｐｃａｐ").front().path, "/docs/capturing.ja.md");
}

} // namespace
} // namespace r7::test
