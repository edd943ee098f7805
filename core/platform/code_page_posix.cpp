// Japanese Windows text, through Qt's ICU.
#include "core/platform/text_file.h"

#include <QStringDecoder>

namespace r7 {

std::optional<QString> decodeCp932(const QByteArray& bytes) {
    QStringDecoder decoder("windows-31j");
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    const QString text = decoder(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

} // namespace r7
