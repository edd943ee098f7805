#include "core/platform/file_identity.h"

#include <QDir>

#include <windows.h>

namespace r7 {

QString fileIdentity(const QString& path) {
    const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
    // No access is asked for, and the flag lets a folder be opened.
    const HANDLE file = CreateFileW(name.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                    OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return {};
    }

    BY_HANDLE_FILE_INFORMATION info{};
    const bool isKnown = GetFileInformationByHandle(file, &info) != 0;
    CloseHandle(file);
    if (!isKnown) {
        return {};
    }
    return QString("%1-%2-%3").arg(info.dwVolumeSerialNumber).arg(info.nFileIndexHigh).arg(info.nFileIndexLow);
}

} // namespace r7
