#include "cli/commands/commands.h"
#include "cli/terminal/output_queue.h"
#include "tests/cli/ctl.h"

#include <future>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST(OutputQueue, SaysWhenASlowReaderHasFilledItAndLosesNothingItTook) {
    std::promise<void> entered;
    std::promise<void> resume;
    QByteArray written;
    {
        cli::OutputQueue queue(
            [&, first = true](const QByteArray& bytes) mutable {
                if (std::exchange(first, false)) {
                    entered.set_value();
                    resume.get_future().wait();
                }
                written += bytes;
                return true;
            },
            4);
        queue.push("ab");
        entered.get_future().wait();
        EXPECT_TRUE(queue.hasRoom());
        queue.push("cdef");
        EXPECT_FALSE(queue.hasRoom());
        resume.set_value();
    }
    EXPECT_EQ(written, "abcdef");
}

} // namespace
} // namespace r7::test
