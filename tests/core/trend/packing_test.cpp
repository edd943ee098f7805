#include "core/trend/packing.h"
#include "tests/support/support.h"

#include <random>
#include <rapidcheck.h>

namespace r7::test {
namespace {

constexpr std::array mixedLayout{RecordPart{8}, RecordPart{2}, RecordPart{2}, RecordPart{4},
                                 RecordPart{.width = 8, .isReal = true}};

TEST(Packing, HasTheDocumentedBytes) {
    const std::array<std::uint16_t, 6> records{0x1234, 7, 0x1233, 7, 0x1232, 7};
    const std::array layout{RecordPart{2}, RecordPart{2}};

    // One constant plane, the first record, and -1 folded to 1.
    EXPECT_EQ(packRecords(std::as_bytes(std::span(records)), layout), QByteArray::fromHex("01 34120700 01"));
    EXPECT_EQ(checksumOf("6789", checksumOf("12345")), 0xCBF43926); // the check value of CRC-32
}

TEST(Packing, LosesNothingAndRefusesAnotherCount) {
    EXPECT_TRUE(rc::check([](const std::array<std::uint64_t, 3>& first, const std::array<std::uint64_t, 3>& noise) {
        std::mt19937_64 random(first[0]);
        std::vector<std::array<std::uint64_t, 3>> records(1 + random() % 1024, first);
        for (std::size_t i = 1; i < records.size(); ++i) {
            for (std::size_t part = 0; part < 3; ++part) {
                records[i][part] = records[i - 1][part] + first[part] % 1000 + (random() & noise[part]);
            }
        }
        const QByteArray packed = packRecords(std::as_bytes(std::span(records)), mixedLayout);

        std::vector<std::array<std::uint64_t, 3>> back(records.size());
        RC_ASSERT(unpackRecords(packed, std::as_writable_bytes(std::span(back)), mixedLayout));
        RC_ASSERT(back == records);
        RC_ASSERT(!unpackRecords(packed.chopped(2), std::as_writable_bytes(std::span(back)), mixedLayout));
    }));
}

TEST(Packing, RefusesATextBeyondTheLimit) {
    const QByteArray longest(longestPackedText, 'a');

    EXPECT_EQ(unpackText(packText(longest)), longest);
    EXPECT_FALSE(unpackText(packText(longest + 'a')));
    EXPECT_FALSE(unpackText("ab"));
}

} // namespace
} // namespace r7::test
