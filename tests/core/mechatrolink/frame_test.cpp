#include "core/mechatrolink/id_table.h"
#include "tests/core/mechatrolink/manual_examples.h"

namespace r7::test {
namespace {

using m3::parseHex;

TEST(Frames, TheEightCommandsFollowTheirTables) {
    EXPECT_EQ(m3::toBytes(m3::plainCommand(m3::Nop, {.almClr = true})), frame("00 00 08 00"));
    EXPECT_EQ(m3::toBytes(m3::idRd(0x06, 8, 8)), frame("03 00 00 00 06 08 08 00"));
    EXPECT_EQ(m3::toBytes(m3::plainCommand(m3::Config)), frame("04"));
    EXPECT_EQ(m3::toBytes(m3::plainCommand(m3::AlmRd)), frame("05"));
    EXPECT_EQ(m3::toBytes(m3::plainCommand(m3::AlmClr)), frame("06"));
    EXPECT_EQ(m3::toBytes(m3::connect(4)), frame("0E 00 00 00 30 00 04 30"));
    EXPECT_EQ(m3::toBytes(m3::plainCommand(m3::Disconnect)), frame("0F"));
    EXPECT_EQ(m3::toBytes(m3::dataRwa({0, 0, 0x10, 0x27})), frame("20 00 00 00 00 00 10 27"));
    const m3::CmdStat stat = m3::cmdStat(m3::toFrame(frame("00 00 8C 9C")));
    EXPECT_TRUE(stat.cmdRdy() && stat.almClrCmp());
    EXPECT_EQ(std::tuple(stat.rcmdId(), stat.cmdAlm(), stat.commAlm()), std::tuple(2, 0xC, 0x9));
}

TEST(Frames, EachDataRwaLayout) {
    const Payload payload = m3::payloadOf(m3::toFrame(parseHex("20 00 04 00 24 FA FE FF FF FF 05 00 01 00 00 80")));
    const auto read = [&](const Model& model, const QString& settings) {
        QStringList values;
        for (const Channel& channel : channelsOf(model, valuesOf(model, settings))) {
            values << channel.id + '=' + QString::number(channel.read(payload));
        }
        return values.join(' ');
    };
    EXPECT_EQ(read(styvs1(), ""), "input=-1500 output=-2 status=1");
    EXPECT_EQ(read(lc2(), ""), "total=-1500 ch0=-2 ch1=-1");
    EXPECT_EQ(read(pa1j(), ""), "position=-2 latch=-2147483647 status=5");
    EXPECT_EQ(read(pa1j(), "position.counter=ring"), "position=4294967294 latch=2147483649 status=5");
    EXPECT_EQ(read(pa1j(), "input.data_type=speed"), "speed=-2 status=5");
}

TEST(Frames, WrongOnesGetTheManualsAlarms) {
    Bench bench(Wire::Sim, styvs1());
    const auto alarmOf = [&](const QString& start) { return m3::cmdStat(m3::toFrame(ask(bench, start))).cmdAlm(); };
    EXPECT_EQ(alarmOf("21"), 0x8);
    EXPECT_EQ(alarmOf("03 00 00 00 01 02 04 00"), 0x9);
    EXPECT_EQ(alarmOf("03 00 00 00 21 00 04 00"), 0x9);
    EXPECT_EQ(alarmOf("04 00 00 00 01"), 0x9);
    EXPECT_EQ(alarmOf("04"), 0);
    EXPECT_EQ(ask(bench, "0F"), frame("0F"));
    EXPECT_EQ(alarmOf("03 00 00 00 01 00 04 00"), 0xC);
    EXPECT_EQ(alarmOf("20"), 0xC);
    EXPECT_EQ(ask(bench, "0E 00 00 00 30 00 04 30"), frame("0E 00 04 00 30 00 04 30"));
    bench.module().commAlm = 8;
    EXPECT_EQ(ask(bench, "00"), frame("00 00 04 80"));
    EXPECT_EQ(ask(bench, "00 00 08"), frame("00 00 0C 00"));
}

} // namespace
} // namespace r7::test
