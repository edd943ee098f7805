#include "core/platform/open_file.h"

#include <QFile>

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>

namespace r7 {

bool claimFile(int handle) {
    // A byte that no file reaches, since a Windows share would keep readers out of a locked range.
    struct flock range{};
    range.l_type = F_WRLCK;
    range.l_whence = SEEK_SET;
    range.l_start = off_t{1} << 62;
    range.l_len = 1;
    return ::fcntl(handle, F_OFD_SETLK, &range) == 0 || (errno != EAGAIN && errno != EACCES);
}

bool isFileAt(int handle, const QString& path) {
    struct stat own{};
    struct stat named{};
    return ::fstat(handle, &own) == 0 && ::stat(QFile::encodeName(path).constData(), &named) == 0 &&
           own.st_dev == named.st_dev && own.st_ino == named.st_ino;
}

} // namespace r7
