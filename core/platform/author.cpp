#include "core/platform/author.h"

#include <QDir>
#include <QSettings>
#include <QSysInfo>

namespace r7 {

QString authorName() {
    constexpr int longest = 200;
    const QSettings settings(QSettings::IniFormat, QSettings::UserScope, "r7studio", "r7studio");
    for (const QString& name : {qEnvironmentVariable("R7_ENGINEER"), settings.value("engineer").toString()}) {
        if (!name.simplified().isEmpty()) {
            return name.simplified().left(longest);
        }
    }

    QString account = qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME"));
    if (account.isEmpty()) {
        account = QDir::home().dirName();
    }
    return account + '@' + QSysInfo::machineHostName();
}

} // namespace r7
