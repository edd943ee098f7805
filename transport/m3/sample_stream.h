// Every cycle of a station, from the controller's sample buffer. See docs/mailbox.md.
#pragma once

#include "transport/m3/mailbox.h"

namespace r7 {

/// Turns the controller's cycle numbers into this PC's time. All stations share one, so that their samples line up.
class CycleClock {
public:
    /// `cycle` was the controller's newest at about `now`.
    CycleClock(std::uint32_t cycle, Nanoseconds length, Nanoseconds now) : cycle_(cycle), length_(length), time_(now) {}

    Nanoseconds length() const { return length_; }
    Nanoseconds timeOf(std::uint32_t cycle) const {
        return time_ + static_cast<std::int32_t>(cycle - cycle_) * length_;
    }
    /// Follows the drift between the two clocks, in steps too small to show. `cycle` was the newest between `from`
    /// and `to`. False if the clocks are too far apart for that.
    bool adjust(std::uint32_t cycle, Nanoseconds from, Nanoseconds to);

private:
    std::uint32_t cycle_;
    Nanoseconds length_;
    Nanoseconds time_;
};

class SampleStream {
public:
    enum class Progress { CaughtUp, Behind, Stalled, TakenOver };

    /// Asks the controller for a lane. Sets `clock` unless it is in step already.
    SampleStream(Mailbox& mailbox, int station, std::optional<CycleClock>& clock);

    /// Reads one page.
    Progress read(CycleClock& clock, std::vector<Reading>& out);
    /// The last `count` cycles, or as many as the controller has.
    std::vector<Reading> snapshot(const CycleClock& clock, int count);

    /// All readings up to this time have been given.
    Nanoseconds horizon() const { return horizon_; }
    int lanes() const { return lanes_; }
    int depth() const { return depth_; }

private:
    Registers readPage();
    void takeSamples(const Registers& page, const CycleClock& clock, std::vector<Reading>& out);

    Mailbox& mailbox_;
    int station_;
    int ring_ = 0;
    int pages_ = 0;
    int page_ = 0;
    int lanes_ = 0;
    int depth_ = 0;
    std::uint32_t next_ = 0; // the first cycle that has not been given
    Nanoseconds horizon_ = 0;
    Nanoseconds moved_ = 0;
};

} // namespace r7
