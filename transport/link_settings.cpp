#include "transport/link_settings.h"

#include "core/mechatrolink/explain.h"

namespace r7 {

QString LogEntry::line() const {
    const char* arrow = direction == Direction::Sent ? ">" : direction == Direction::Received ? "<" : "!";
    return QString("%1 %2 %3  # %4").arg(time.toString("HH:mm:ss.zzz"), arrow, m3::formatHex(bytes), meaning.str());
}

} // namespace r7
