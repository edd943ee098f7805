// Explains captured bytes, field by field.
#pragma once

#include "core/modules/model.h"
#include "core/released_names.h"

#include <QByteArray>

namespace r7::m3 {

struct FramePart {
    int offset = 0;
    int size = 0;
    Text name;
    Text meaning;
};

struct Explanation {
    Text summary;
    std::vector<FramePart> fields;
    /// False for malformed bytes; the summary then says what is wrong.
    bool understood = true;
};

/// What bytes alone do not tell.
struct Context {
    const Model* model = nullptr;
    ParameterSet settings;
    std::optional<bool> response; // if unknown, CMDRDY decides
};

Explanation explain(const QByteArray& bytes, const Context& context = {});
Explanation explainFrame(const QByteArray& bytes, const Context& context);
Explanation explainMessage(const QByteArray& bytes, const Context& context);

/// Accepts "03 42", "0342", "0x03,0x42" and "03H 42H"; "#" starts a comment.
QByteArray parseHex(const QString& text);
QString formatHex(const QByteArray& bytes);

/// Registers as the mailbox packs them: byte 2k is the low half of register k.
std::vector<std::uint16_t> packBytes(const QByteArray& bytes);
QByteArray unpackBytes(const std::uint16_t* registers, qsizetype byteCount);

} // namespace r7::m3
