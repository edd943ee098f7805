#include "cli/commands/commands.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, FramesAndDecodeServeAPlcProgrammer) {
    putFile("a.r7.toml", fileOf(styvs1(), 3, "input.angle_span=270 output.range=0..5V"));
    const QStringList lines = ctl("frames a.r7.toml").out.split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(lines.filter(QRegularExpression("^[^#]")),
              QStringList{"03 42 00 00 7F 00 00 21 00 00 00 06 00 02 01 02 69 78"});
    EXPECT_THAT(lines.last(), Says("output.range"));
    EXPECT_THAT(ctl("frames a.r7.toml --words").out, Says("\n4203 0000 007F 2100 0000 0600 0200 0201 7869\n"));
    EXPECT_THAT(ctl("decode 03420000 7f000021 0x00,0x00,00H,06 00 02 01 02 69 78").out,
                Says("Set Input · Angle span = 270.00°"));
    EXPECT_THAT(ctl("decode --model LC2 20 00 04 00 2C 01 64 00 C8 00 00 00 00 00 00 00").out,
                Says("Total = 300, Channel 0 = 100, Channel 1 = 200"));
    EXPECT_THAT(ctl("decode 03 42 00 00 7F 00 00 21 06 00 00 00 00 02 01 02 69 78", 2).err, Says("big-endian"));
    EXPECT_THAT(ctl("decode 0G", 2).err, Says("not hexadecimal"));
}

} // namespace
} // namespace r7::test
