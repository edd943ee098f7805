// Flushing to the disk. A renamed file is durable only once its folder has been flushed too.
#include "core/platform/text_file.h"

#include <QFile>

#include <cerrno>
#include <fcntl.h>
#include <unistd.h>

namespace r7 {

QString syncFolder(const QString& path) {
    const int folder = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0) {
        return errno == EACCES ? QString() : qt_error_string(errno); // a drop box may be written but not read
    }

    QString reason = syncHandle(folder);
    ::close(folder);
    return reason;
}

QString syncHandle(int handle) {
    while (::fsync(handle) != 0) {
        if (errno == EINVAL || errno == ENOTSUP) {
            break; // this kind of file has nothing to flush
        }
        if (errno != EINTR) {
            return qt_error_string(errno);
        }
    }
    return {};
}

} // namespace r7
