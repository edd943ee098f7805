#include "tests/support/support.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(RegisterAddress, ReadsEachNotation) {
    for (const auto& [text, conversion] : {std::pair{"MW100", "MW00100 = holding register 100"},
                                           {"iw0064", "IW0064 = input register 100"},
                                           {"ＩＷ００１０", "IW0010 = input register 16"},
                                           {"%IW64", "%IW64 = input register 64"},
                                           {"40101", "40101 = holding register 100"},
                                           {"300001", "30001 = input register 0"},
                                           {"412345", "412345 = holding register 12344"},
                                           {"input 7", "input register 7"}}) {
        EXPECT_EQ(conversionOf(parseRegister(text)).str(), conversion);
    }

    for (const auto& [text, cause] : {std::pair{"MW70000", "function 4349H"},
                                      {"gw00100", "function 4349H"},
                                      {"OW0001", "Yaskawa register, but"},
                                      {"EM100", "Keyence"},
                                      {"FM0", "Keyence"},
                                      {"ZF70000", "copy the six words to DM"}}) {
        EXPECT_THAT(failure([&, typed = text] { parseRegister(typed, 6); }).text(), Says(cause)) << text;
    }

    for (const char* text : {"100", "40000", "MW65531", "OW0001", "MW00FF", ""}) {
        EXPECT_EQ(failure([text] { parseRegister(text, 6); }).code(), ErrorCode::Invalid) << text;
    }
}

TEST(RegisterAddress, ReadsBackWhatItWrites) {
    EXPECT_TRUE(rc::check([](bool holding, std::uint16_t number, std::uint8_t style) {
        const RegisterAddress address{holding, number, static_cast<RegisterAddress::Style>(style % 4)};
        RC_ASSERT(parseRegister(address.text()) == address);
    }));
}

} // namespace
} // namespace r7::test
