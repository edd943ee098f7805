// The read requests and replies of Extended MEMOBUS and host link, against the makers' published examples.
#include "core/watch/protocol.h"
#include "tests/support/support.h"

#include <rapidcheck/gtest.h>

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

RC_GTEST_PROP(WatchProtocols, NoPartOfAReplyPassesForOne, (const Values& values)) {
    QByteArrayList numbers{"7"};
    QByteArray words("\7\0", 2);
    for (const std::uint16_t value : values) {
        numbers << QByteArray::number(value);
        words.append(static_cast<char>(value)).append(static_cast<char>(value >> 8));
    }
    const auto word = [](qsizetype value) {
        return QByteArray(1, static_cast<char>(value)).append(static_cast<char>(value >> 8));
    };
    const QByteArray binary = QByteArray::fromHex("190000000000") + word(20 + words.size()) + QByteArray(4, '\0') +
                              word(6 + words.size()) + QByteArray::fromHex("20090100") + word(numbers.size()) + words;

    for (const auto& [dialect, reply] :
         {std::pair<const Dialect*, QByteArray>{&memobus(), binary}, {&hostLink(), numbers.join(' ') + "\r\n"}}) {
        RC_ASSERT(dialect->framing.find(reply.left(*rc::gen::inRange<qsizetype>(0, reply.size()))).kind ==
                  Framing::Found::TooFew);
        const Values read =
            dialect->values(dialect->framing.find(reply).body, {true}, static_cast<int>(numbers.size()));
        RC_ASSERT(Values(read.begin() + 1, read.end()) == values);
    }
}

} // namespace
} // namespace r7::test
