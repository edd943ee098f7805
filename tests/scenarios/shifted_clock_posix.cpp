// Qt 6.4 takes the time of day from this function, and finds the program's own before the C library's.
#include "tests/support/wrong_clock.h"

#include <ctime>
#include <sys/time.h>

extern "C" int gettimeofday(timeval* time, void* /*zone*/) noexcept {
    static const std::chrono::seconds inherited = std::chrono::days(qEnvironmentVariableIntValue("R7_TEST_DAYS"));
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    *time = {now.tv_sec + inherited.count() + r7::test::WrongClock::offset, now.tv_nsec / 1000};
    return 0;
}
