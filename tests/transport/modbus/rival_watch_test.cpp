#include "tests/cli/ctl.h"
#include "transport/modbus/rival_watch.h"
#include "transport/open_link.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST(RivalWatch, OnlyVaryingCutsOfYoungBusyConnectionsMeanARival) {
    using std::chrono::milliseconds;
    const auto seesRival = [](const std::vector<int>& replies, int ageMs, int idleMs, int pollMs = 10) {
        RivalWatch watch;
        for (const int count : replies) {
            for (int i = 0; i < count; ++i) {
                watch.answered(milliseconds(pollMs));
            }
            watch.closedByPeer(milliseconds(ageMs), milliseconds(idleMs));
        }
        return watch.seesRival();
    };
    EXPECT_TRUE(seesRival({50, 98, 99, 98}, 1000, 10));
    EXPECT_TRUE(seesRival({2, 5, 4, 5}, 5000, 1000, 1000));
    EXPECT_FALSE(seesRival({50, 98, 99}, 1000, 10));
    EXPECT_FALSE(seesRival({1, 3, 3, 3, 3, 3}, 30, 10));
    EXPECT_FALSE(seesRival({50, 98, 99, 98}, 1000, 500));
    EXPECT_FALSE(seesRival({5998, 5999, 5998, 5999}, 60'000, 10));
}

} // namespace
} // namespace r7::test
