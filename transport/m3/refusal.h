// What to tell the user when the controller's result is not "done".
#pragma once

#include "core/diagnostics/error.h"
#include "transport/m3/mailbox_layout.h"

namespace r7::mailbox {

struct Refusal {
    std::uint16_t result = NotRelayed;
    Cause cause = Cause::Untold;
    int station = 0;
    bool keyWasOn = false; // when the work began
};

Error errorOf(const Refusal& refusal);

} // namespace r7::mailbox
