#include "core/trend/power.h"

#include <string>
#include <windows.h>

namespace r7 {

std::shared_ptr<void> stayAwake() {
    std::wstring reason = L"R7 Studio";
    REASON_CONTEXT context{POWER_REQUEST_CONTEXT_VERSION, POWER_REQUEST_CONTEXT_SIMPLE_STRING};
    context.Reason.SimpleReasonString = reason.data();
    const HANDLE request = ::PowerCreateRequest(&context);
    if (request == INVALID_HANDLE_VALUE) {
        return {};
    }
    // A laptop with Modern Standby sleeps as soon as its display goes off.
    ::PowerSetRequest(request, PowerRequestSystemRequired);
    ::PowerSetRequest(request, PowerRequestDisplayRequired);
    return {request, ::CloseHandle};
}

std::shared_ptr<void> fineTimers() {
    ::timeBeginPeriod(1);
    return {nullptr, [](const void*) { ::timeEndPeriod(1); }};
}

} // namespace r7
