// Sets this process's time of day wrong, for as long as it lives. See works().
#pragma once

#include <QDateTime>

#include <atomic>
#include <chrono>

namespace r7::test {

class WrongClock {
public:
    explicit WrongClock(std::chrono::seconds error) { offset = error.count(); }
    WrongClock(const WrongClock&) = delete;
    WrongClock& operator=(const WrongClock&) = delete;
    ~WrongClock() { offset = 0; }

    /// Only where Qt asks gettimeofday(), as 6.4 does on Linux.
    static bool works() {
        const QDateTime right = QDateTime::currentDateTimeUtc();
        const WrongClock clock(std::chrono::hours(48));
        return right.daysTo(QDateTime::currentDateTimeUtc()) > 0;
    }

    static inline std::atomic<std::int64_t> offset = 0;
};

} // namespace r7::test
