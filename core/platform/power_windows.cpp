#include "core/platform/power.h"

#include <string>
#include <windows.h>

namespace r7 {

namespace {

/// Windows 11 drops the request for fine timers while a program is minimized or has no window, unless it opts out.
bool keepTimersOutOfSight() {
    struct Throttling {
        ULONG version = 1;
        ULONG controlled = 0x4; // PROCESS_POWER_THROTTLING_IGNORE_TIMER_RESOLUTION
        ULONG state = 0;
    } throttling;
    constexpr int processPowerThrottling = 4;

    // Older systems and headers lack it.
    using Setter = BOOL(WINAPI*)(HANDLE, int, void*, DWORD);
    const auto found =
        reinterpret_cast<void*>(::GetProcAddress(::GetModuleHandleW(L"kernel32"), "SetProcessInformation"));
    return found != nullptr && reinterpret_cast<Setter>(found)(::GetCurrentProcess(), processPowerThrottling,
                                                               &throttling, sizeof throttling) != 0;
}

} // namespace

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
    [[maybe_unused]] static const bool holdsOutOfSight = keepTimersOutOfSight();
    ::timeBeginPeriod(1);
    return {nullptr, [](const void*) { ::timeEndPeriod(1); }};
}

} // namespace r7
