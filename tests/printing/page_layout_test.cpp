// It needs fonts, as the window's tests have them.
#include "core/diagnostics/language.h"
#include "core/report/html.h"
#include "printing/page_layout.h"
#include "printing/report_file.h"
#include "tests/support/support.h"

#include <QAbstractTextDocumentLayout>
#include <QTextBlock>

namespace r7::test {
namespace {

TEST(PageLayout, EndsNoPageWithinARowAndRepeatsTheTitles) {
    std::vector<QStringList> rows{{"Title", "Title"}};
    for (int i = 0; i < 90; ++i) {
        rows.push_back({QString::number(i), QString::number(i) + QString("\nmore").repeated(i % 4)});
    }
    const PageLayout layout(html::element("h3", "Heading") + html::table(rows), {600, 500});
    ASSERT_GT(layout.pages().size(), 3);

    for (const PageLayout::Page& page : layout.pages()) {
        EXPECT_LE(page.titles.height() + page.body.height(), 500);
        EXPECT_EQ(page.titles.height() > 0, page.body.top > 0);
        for (QTextBlock block = layout.document().begin(); block.isValid(); block = block.next()) {
            const QRectF text = layout.document().documentLayout()->blockBoundingRect(block);
            EXPECT_FALSE(!block.text().isEmpty() && text.top() < page.body.bottom && page.body.bottom < text.bottom());
        }
    }
}

TEST(PageLayout, TheExampleTakesFourPagesAfterYearsOfChecks) {
    std::vector<ReportEntry> entries;
    for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList({"*.toml"})) {
        ReportEntry& entry = entries.emplace_back(ReportEntry{loadParameterFile(file.filePath()).file});
        History history;
        for (int year = 0; year < 20; ++year) {
            for (const Channel& channel : channelsOf(entry.file, entry.file.values)) {
                const AccuracyCheck check{.channel = channel.id,
                                          .unit = channel.bestScale().unit,
                                          .tolerance = 1,
                                          .asLeft = year % 2 == 1,
                                          .points = {{0, 0}, {40, 40}, {80, 80}, {40, 40}, {0, 0}}};
                if (QStringList{"input", "ch0", "ch1", "position"}.contains(channel.id)) {
                    entry.checks.push_back(toJournal(check, false));
                    entry.checks.back().time = entry.checks.back().time.addYears(year / 2 - 9);
                }
            }
        }
        history.journal = entry.checks;
        entry.status = statusOf(entry.file, entry.file.values, {}, history);
    }

    const Folder folder;
    for (const QString language : {"ja", "en"}) {
        setLanguage(language);
        saveReport(entries, folder.path("a.pdf"), {"Customer", "Machine", "Engineer", "Site"});
        EXPECT_EQ(contentOf(folder.path("a.pdf")).count("/Type /Page\n"), 4) << language.toStdString();
    }
}

} // namespace
} // namespace r7::test
