#include "core/mechatrolink/binding.h"
#include "core/mechatrolink/id_table.h"
#include "tests/core/mechatrolink/manual_examples.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

using m3::parseHex;

TEST(Explain, DamagedBytesAreExplainedWithinTheirBounds) {
    Bench bench(Wire::Sim, styvs1());
    EXPECT_TRUE(rc::check([&](const std::vector<std::pair<std::uint8_t, char>>& damage) {
        QByteArray bytes =
            *rc::gen::element(message(3, "00 00 00 16 00 02 01 05 " + fourPointBytes),
                              frame("03 00 04 00 06 00 08 00 41"), frame("20 00 04"), m3::readMemory(3, 4, 2));
        for (std::size_t i = 0; i < damage.size() % 4; ++i) {
            bytes[damage[i].first % bytes.size()] = damage[i].second;
        }
        bytes.chop(*rc::gen::element(0, 0, 1, 7));
        const m3::Explanation explanation = m3::explain(bytes, {*rc::gen::elementOf(allModels())});
        RC_ASSERT(!explanation.summary.isEmpty());
        for (const m3::FramePart& field : explanation.fields) {
            RC_ASSERT(field.offset + field.size <= bytes.size());
        }
        RC_ASSERT(bench.module().message(bytes).size() >= 8);
    }));
}

TEST(Decode, TakesTheAnswerToAMemoryReadOfOneItem) {
    const m3::Explanation answer = m3::explain(m3::parseHex("03 42 00 00 01 13 00 01 21 00 00 00"));
    ASSERT_TRUE(answer.understood);
    EXPECT_EQ(answer.fields.back().meaning.str(), "00000021H");
    EXPECT_THAT(m3::explain(m3::parseHex("03 42 00 00 01 13 00 01 00 00 00 04")).fields.back().meaning, Says("0004H"));
}

} // namespace
} // namespace r7::test
