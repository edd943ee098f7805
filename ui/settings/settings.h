// Where the window remembers its layout, language and recent files.
#pragma once

#include <QSettings>

namespace r7::ui {

/// Named outright: an organisation name on the application would move the backups' folder as well.
inline QSettings userSettings() {
    return {QSettings::IniFormat, QSettings::UserScope, "r7studio", "r7studio"};
}

QVariant userSetting(const QString& key, const QVariant& fallback = {});
/// If the settings cannot be saved whole, the old ones stay on the disk and this one lasts until the program ends.
void keepSetting(const QString& key, const QVariant& value);

/// Newest first. `kind` is "files" or "links".
QStringList recent(const QString& kind);
void remember(const QString& kind, const QString& entry);

} // namespace r7::ui
