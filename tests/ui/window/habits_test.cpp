#include "tests/ui/handover_fixture.h"
#include "tests/ui/window_fixture.h"

#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QWheelEvent>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Handover, ScrollingPassesOverADropDown) {
    window.files().create(pa1j());
    auto* box = find<QComboBox>("position.counter");
    QWidget* page = box;
    while (qobject_cast<QScrollArea*>(page) == nullptr) {
        page = page->parentWidget();
    }

    const QPoint place = box->mapTo(&window, box->rect().center());
    QWheelEvent turn(place, window.mapToGlobal(place), {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&turn); // only then does it pass on to the parent
    qApp->notify(window.windowHandle(), &turn);

    EXPECT_GT(qobject_cast<QScrollArea*>(page)->verticalScrollBar()->value(), 0);
    EXPECT_FALSE(station().undoStack().canUndo());
}

TEST_F(Window, ScrollingNeverChangesTheFieldUnderThePointer) {
    openCopy("03-dancer-arm");
    for (const char* name : {"input.averaging", "input.angle_span"}) {
        QWidget* field = find(name);
        field->setFocus();
        QWheelEvent wheel({5, 5}, field->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(field, &wheel);
    }
    EXPECT_FALSE(station().isUnsaved());
}

} // namespace
} // namespace r7::test
