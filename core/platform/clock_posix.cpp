// The clock of samples and holds. CLOCK_MONOTONIC would stand still during suspend.
#include "core/platform/clock.h"

#include <ctime>

namespace r7 {

Nanoseconds monotonicNow() {
    timespec now{};
    ::clock_gettime(CLOCK_BOOTTIME, &now);
    return now.tv_sec * oneSecond + now.tv_nsec;
}

} // namespace r7
