#include "core/explain/explain.h"

#include "core/mechatrolink/message.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7::m3 {

Explanation explain(const QByteArray& bytes, const Context& context) {
    // Byte 1 is zero in every frame, and the function code in every message.
    const std::uint8_t second = bytes.size() > 1 ? static_cast<std::uint8_t>(bytes[1]) : 0;
    try {
        return second == messageFunction || second == messageErrorFunction ? explainMessage(bytes, context)
                                                                           : explainFrame(bytes, context);
    } catch (const Error& error) {
        return {.summary = error.text(), .understood = false};
    }
}

QByteArray parseHex(const QString& text) {
    static const QRegularExpression comment("#[^\n]*");
    static const QRegularExpression separator(R"([\s,;:-]+)");
    static const QRegularExpression digits(R"(\A(?:0X)?((?:[0-9A-F]{2})+)H?\z)");
    QByteArray bytes;
    for (const QString& token : normalizeTyped(text).remove(comment).split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = digits.match(token.toUpper());
        if (!match.hasMatch()) {
            throw Error(ErrorCode::Usage,
                        Text::tr("\"%1\" is not hexadecimal bytes. Give two digits for each byte, such as 03 42.")
                            .arg(token.left(40)));
        }
        bytes += QByteArray::fromHex(match.captured(1).toLatin1());
    }
    return bytes;
}

QString formatHex(const QByteArray& bytes) {
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

std::vector<std::uint16_t> packBytes(const QByteArray& bytes) {
    std::vector<std::uint16_t> registers((bytes.size() + 1) / 2);
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        registers[i / 2] |= static_cast<std::uint16_t>(static_cast<std::uint8_t>(bytes[i]) << (8 * (i % 2)));
    }
    return registers;
}

QByteArray unpackBytes(const std::uint16_t* registers, qsizetype byteCount) {
    QByteArray bytes(byteCount, '\0');
    for (qsizetype i = 0; i < byteCount; ++i) {
        bytes[i] = static_cast<char>(registers[i / 2] >> (8 * (i % 2)));
    }
    return bytes;
}

} // namespace r7::m3
