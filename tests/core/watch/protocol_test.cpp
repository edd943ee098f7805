#include "core/watch/protocol.h"
#include "tests/support/support.h"

#include <rapidcheck/gtest.h>

namespace r7::test {
namespace {

using Values = std::vector<std::uint16_t>;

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
