// A widget that is nothing but a drawing function.
#pragma once

#include <QPainter>
#include <QWidget>

#include <functional>

namespace r7::ui {

class Drawing : public QWidget {
public:
    using Draw = std::function<void(QPainter& painter, const QRectF& area)>;

    Drawing(const QString& accessibleName, const QSize& minimum, Draw draw) : draw_(std::move(draw)) {
        setAccessibleName(accessibleName);
        setMinimumSize(minimum);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        draw_(painter, rect());
    }

private:
    Draw draw_;
};

inline void drawCentred(QPainter& painter, const QPointF& at, const QString& text) {
    painter.drawText(QRectF(at, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace r7::ui
