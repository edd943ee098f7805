#include "ui/widgets/plain_label.h"

#include "ui/widgets/controls.h"

#include <QHelpEvent>
#include <QStylePainter>
#include <QToolTip>

namespace r7::ui {

PlainLabel::PlainLabel(const QString& text) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

QString PlainLabel::shownText() const {
    if (wordWrap() || sizeHint().width() <= width()) {
        return text();
    }
    return fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width());
}

bool PlainLabel::event(QEvent* event) {
    if (const auto* help = dynamic_cast<QHelpEvent*>(event);
        help != nullptr && event->type() == QEvent::ToolTip && toolTip().isEmpty() && shownText() != text()) {
        QToolTip::showText(help->globalPos(), plainTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

void PlainLabel::paintEvent(QPaintEvent* event) {
    if (const QString shown = shownText(); shown != text()) {
        QStylePainter(this).drawItemText(contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(), shown,
                                         foregroundRole());
    } else {
        QLabel::paintEvent(event);
    }
}

} // namespace r7::ui
