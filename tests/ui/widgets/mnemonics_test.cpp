#include "tests/ui/at_work_fixture.h"
#include "ui/widgets/dialogs.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QTest>

namespace r7::test {
namespace {

TEST_F(AtWork, DialogsHaveMnemonicsThatABareLetterDoesNotPress) {
    openStep(1, 0);
    whenModal([](QWidget* question) {
        const QAbstractButton* zero = qobject_cast<QMessageBox*>(question)->buttons().first();
        EXPECT_EQ(zero->text(), "&Zero adjustment");
        QTest::keyClick(question, Qt::Key_Z);
        EXPECT_TRUE(question->isVisible());
        QTest::keyClick(question, Qt::Key_Escape);
    });
    shows("step.steadiness", "is steady");
    click("do.zero");

    click("tool.language");
    shows("steps", "ゼロ調整");
    click("tool.history");
    EXPECT_EQ(find<QAbstractButton>("history.close")->text(), "閉じる(&C)");
    click("history.close");
}

TEST_F(AtWork, InJapaneseYSavesAndNDiscards) {
    click("tool.language");
    ASSERT_TRUE(eventually([] { return Text::tr("Save").str() == "保存"; }));

    QStringList answers;
    whenModal([&answers](QWidget* question) {
        for (const QAbstractButton* button : qobject_cast<QMessageBox*>(question)->buttons()) {
            answers << button->text();
        }
        QTest::keyClick(question, Qt::Key_Escape);
    });
    ui::ask(&window, "?", {}, {Text::tr("Save"), Text::tr("Discard")});

    EXPECT_THAT(answers, testing::IsSupersetOf({QString("保存(&Y)"), QString("破棄(&N)")}));
}

} // namespace
} // namespace r7::test
