#include "core/watch/movement.h"

#include <algorithm>

namespace r7 {

void Movement::add(const std::vector<std::uint16_t>& registers) {
    const bool first = registers_.empty();
    registers_.resize(registers.size());
    ++readings_;

    for (std::size_t i = 0; i < registers.size(); ++i) {
        Register& each = registers_[i];
        each.position += first ? 0 : static_cast<std::int16_t>(registers[i] - each.value);
        each.value = registers[i];
        each.low = std::min(each.low, each.position);
        each.high = std::max(each.high, each.position);
    }
}

void Movement::begin() {
    for (Register& each : registers_) {
        each.atRest = each.high - each.low;
        each.low = each.high = each.position;
    }
    readingsAtRest_ = std::max(1, readings_ - 1);
    readings_ = 0;
    begun_ = true;
}

Movement::State Movement::state(std::size_t index) const {
    constexpr std::int64_t noise = 8;
    const Register& each = registers_[index];
    if (!begun_) {
        return travel(index) > noise ? State::Restless : State::Still;
    }

    // A counter goes on travelling by itself, so the allowance of a restless register grows with time.
    const bool restless = each.atRest > noise;
    const std::int64_t periods = restless ? 1 + readings_ / readingsAtRest_ : 1;
    if (travel(index) > 3 * each.atRest * periods + (each.atRest > 0 ? noise : 1)) {
        return State::Moved;
    }
    return restless ? State::Restless : State::Still;
}

Text stateText(Movement::State state) {
    if (state == Movement::State::Still) {
        return {};
    }
    return state == Movement::State::Moved ? Text::tr("Moved") : Text::tr("Moves by itself");
}

} // namespace r7
