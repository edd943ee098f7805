#include "tests/support/bench.h"
#include "transport/open_link.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(LinkAddress, ReadsTheContractsForms) {
    const LinkAddress m3 = parseLink("m3://plc1:1502?unit=7&base=2000");
    EXPECT_EQ(std::tuple(m3.target, m3.port, *m3.unit, m3.base), std::tuple("plc1", 1502, 7, 2000));
    const LinkAddress watch = parseLink("watch://plc1?model=pa1j&holding=40&data_type=speed");
    EXPECT_EQ(std::tuple(watch.port, watch.model, watch.firstRegister, watch.holding),
              std::tuple(502, &pa1j(), 40, true));
    EXPECT_EQ(watch.stated, valuesOf(pa1j(), "input.data_type=speed"));
    const LinkAddress jack = parseLink("jack:/dev/ttyUSB0?baud=9600&parity=EVEN");
    EXPECT_EQ(std::tuple(jack.target, *jack.baud, *jack.parity), std::tuple("/dev/ttyUSB0", 9600, "even"));
    EXPECT_EQ(parseLink("sim:?cycle=125us").cycle, 125'000);
}

TEST(LinkAddress, RefusesTheRestWithARemedy) {
    for (const auto& [text, advice] : {std::pair{"plc1", "m3://HOST"},
                                       {"m3://", "host"},
                                       {"m3://a:99999", "host"},
                                       {"m3://a?bse=1", "Did you mean base?"},
                                       {"m3://a?base=65000", "whole number"},
                                       {"watch://a?model=LC2", "input or holding"},
                                       {"jack:", "serial port"},
                                       {"jack:x?unit=0", "1 to 247"},
                                       {"sim:?cycle=1us", "125us to 64ms"},
                                       {"m3://a?unit=1&unit=2", "twice"}}) {
        EXPECT_THAT(failure([link = text] { parseLink(link); }).text(), Says(advice));
    }
}

TEST(LinkAddress, AnyOptionIsTakenInRangeOrRefused) {
    EXPECT_TRUE(rc::check([](int base) {
        try {
            RC_ASSERT(parseLink("m3://plc1?base=" + QString::number(base % 70'000)).base == base % 70'000);
        } catch (const Error&) {
            RC_ASSERT(base % 70'000 < 0 || base % 70'000 + 265 + 10 * 0xEF > 65535);
        }
    }));
}

TEST(LinkAddress, ZeroPaddedAddressesAreDecimal) {
    EXPECT_EQ(parseLink("m3://127.000.000.010").target, "127.0.0.10");
    EXPECT_EQ(parseLink("watch://192.168.001.089:0502?model=LC2&input=0").target, "192.168.1.89");
    EXPECT_EQ(parseLink("m3://3plc").target, "3plc");
    for (const char* text : {"m3://192.168.1", "m3://1.2.3.256", "m3://0x7f.0.0.1", "m3://2130706433"}) {
        EXPECT_THAT(failure([text] { parseLink(text); }).text(), Says("four numbers"));
    }
}

} // namespace
} // namespace r7::test
