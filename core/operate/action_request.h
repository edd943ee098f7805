// One action with its channel and value, and what is needed to judge it.
#pragma once

#include "core/modules/model.h"

namespace r7 {

struct ActionRequest {
    const Action* action = nullptr;
    int channel = 0;
    std::int64_t value = 0;
    ParameterSet known; // the module's settings, as far as the link or a file tells
    bool allowUnconfirmed = false;
    bool despiteDoubts = false;  // see doubtsAbout()
    bool isUncalibrated = false; // the present reading is not in percent of the full load that `value` speaks of
};

} // namespace r7
