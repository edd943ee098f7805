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
    /// True once the user has asked to stop. Waits are then cut short, but not so short that undoing cannot work.
    std::function<bool()> stopping;
    bool watchOnly = false; // never CONNECT a station
    QString place;          // see DeviceInfo::link
    bool insists = false;   // connect again even if that seems to push another client off
    int localPort = 0;      // this PC's own; 0 lets the system choose

    /// `meaning` is only worked out if someone listens.
    template <class Meaning>
    void log(LogEntry::Direction direction, const QByteArray& bytes, const Meaning& meaning) const {
        if (trace) {
            trace({QDateTime::currentDateTime(), direction, bytes, meaning()});
        }
    }

    /// A busy module has not carried the request out, so even an action may be sent again.
    template <class Operation>
    auto whileBusy(const Operation& operation) const;
};

/// With an IPv6 address in brackets.
QString hostAndPort(const QString& host, int port);

/// The end of one wait: the timeout, or sooner if the user asks to stop.
class Deadline {
public:
    using Clock = std::chrono::steady_clock;

    /// `slowest` is the longest that an answer has taken so far.
    explicit Deadline(const LinkSettings& settings, Clock::duration slowest = {})
        : Deadline(settings, settings.timeout, slowest) {}
    Deadline(const LinkSettings& settings, Clock::duration length, Clock::duration slowest)
        : settings_(settings), length_(length), slowest_(slowest) {}

    bool hasExpired() const { return elapsed() >= length_ || isCutShort(); }
    bool isCutShort() const;
    Clock::duration elapsed() const { return Clock::now() - started_; }
    /// How long the wait was allowed to last, for messages.
    qint64 milliseconds() const;
    /// Sleeps for `length`, or until the wait is cut short.
    void rest(Clock::duration length) const;

private:
    const LinkSettings& settings_;
    Clock::duration length_;
    Clock::duration slowest_;
    Clock::time_point started_ = Clock::now();
};

template <class Operation>
auto LinkSettings::whileBusy(const Operation& operation) const {
    constexpr int tries = 20;
    const Deadline deadline(*this);
    for (int attempt = 1;; ++attempt) {
        try {
            return operation();
        } catch (const Error& error) {
            if (error.code() != ErrorCode::Busy || error.isExhausted()) {
                throw;
            }
            if (attempt == tries || deadline.isCutShort()) {
                throw error.exhausted();
            }
        }
        deadline.rest(std::chrono::microseconds(timeout) / tries);
    }
}

} // namespace r7
