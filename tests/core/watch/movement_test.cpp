#include "core/watch/movement.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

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
