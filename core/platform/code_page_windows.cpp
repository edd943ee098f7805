// Japanese Windows text, through the system: Qt has no ICU here.
#include "core/platform/text_file.h"

#include <windows.h>

namespace r7 {

namespace {

/// Built with MinGW, Qt frees the stack of its compiled regular expressions after the thread's storage has gone,
/// and crashes as the thread ends. This file is in every program, so the switch is here.
[[maybe_unused]] const bool interpretsPatterns = qputenv("QT_ENABLE_REGEXP_JIT", "0");

} // namespace

std::optional<QString> decodeCp932(const QByteArray& bytes) {
    const auto size = static_cast<int>(bytes.size());
    std::wstring text(bytes.size(), L'\0');
    const int length = ::MultiByteToWideChar(932, MB_ERR_INVALID_CHARS, bytes.constData(), size, text.data(), size);
    return length > 0 ? std::optional(QString::fromWCharArray(text.data(), length)) : std::nullopt;
}

} // namespace r7
