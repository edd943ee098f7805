// A label that never hides part of its text unnoticed.
#pragma once

#include <QLabel>

namespace r7::ui {

/// A line that does not fit ends in an ellipsis, since a number cut short would read as another number.
/// The tooltip then has all of it.
class PlainLabel : public QLabel {
    Q_OBJECT

public:
    explicit PlainLabel(const QString& text);
    QString shownText() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace r7::ui
