// The simulated controller's sample buffer: rings of pages in its registers, and a history for snapshots.
#pragma once

#include "transport/modbus/register_bus.h"
#include "transport/sim/rack.h"

#include <deque>

namespace r7::sim {

class SampleBuffer : public CycleObserver {
public:
    /// The rings share the registers from offset `first` up to `end`.
    SampleBuffer(Rack& rack, int first, int end, int lanes);

    bool fits() const { return pages_ >= 2; }
    std::uint16_t at(int offset) const { return registers_.at(offset - first_); }
    /// The answers to the two kinds of request. A snapshot of a station without a lane has none.
    Registers follow(int station);
    std::optional<Registers> snapshot(int station, std::uint16_t what);

    void cyclePassed() override;

private:
    struct Lane {
        int station = 0;
        int page = 0;
        std::int64_t asked = -1;
        std::deque<Payload> history;
        std::int64_t historyEnd = 0; // the cycle after its last
        Nanoseconds frozenUntil = 0;
    };

    int offsetOf(const Lane& lane, int page) const;
    void addToRing(Lane& lane, const std::optional<Payload>& payload, std::uint16_t cmdStat);
    void addToHistory(Lane& lane, const std::optional<Payload>& payload) const;

    Rack& rack_;
    int first_;
    int pages_;
    Registers registers_;
    std::vector<Lane> lanes_;
    std::int64_t requests_ = 0;
};

} // namespace r7::sim
