#include "core/watch/protocol.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

using Values = std::vector<std::uint16_t>;

TEST(Memobus, FramesAReadAsYaskawasManualDoes) {
    const Dialect& dialect = memobus();
    EXPECT_EQ(dialect.framing.wrap(dialect.request(parseRegister("MW0"), 10), 0),
              QByteArray::fromHex("11 00 00 00 00 00 16 00 00 00 00 00  08 00 20 09 10 00 00 00 0A 00"));
    EXPECT_EQ(dialect.request(parseRegister("IW1234"), 508), QByteArray::fromHex("08 00 20 0A 10 00 34 12 FC 01"));

    const QByteArray reply =
        QByteArray::fromHex("19 07 00 00 00 00 28 00 00 00 00 00  1A 00 20 09 01 00 0A 00  34 12") +
        QByteArray(18, '\0');
    const Framing::Found found = dialect.framing.find(reply + "more");
    EXPECT_EQ(std::tuple(found.kind, found.size, found.number), std::tuple(Framing::Found::Reply, 0x28, 7));
    EXPECT_EQ(dialect.values(found.body, parseRegister("MW0"), 10), (Values{0x1234, 0, 0, 0, 0, 0, 0, 0, 0, 0}));

    EXPECT_EQ(dialect.framing.find(reply.chopped(1)).kind, Framing::Found::TooFew);
    EXPECT_EQ(failure([&] { dialect.values(found.body, parseRegister("IW0"), 10); }).code(), ErrorCode::BadAnswer);
    EXPECT_EQ(failure([&] { dialect.values(found.body, parseRegister("MW0"), 9); }).code(), ErrorCode::BadAnswer);
    EXPECT_THAT(
        failure([&] { dialect.values(QByteArray::fromHex("04 00 20 89 01 02"), parseRegister("MW100"), 6); }).text(),
        Says("refused to read MW00100 (count 6, error 02H)"));
}

} // namespace
} // namespace r7::test
