#include "core/status/accuracy.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Guide, EveryModelIsWithinTheLimits) {
    for (const Model* model : allModels()) {
        EXPECT_NO_THROW(requireWithinLimits(*model));
    }
    Model wide = lc2();
    wide.layout = [](const ParameterSet&) { return std::vector<Channel>(4); };
    EXPECT_THAT(failure([&] { std::ignore = addModel(wide); }).text(), Says("1 to 3 live channels"));
}

TEST(Models, AreKnownByVendorAndDeviceCodeAlone) {
    EXPECT_EQ(modelWithId(0x21, 0x020F), &styvs1());
    EXPECT_EQ(modelWithId(0x21, 0x0212), &lc2());
    EXPECT_EQ(modelWithId(0x21, 0x0200), &pa1j());
    EXPECT_EQ(modelWithId(0x22, 0x020F), nullptr);
}

TEST(Stations, AreHexadecimal) {
    for (const char* text : {"1A", "0x1a", "1AH", "１Ａ"}) {
        EXPECT_EQ(parseStation(text), 26);
    }
    EXPECT_EQ(parseStation("10"), 16);
    for (const char* text : {"02", "F0", "", "G1", "-3"}) {
        EXPECT_THAT(failure([text] { parseStation(text); }).text(), Says("03 to EF"));
    }
}

} // namespace
} // namespace r7::test
