// The manual, read offline. F1 opens the page that the nearest "manual" property of the focused widget names.
#pragma once

#include <QObject>

class QWidget;

namespace r7::ui {

/// The page in the user's language if there is one, otherwise in English.
void showManual(QWidget* parent, const QString& page);

/// Application-wide habits: F1 also works in dialogs, and the wheel over a drop-down scrolls the page.
class Habits : public QObject {
public:
    explicit Habits(QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& window_;
};

/// The page for what is showing.
QString manualPageOf(const QWidget* widget);

} // namespace r7::ui
