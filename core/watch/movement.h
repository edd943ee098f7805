// Tells which registers of a range move when the user turns the shaft, from those that move by themselves.
#pragma once

#include "core/diagnostics/text.h"

#include <cstdint>
#include <vector>

namespace r7 {

class Movement {
public:
    enum class State { Still, Restless, Moved };

    /// Until begin(), readings show how much each register moves when it is left alone.
    void add(const std::vector<std::uint16_t>& registers);
    void begin();
    bool hasBegun() const { return begun_; }

    std::size_t size() const { return registers_.size(); }
    std::uint16_t value(std::size_t index) const { return registers_[index].value; }
    /// How far it has travelled since begin(), in counts.
    std::int64_t travel(std::size_t index) const { return registers_[index].high - registers_[index].low; }
    State state(std::size_t index) const;

private:
    struct Register {
        std::uint16_t value = 0;
        std::int64_t position = 0; // without the wraps
        std::int64_t low = 0;
        std::int64_t high = 0;
        std::int64_t atRest = 0;
    };

    std::vector<Register> registers_;
    int readings_ = 0;
    int readingsAtRest_ = 0;
    bool begun_ = false;
};

/// Empty for a register that stands still.
Text stateText(Movement::State state);

} // namespace r7
