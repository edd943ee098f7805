// What every link is told: how long to wait, and where to log.
#pragma once

#include "core/diagnostics/error.h"
#include "core/diagnostics/text.h"

#include <QDateTime>

#include <chrono>
#include <functional>
#include <thread>

namespace r7 {

struct LogEntry {
    enum class Direction { Sent, Received, Note };

    QDateTime time;
    Direction direction = Direction::Note;
    QByteArray bytes;
    Text meaning;

    /// One line: time, direction, bytes and meaning.
    QString line() const;
};

struct LinkSettings {
    std::chrono::milliseconds timeout{1000};
    std::function<void(const LogEntry&)> trace;

    /// `meaning` is only worked out if someone listens.
    template <class Meaning>
    void log(LogEntry::Direction direction, const QByteArray& bytes, const Meaning& meaning) const {
        if (trace) {
            trace({QDateTime::currentDateTime(), direction, bytes, meaning()});
        }
    }

    /// A busy module has not carried the request out, so even an action may be sent again.
    template <class Operation>
    auto whileBusy(const Operation& operation) const {
        constexpr int tries = 20;
        for (int attempt = 1;; ++attempt) {
            try {
                return operation();
            } catch (const Error& error) {
                if (error.code() != ErrorCode::Busy || attempt == tries) {
                    throw;
                }
            }
            std::this_thread::sleep_for(std::chrono::microseconds(timeout) / tries);
        }
    }
};

} // namespace r7
