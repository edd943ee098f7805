#include "ui/settings/settings.h"

#include "core/platform/text_file.h"

#include <QFileInfo>

namespace r7::ui {
namespace {

QVariantMap& unsavedSettings() {
    static QVariantMap settings;
    return settings;
}

} // namespace

QVariant userSetting(const QString& key, const QVariant& fallback) {
    return unsavedSettings().value(key, userSettings().value(key, fallback));
}

void keepSetting(const QString& key, const QVariant& value) {
    if (userSetting(key) == value) {
        return;
    }

    // QSettings saves through QSaveFile, which on a full disk would leave an empty file. So the room is tried first.
    constexpr qint64 growth = 32 << 10;
    const QFileInfo file(userSettings().fileName());
    const QString probe = file.filePath() + ".room";
    try {
        makeFolder(file.absolutePath());
        writeFile(probe, QByteArray(file.size() + growth, ' '));
        QFile::remove(probe);

        userSettings().setValue(key, value);
        unsavedSettings().remove(key);
    } catch (const Error& error) {
        unsavedSettings()[key] = value;
        qWarning("%s", qUtf8Printable(error.text().str()));
    }
}

QStringList recent(const QString& kind) {
    return userSetting("recent/" + kind).toStringList();
}

void remember(const QString& kind, const QString& entry) {
    QStringList entries = QStringList{entry} + recent(kind);
    entries.removeDuplicates();
    keepSetting("recent/" + kind, entries.mid(0, 6));
}

} // namespace r7::ui
