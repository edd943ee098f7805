// Asks the system for what work at a machine needs, for as long as the result lives.
#pragma once

#include <memory>

namespace r7 {

/// No standby for want of input. A closed lid or an empty battery still wins.
[[nodiscard]] std::shared_ptr<void> stayAwake();
/// Sleeps of a millisecond that last about that long.
[[nodiscard]] std::shared_ptr<void> fineTimers();

} // namespace r7
