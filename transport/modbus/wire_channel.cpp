#include "transport/modbus/wire_channel.h"

namespace r7 {

QByteArray WireChannel::transact(const QByteArray& request) {
    // A peer that has just failed may not listen for a moment. Tries without a pause would all meet that moment.
    constexpr std::chrono::milliseconds afterTrouble{60};
    std::this_thread::sleep_until(restUntil_);

    const auto started = Deadline::Clock::now();
    try {
        QByteArray response = exchange(request);
        slowest_ = std::max(slowest_, Deadline::Clock::now() - started);
        return response;
    } catch (const ConnectionClosed&) {
        throw; // the bus decides on the pause
    } catch (const Error&) {
        restUntil_ = Deadline::Clock::now() + std::min(afterTrouble, settings_.timeout / 4);
        throw;
    }
}

void WireChannel::rest(std::chrono::milliseconds length) {
    std::this_thread::sleep_for(std::min(length, settings_.timeout / 4));
}

bool WireChannel::await(const Deadline& deadline, const std::function<bool()>& done) {
    if (!tick_.isActive()) {
        tick_.start(10); // wakes the loop to look at the deadline
    }

    while (!done()) {
        if (deadline.hasExpired()) {
            takeEvents(); // if this program was held up, the answer may have come long ago
            return done();
        }
        loop_.processEvents(QEventLoop::WaitForMoreEvents);
    }
    return true;
}

void WireChannel::logUndecodable(const QByteArray& bytes) const {
    settings_.log(LogEntry::Direction::Received, bytes, [] { return Text::tr("Undecodable bytes"); });
}

} // namespace r7
