#include "tests/ui/commission_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commission, DismissingANoticeLeavesThoseWithLongerNames) {
    session().notices.post({"recording", ui::Tone::Bad, "stays", {}, false});
    session().notices.post({"record", ui::Tone::Warning, "goes"});
    click("notice.close");
    shows("notices", "stays");
    EXPECT_THAT(textOf("notices"), Not(Says("goes")));
}

} // namespace
} // namespace r7::test
