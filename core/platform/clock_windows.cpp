// The clock of samples and holds. The performance counter includes time in standby and hibernation.
#include "core/platform/clock.h"

#include <windows.h>

namespace r7 {

Nanoseconds monotonicNow() {
    LARGE_INTEGER rate;
    LARGE_INTEGER ticks;
    ::QueryPerformanceFrequency(&rate);
    ::QueryPerformanceCounter(&ticks);
    return ticks.QuadPart / rate.QuadPart * oneSecond + ticks.QuadPart % rate.QuadPart * oneSecond / rate.QuadPart;
}

} // namespace r7
