#include "tests/cli/ctl.h"
#include "transport/open_link.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST(WatchLink, SaysWhatItsAddressLacks) {
    EXPECT_EQ(parseLink("watch://kv?protocol=HostLink").port, 8501);
    EXPECT_EQ(parseLink("m3://[fd00::10]:1502").place(), "m3://[fd00::10]:1502");
    EXPECT_EQ(parseLink("watch://[fe80::1%eth0]").target, "fe80::1%eth0");
    for (const auto& [link, words] : {std::pair{"watch://mp?protocol=memobus", "no usual port"},
                                      {"watch://mp?protocol=membus", "memobus"},
                                      {"watch://kv?model=LC2&register=DM100", "protocol=hostlink"},
                                      {"watch://kv?protocol=hostlink&model=LC2&holding=100", "like DM100"},
                                      {"watch://kv?protocol=hostlink&unit=2", "Only Modbus"},
                                      {"m3://fd00::10", "brackets"}}) {
        EXPECT_THAT(failure([text = link] { parseLink(text); }).text(), Says(words));
    }
}

} // namespace
} // namespace r7::test
