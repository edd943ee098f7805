#include "core/watch/protocol.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

using Values = std::vector<std::uint16_t>;

TEST(HostLink, ReadsDecimalDmAndHexadecimalW) {
    const Dialect& dialect = hostLink();
    EXPECT_EQ(dialect.framing.wrap(dialect.request(parseRegister("DM100"), 6), 0), "RDS DM100.U 6\r");
    EXPECT_EQ(dialect.request(parseRegister("ｗ１９ｆ").shifted(1), 3), "RDS W1A0.U 3");

    const RegisterAddress first = parseRegister("DM0");
    for (const char* line : {"10 20 65535\r\n", "00010 00020 65535\r\n"}) {
        EXPECT_EQ(dialect.values(dialect.framing.find(line).body, first, 3), (Values{10, 20, 65535}));
    }
    for (const char* line : {"10 20", "10 20 30 40", "10 20 65536", "10 -2 30", "10  20", "OK", ""}) {
        EXPECT_EQ(failure([&] { dialect.values(line, first, 3); }).code(), ErrorCode::BadAnswer) << line;
    }
    EXPECT_THAT(failure([&] { dialect.values("E0", first, 3); }).text(), Says("(count 3, E0). Check that this model"));
    EXPECT_THAT(failure([&] { dialect.values("E2", first, 3); }).text(), Says("no program"));
    EXPECT_THAT(failure([] { parseRegister("W7FFC", 6); }).text(), Says("run past the last"));
}

} // namespace
} // namespace r7::test
