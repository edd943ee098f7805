// Flushing to the disk. A renamed file is durable only once its folder has been flushed too.
#include "core/files/text_file.h"

#include <QFile>

#include <fcntl.h>
#include <unistd.h>

namespace r7 {

void syncFolder(const QString& path) {
    const int folder = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

void syncHandle(int handle) {
    ::fsync(handle);
}

} // namespace r7
