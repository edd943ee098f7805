// Tells a wrap or a reset of a reading from motion, and takes it out.
#pragma once

#include "core/modules/channel.h"

namespace r7 {

/// A jump is Unclear if it may as well be motion, or if more than a wrap is in it. A Leap crosses the end
/// of a turn like a wrap, but out of step with the motion before it, as a captured offset or a preset does.
enum class Move { Smooth, Wrap, Reset, Unclear, Leap };

/// From `before` to `now`. `earlier` is the reading before both.
Move moveOf(const Jumps& jumps, double earlier, double before, double now);
/// False if readings within these limits cannot have a jump between them.
bool mayJump(const Jumps& jumps, double low, double high);
/// `counts`, or the same place a whole number of periods on, whichever is nearest to `near`.
double nearestTo(const Jumps& jumps, double counts, double near);

struct JumpCount {
    std::int64_t wraps = 0;
    std::int64_t resets = 0;
    std::int64_t unclear = 0;

    bool isEmpty() const { return wraps + resets + unclear == 0; }
    void include(const JumpCount& other);
    /// What was taken out, and what could not be told from motion.
    Text describe() const;
};

/// Turns readings into a path without jumps. Across a reset, the motion is taken to go on as just before. An unclear
/// jump stays, and the turns are counted anew from it.
class Unwrapper {
public:
    explicit Unwrapper(const Jumps& jumps) : jumps_(jumps) {}

    double next(double counts);
    /// Goes on after a stretch without jumps that ended in these two readings.
    void skipTo(double before, double last);
    /// What next() adds to a reading now.
    double offset() const { return turns_ + lost_; }
    /// Whole periods to add to the path, so that one which stays around a wrap has its mean near the period's start.
    double recentring(double low, double high, double mean) const;
    const JumpCount& count() const { return count_; }

private:
    Jumps jumps_;
    bool hasBegun_ = false;
    double earlier_ = 0;
    double before_ = 0;
    double turns_ = 0; // in counts
    double lost_ = 0;  // to resets
    JumpCount count_;
};

} // namespace r7
