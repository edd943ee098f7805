// A field for a number. It holds what was typed and leaves the reading of it to the core.
#pragma once

#include <QLineEdit>

namespace r7::ui {

class NumberField : public QLineEdit {
    Q_OBJECT

public:
    NumberField(const QString& name, const QString& accessibleName, const QString& text = {});

    void setInvalid(bool invalid);

signals:
    void escaped();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace r7::ui
