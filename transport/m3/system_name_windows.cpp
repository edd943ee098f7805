// A system-wide name as a named event, which exists for as long as its creator keeps its handle.
#include "core/diagnostics/error.h"
#include "transport/m3/system_name.h"

#include <windows.h>

namespace r7 {

std::shared_ptr<void> claimSystemName(const QString& name) {
    const HANDLE handle = ::CreateEventW(nullptr, TRUE, FALSE, ("Global\\" + name).toStdWString().c_str());
    const DWORD error = ::GetLastError();
    if (handle == nullptr && error == ERROR_ACCESS_DENIED) {
        return nullptr; // another user's
    }
    if (handle == nullptr) {
        throw Error(ErrorCode::Disconnected, Text::tr("The lock that programs on this PC share cannot be made: %1.")
                                                 .arg(qt_error_string(static_cast<int>(error))));
    }

    const std::shared_ptr<void> holder(handle, ::CloseHandle);
    return error == ERROR_ALREADY_EXISTS ? nullptr : holder;
}

} // namespace r7
