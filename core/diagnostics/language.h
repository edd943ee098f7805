// Chooses the language of every Text.
#pragma once

#include <QString>

namespace r7 {

/// "ja" if the system prefers Japanese, otherwise "en".
QString systemLanguage();
QString currentLanguage();
/// Switches to "en" or "ja", Qt's own dialogs included.
void setLanguage(const QString& language);

} // namespace r7
