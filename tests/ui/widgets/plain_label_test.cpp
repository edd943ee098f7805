#include "tests/ui/window_fixture.h"
#include "ui/connect/connect_dialog.h"
#include "ui/widgets/plain_label.h"

#include <QListWidget>
#include <QToolTip>

namespace r7::test {
namespace {

using testing::Not;

TEST_F(Window, TextThatDoesNotFitSaysSoAndIsWholeInItsTooltip) {
    openCopy("03-dancer-arm");
    const QString name = QString("Dancer arm ").repeated(7) + "of line 2";
    type("name", name);
    auto* title = find<ui::PlainLabel>("live.title");
    EXPECT_TRUE(title->shownText().startsWith("03  Dancer arm") && title->shownText().endsWith("…"));
    QHelpEvent hover(QEvent::ToolTip, {4, 4}, title->mapToGlobal(QPoint(4, 4)));
    QApplication::sendEvent(title, &hover);
    EXPECT_THAT(QToolTip::text(), Says(name));
    QToolTip::hideText();
}

TEST_F(Window, UsersTextStaysText) {
    openCopy("03-dancer-arm");
    type("name", "<b>%1</b>");
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        EXPECT_TRUE(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
    }
    EXPECT_THAT(find<QListWidget>("stations")->item(0)->toolTip(),
                testing::AllOf(Says("&lt;b&gt;%1"), Not(Says("<b>"))));
}

} // namespace
} // namespace r7::test
