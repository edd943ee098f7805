// Timers are fine here as they are, and standby is left to the desktop's settings.
#include "core/platform/power.h"

namespace r7 {

std::shared_ptr<void> stayAwake() {
    return {};
}

std::shared_ptr<void> fineTimers() {
    return {};
}

} // namespace r7
