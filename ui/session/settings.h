// Where the window remembers its layout, language and recent files.
#pragma once

#include <QSettings>

namespace r7::ui {

/// Named outright: an organisation name on the application would move the backups' folder as well.
inline QSettings userSettings() {
    return {QSettings::IniFormat, QSettings::UserScope, "r7studio", "r7studio"};
}

} // namespace r7::ui
