// Flushing to the disk. NTFS journals its folders, and Windows has no call to flush one.
#include "core/platform/text_file.h"

#include <io.h>
#include <windows.h>

namespace r7 {

QString syncFolder(const QString& /*path*/) {
    return {};
}

QString syncHandle(int handle) {
    const auto file = reinterpret_cast<HANDLE>(::_get_osfhandle(handle));
    return ::FlushFileBuffers(file) != 0 ? QString() : qt_error_string(static_cast<int>(::GetLastError()));
}

} // namespace r7
