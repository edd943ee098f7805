#include "core/watch/register_address.h"

#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7 {
namespace {

using Style = RegisterAddress::Style;

struct Notation {
    const char* pattern; // the kind of register, then its number
    Style style;
    int radix = 10;
    int first = 0;
    int size = 0x10000;
};

constexpr std::array notations{
    Notation{R"((MW)(\d{1,7}))", Style::Yaskawa},
    Notation{R"((IW)([0-9A-F]{1,5}))", Style::Yaskawa, 16},
    Notation{R"(%(MW|IW)(\d{1,5}))", Style::Iec},
    Notation{R"(([34])[X:]?(\d{4,5}))", Style::Reference, 10, 1},
    Notation{R"((HOLDING|INPUT)[=:]?(\d{1,5}))", Style::Protocol},
    Notation{R"((DM)(\d{1,6}))", Style::Keyence, 10, 0, 65535},
    Notation{R"((W)([0-9A-F]{1,5}))", Style::Keyence, 16, 0, 0x8000},
};

/// Throws for a register that a controller has, but that no protocol of ours reads.
void refuseUnreachable(const QString& typed) {
    static const QRegularExpression form(R"(\A(MW|G[BWLQFD]|M[BLQFD]|I[BL]|O[BWL]|SW|DW|EM|FM|ZF)(\d[0-9A-F]{0,7})\z)");
    const QRegularExpressionMatch match = form.match(typed);
    const QString kind = match.captured(1);

    if (QStringList{"EM", "FM", "ZF"}.contains(kind)) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1 is a Keyence register, but R7 Studio reads only DM and W. Have the controller's "
                             "program copy the six words to DM, and use protocol=hostlink.")
                        .arg(typed));
    }
    if (kind.startsWith('G') || (kind == "MW" && match.captured(2).toInt() > 0xFFFF)) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1 is a Yaskawa register that only function 4349H reaches, which R7 Studio does not "
                             "offer. Have the controller's program copy the six words to between MW00000 and MW65535.")
                        .arg(typed));
    }
    if (match.hasMatch() && kind != "MW") {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1 is a Yaskawa register, but R7 Studio reads only MW and IW. Give the first of the six "
                             "words as one of those, or have the controller's program copy them to MW.")
                        .arg(typed));
    }
}

} // namespace

QString RegisterAddress::text() const {
    switch (style) {
    case Style::Yaskawa:
        return holding ? "MW" + QString::number(number).rightJustified(5, '0') : "IW" + hex(number, 4);
    case Style::Iec:
        return (holding ? "%MW" : "%IW") + QString::number(number);
    case Style::Reference:
        return (holding ? '4' : '3') + QString::number(number + 1).rightJustified(4, '0');
    case Style::Keyence:
        return holding ? "DM" + QString::number(number) : 'W' + hex(number, 1);
    case Style::Protocol:
        break;
    }
    return (holding ? "holding " : "input ") + QString::number(number);
}

RegisterAddress parseRegister(const QString& text, int count) {
    const QString typed = normalizeTyped(text).toUpper().remove(' ');
    refuseUnreachable(typed);

    for (const Notation& notation : notations) {
        const QRegularExpressionMatch match =
            QRegularExpression(QRegularExpression::anchoredPattern(notation.pattern)).match(typed);
        if (!match.hasMatch()) {
            continue;
        }

        const int number = match.captured(2).toInt(nullptr, notation.radix) - notation.first;
        if (number >= 0 && number < notation.size && number + count > notation.size) {
            throw Error(ErrorCode::Invalid,
                        Text::tr("%1 registers from %2 on run past the last one that can be read. Use a lower one.")
                            .arg(count, typed));
        }
        if (number < 0 || number >= notation.size) {
            throw Error(ErrorCode::Invalid,
                        notation.style == Style::Keyence
                            ? Text::tr("%1 lies outside DM0 to DM65534 and W0 to W7FFF.").arg(typed)
                            : Text::tr("%1 lies outside the 65,536 registers that Modbus reaches.").arg(typed));
        }
        return {QStringList{"MW", "4", "HOLDING", "DM"}.contains(match.captured(1)), number, notation.style};
    }

    throw Error(ErrorCode::Invalid, Text::tr("\"%1\" does not say which register it is. Write it like MW00100, IW0064, "
                                             "%MW100, 40101, 30101, holding 100, input 100, DM100 or W1A0.")
                                        .arg(text.left(40)));
}

Text conversionOf(const RegisterAddress& address) {
    if (address.style == Style::Keyence) {
        return Text::tr("%1 (Keyence host link)").arg(address.text());
    }
    const Text protocol =
        (address.holding ? Text::tr("holding register %1") : Text::tr("input register %1")).arg(address.number);
    return address.style == Style::Protocol ? protocol : Text("%1 = %2").arg(address.text(), protocol);
}

} // namespace r7
