#include "tests/fuzz/targets.h"
#include "tests/support/support.h"

#include <rapidcheck.h>

namespace r7::fuzz {

void PrintTo(const Target& target, std::ostream* out) {
    *out << target.name.constData();
}

namespace {

class EachReader : public testing::TestWithParam<Target> {};

qsizetype below(qsizetype limit) {
    return *rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, limit));
}

TEST_P(EachReader, TakesGoodInputAndSurvivesAnyDamageToIt) {
    const Target& target = GetParam();
    ASSERT_TRUE(std::ranges::any_of(target.seeds, [&](const QByteArray& seed) { return accepts(target, seed); }));
    EXPECT_TRUE(rc::check([&] {
        QByteArray bytes = target.seeds[below(target.seeds.size())];
        for (qsizetype edits = 1 + below(8); edits > 0; --edits) {
            const qsizetype at = below(bytes.size() + 1);
            const qsizetype removed = below(3);
            QByteArray added(below(5), '\0');
            std::ranges::generate(added, [] { return static_cast<char>(below(256)); });
            bytes.replace(at, removed, added);
        }
        accepts(target, bytes); // a broken promise throws
    }));
}

INSTANTIATE_TEST_SUITE_P(Fuzz, EachReader, testing::ValuesIn(targets()));

} // namespace
} // namespace r7::fuzz
