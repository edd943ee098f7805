#include "core/platform/lock_file.h"

namespace r7 {

bool takeLock(QLockFile& lock) {
    lock.setStaleLockTime(0);
    if (lock.tryLock() || lock.error() != QLockFile::LockFailedError) {
        return lock.isLocked();
    }

    // An owner makes the file, has the system hold it, and then signs it. An empty one may be about to be held.
    constexpr int signingTime = 100; // ms
    if (!lock.getLockInfo(nullptr, nullptr, nullptr) && lock.tryLock(signingTime)) {
        return true;
    }

    // The system refuses the removal while the owner lives.
    return lock.removeStaleLockFile() && lock.tryLock();
}

} // namespace r7
