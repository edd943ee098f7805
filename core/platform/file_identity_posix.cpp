#include "core/platform/file_identity.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>

#include <sys/stat.h>

namespace r7 {

QString fileIdentity(const QString& path) {
    struct stat status{};
    if (::stat(QFile::encodeName(path).constData(), &status) != 0) {
        return {};
    }

    // Inode numbers are used again, and device numbers change from boot to boot, so the time of birth goes first.
    const QDateTime born = QFileInfo(path).birthTime();
    const qint64 origin = born.isValid() ? born.toMSecsSinceEpoch() : static_cast<qint64>(status.st_dev);
    return QString::number(origin) + '-' + QString::number(status.st_ino);
}

} // namespace r7
