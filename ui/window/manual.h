// The manual, read offline. F1 opens the page that the nearest "manual" property of the focused widget names.
#pragma once

#include "ui/window/habits.h"

#include <QString>

namespace r7::ui {

/// The page in the user's language if there is one, otherwise in English.
void showManual(QWidget* parent, const QString& page);

/// The page for what is showing.
QString manualPageOf(const QWidget* widget);

} // namespace r7::ui
