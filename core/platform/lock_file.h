// A lock between programs on this PC, which ends with its owner.
#pragma once

#include <QLockFile>

namespace r7 {

/// Like QLockFile::tryLock(), but a file that no running program holds is no obstacle, whatever it says: a power cut
/// leaves it empty, and a renamed PC's looks like another PC's. Age alone never ends a lock.
bool takeLock(QLockFile& lock);

} // namespace r7
