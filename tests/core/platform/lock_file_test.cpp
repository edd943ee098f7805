#include "core/machine/backup_store.h"
#include "core/platform/lock_file.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(LockFile, OneThatNobodyHoldsIsTakenWhateverItSays) {
    const Folder folder;
    const BackupStore store(folder.path("backups"));
    const Identity unit = unitOf({.model = &lc2(), .station = 4, .serial = "A"});
    for (const QByteArray left :
         {"", "\x01\x02", "4242\nr7ctl\nformer-name\n", "4242\nr7ctl\nformer-name\nid\nboot\n"}) {
        folder.put("backups/LC2-A/lock", left);
        EXPECT_TRUE(store.lock(unit)->isLocked());
    }
}

TEST(LockFile, OneThatIsHeldIsNotTakenUntilItIsReleased) {
    const Folder folder;
    QLockFile owner(folder.path("lock"));
    QLockFile rival(folder.path("lock"));
    ASSERT_TRUE(takeLock(owner));

    EXPECT_FALSE(takeLock(rival));
    EXPECT_EQ(rival.error(), QLockFile::LockFailedError);
    owner.unlock();
    EXPECT_TRUE(takeLock(rival));
}

} // namespace
} // namespace r7::test
