// Flushing to the disk. NTFS journals its folders, and Windows has no call to flush one.
#include "core/files/text_file.h"

#include <io.h>

namespace r7 {

void syncFolder(const QString& /*path*/) {}

void syncHandle(int handle) {
    ::_commit(handle);
}

} // namespace r7
