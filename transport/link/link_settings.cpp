#include "transport/link/link_settings.h"

#include "core/explain/explain.h"

namespace r7 {

QString LogEntry::line() const {
    const char* arrow = "!";
    if (direction == Direction::Sent) {
        arrow = ">";
    } else if (direction == Direction::Received) {
        arrow = "<";
    }
    return QString("%1 %2 %3  # %4").arg(time.toString("HH:mm:ss.zzz"), arrow, m3::formatHex(bytes), meaning.str());
}

QString hostAndPort(const QString& host, int port) {
    return (host.contains(':') ? '[' + host + ']' : host) + ':' + QString::number(port);
}

bool Deadline::isCutShort() const {
    const Clock::duration grace = std::max<Clock::duration>(std::chrono::seconds(1), 3 * slowest_);
    return elapsed() >= grace && settings_.stopping && settings_.stopping();
}

qint64 Deadline::milliseconds() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(std::min(length_, elapsed())).count();
}

void Deadline::rest(Clock::duration length) const {
    const Clock::time_point end = Clock::now() + length;
    while (Clock::now() < end && !isCutShort()) {
        std::this_thread::sleep_until(std::min(end, Clock::now() + std::chrono::milliseconds(20)));
    }
}

} // namespace r7
