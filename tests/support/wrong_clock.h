// Sets this process's time of day wrong, for as long as it lives. On Windows it has no effect.
#pragma once

#include <atomic>
#include <chrono>

namespace r7::test {

class WrongClock {
public:
    explicit WrongClock(std::chrono::seconds error) { offset = error.count(); }
    WrongClock(const WrongClock&) = delete;
    WrongClock& operator=(const WrongClock&) = delete;
    ~WrongClock() { offset = 0; }

    static inline std::atomic<std::int64_t> offset = 0;
};

} // namespace r7::test
