#include "core/modules/jumps.h"

namespace r7 {
namespace {

constexpr double jitter = 8; // counts by which one step may differ from the last in any case

double shortestStep(const Jumps& jumps, double from, double to) {
    return nearestTo(jumps, to, from) - from;
}

} // namespace

double nearestTo(const Jumps& jumps, double counts, double near) {
    return jumps.period > 0 && 2 * std::abs(counts - near) > jumps.period
               ? counts + jumps.period * std::round((near - counts) / jumps.period)
               : counts;
}

Move moveOf(const Jumps& jumps, double earlier, double before, double now) {
    const double step = shortestStep(jumps, before, now);
    const double usual = shortestStep(jumps, earlier, before);
    if (jumps.resetTo && std::abs(step) > jitter) {
        const bool landsThere = std::abs(shortestStep(jumps, *jumps.resetTo, now)) <= 2 * std::abs(usual) + jitter / 2;
        if (landsThere && std::abs(step) > 4 * std::abs(usual) + jitter) {
            return Move::Reset;
        }
        if (landsThere && step * usual < 0 && std::abs(step) > std::abs(usual) + jitter) {
            return Move::Unclear;
        }
    }

    if (jumps.period <= 0) {
        return Move::Smooth;
    }
    if (std::abs(step) > jumps.period / 8) {
        return Move::Unclear;
    }
    if (2 * std::abs(now - before) <= jumps.period) {
        return Move::Smooth;
    }

    // A late poll makes a step longer, but not from nothing.
    return std::abs(step) <= 16 * std::abs(usual) + 4 * jitter ? Move::Wrap : Move::Leap;
}

bool mayJump(const Jumps& jumps, double low, double high) {
    const double range = high - low;
    const double middle = (low + high) / 2;
    return (jumps.period > 0 && 2 * range > jumps.period) ||
           (jumps.resetTo && range > jitter && std::abs(shortestStep(jumps, *jumps.resetTo, middle)) <= range + jitter);
}

void JumpCount::include(const JumpCount& other) {
    wraps += other.wraps;
    resets += other.resets;
    unclear += other.unclear;
}

Text JumpCount::describe() const {
    return sentences(
        {wraps == 0 ? Text() : Text::tr("Wrap-arounds that were corrected: %1.").arg(wraps),
         resets == 0 ? Text() : Text::tr("Counter resets that were corrected: %1.").arg(resets),
         unclear == 0
             ? Text()
             : Text::tr("Jumps that were left as they are, since they may be real motion or a calibration: %1.")
                   .arg(unclear)});
}

double Unwrapper::next(double counts) {
    if (!std::exchange(hasBegun_, true)) {
        earlier_ = before_ = counts;
    }

    double step = shortestStep(jumps_, before_, counts);
    switch (moveOf(jumps_, earlier_, before_, counts)) {
    case Move::Wrap:
        ++count_.wraps;
        turns_ += before_ + step - counts;
        break;
    case Move::Reset:
        ++count_.resets;
        step = shortestStep(jumps_, earlier_, before_);
        lost_ += before_ + step - counts;
        break;
    case Move::Unclear:
    case Move::Leap:
        ++count_.unclear;
        turns_ = 0;
        break;
    case Move::Smooth:
        break;
    }

    earlier_ = counts - step;
    before_ = counts;
    return counts + offset();
}

void Unwrapper::skipTo(double before, double last) {
    earlier_ = before;
    before_ = last;
}

double Unwrapper::recentring(double low, double high, double mean) const {
    return count_.wraps > 0 && count_.unclear == 0 && high - low < jumps_.period
               ? nearestTo(jumps_, mean, jumps_.start + jumps_.period / 4) - mean
               : 0;
}

} // namespace r7
