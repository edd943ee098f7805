#include "tests/ui/at_work_fixture.h"

#include <QAction>

namespace r7::test {
namespace {

TEST_F(AtWork, NoShortcutIsAnEditingKey) {
    // Those of X11, GTK and Windows fields, tables and lists, and the input methods' own.
    QList<QKeySequence> editing;
    for (const char* keys : {"Ctrl+A", "Ctrl+B", "Ctrl+C", "Ctrl+D", "Ctrl+E", "Ctrl+H", "Ctrl+K", "Ctrl+U", "Ctrl+V",
                             "Ctrl+X", "Ctrl+Shift+U", "Ctrl+Space", "F2", "F4"}) {
        editing << QKeySequence(keys);
    }
    for (int key = QKeySequence::MoveToNextChar; key <= QKeySequence::DeleteEndOfLine; ++key) {
        editing << QKeySequence::keyBindings(static_cast<QKeySequence::StandardKey>(key));
    }

    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(editing.contains(keys)) << action->objectName().toStdString();
        }
    }
    type("input.angle_span", "100");
    press(Qt::Key_F9);
    find("calc.list");
    EXPECT_EQ(textOf("input.angle_span"), "100.00");
}

} // namespace
} // namespace r7::test
