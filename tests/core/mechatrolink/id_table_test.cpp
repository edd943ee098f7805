#include "core/mechatrolink/id_table.h"
#include "tests/core/mechatrolink/manual_examples.h"

namespace r7::test {
namespace {

using m3::parseHex;

TEST(Frames, TheIdTableHasTheManualsValues) {
    Bench bench(Wire::Mailbox, lc2());
    bench.module().serial = "AB123456";
    EXPECT_EQ(ask(bench, "03 00 00 00 06 00 08 00"), parseHex("03 00 04 00 06 00 08 00 41 42 31 32 33 34 35 36"));

    std::map<int, QByteArray> ids;
    for (const IdValue& id : bench.open()->idTable()) {
        ids[id.code] = id.bytes;
    }

    const std::map<int, std::uint32_t> numbers{
        {0x01, 0x21},   {0x02, 0x212},    {0x03, 0x64}, {0x04, 0x1000}, {0x05, 1},         {0x06, 0x32314241},
        {0x10, 0x30},   {0x11, 0x100},    {0x12, 0xFF}, {0x13, 0},      {0x14, 0xFF},      {0x15, 0},
        {0x16, 0x30D4}, {0x17, 0x61A800}, {0x18, 1},    {0x19, 0x30D4}, {0x1A, 0x61A800},  {0x1B, 2},
        {0x1C, 2},      {0x1D, 0x30},     {0x20, 3},    {0x30, 0xC079}, {0x80, 0x34473752}};
    ASSERT_EQ(ids.size(), numbers.size());

    for (const auto& [code, number] : numbers) {
        EXPECT_EQ(m3::idNumber(ids[code]), number) << code;
    }

    const auto shown = [&](std::uint8_t code) { return m3::formatId(*m3::idItem(code), ids[code]).str(); };
    EXPECT_EQ(shown(0x03), "1.00");
    EXPECT_EQ(shown(0x16), "125 µs");
    EXPECT_EQ(shown(0x17), "64 ms");
    EXPECT_EQ(shown(0x30), "NOP, ID_RD, CONFIG, ALM_RD, ALM_CLR, CONNECT, DISCONNECT, DATA_RWA");
    EXPECT_EQ(shown(0x80), "R7G4HML3-6-LC2");
}

} // namespace
} // namespace r7::test
