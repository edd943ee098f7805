// Compares the reading after a calibration with what it should be.
#pragma once

#include "core/operate/job.h"

namespace r7 {

struct Expected {
    Expectation expectation;
    int liveChannel = 0;
    int channel = 0; // the action's
    std::int64_t value = 0;
    Text knownCause; // why the reading will be off, if the journal tells
};

/// Sets the completion's `reading` and `remark`. Never throws Error, since the calibration has run whatever is seen.
void checkResult(const Situation& situation, const Expected& expected, const Look& look, Completion& completion);

} // namespace r7
