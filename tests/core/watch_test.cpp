// Register addresses, the check of a layout, and the finder.
#include "core/watch/layout_check.h"
#include "core/watch/movement.h"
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

/// `memory` starts at MW100.
QString doubtAt(const Model& model, int number, const std::vector<std::uint16_t>& memory) {
    Surroundings registers;
    for (int i = 0; i < std::ssize(memory); ++i) {
        registers[100 + i - number] = memory[i];
    }
    return layoutDoubt(model, {true, number, RegisterAddress::Style::Yaskawa}, registers);
}

TEST(LayoutCheck, FindsAnAddressThatIsOffByOne) {
    const std::vector<std::uint16_t> gauges{9, 9, 6465, 4040, 2425, 0, 0, 0, 9, 9};
    EXPECT_EQ(doubtAt(lc2(), 102, gauges), "");
    for (const int number : {101, 103}) {
        EXPECT_THAT(doubtAt(lc2(), number, gauges),
                    testing::AllOf(Says("sum of its channels"), Says("start at MW00102")));
    }

    // Nothing in these six values is impossible, but the frame's head tells.
    const std::vector<std::uint16_t> synchro{0x20, 0x04, 5000, 0, 0, 0, 0, 0, 0, 0};
    EXPECT_EQ(doubtAt(styvs1(), 102, synchro), "");
    for (const int number : {100, 101, 103}) {
        EXPECT_THAT(doubtAt(styvs1(), number, synchro), Says("start at MW00102"));
    }
}

TEST(Movement, TellsAShaftFromNoiseAndCounters) {
    Movement movement;
    for (int i = 0; i < 200; ++i) {
        if (i == 20) {
            movement.begin();
        }
        const auto word = [](int value) { return static_cast<std::uint16_t>(value); };
        movement.add({7, word(i % 3 - 1), word(65'000 + 80 * i), word(i % 2 + (i > 150 ? i - 150 : 0))});
    }

    using enum Movement::State;
    EXPECT_EQ((std::vector{movement.state(0), movement.state(1), movement.state(2), movement.state(3)}),
              (std::vector{Still, Still, Restless, Moved}));
}

} // namespace
} // namespace r7::test
