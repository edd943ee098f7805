#include "core/platform/open_file.h"

#include <QFileInfo>

#include <io.h>
#include <windows.h>

namespace r7 {

bool claimFile(int handle) {
    // A byte that no file reaches, since Windows keeps readers out of a locked range.
    OVERLAPPED start{};
    start.OffsetHigh = 1U << 30U;
    const auto file = reinterpret_cast<HANDLE>(::_get_osfhandle(handle));
    return ::LockFileEx(file, LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY, 0, 1, 0, &start) != 0 ||
           ::GetLastError() != ERROR_LOCK_VIOLATION;
}

/// Windows lets nobody delete or replace a file that Qt has open.
bool isFileAt(int /*handle*/, const QString& path) {
    return QFileInfo::exists(path);
}

} // namespace r7
