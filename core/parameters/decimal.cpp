#include "core/parameters/decimal.h"

#include "core/diagnostics/error.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace r7 {
namespace {

struct Digits {
    bool negative = false;
    QString whole;
    QString fraction;
};

Digits split(const QString& text) {
    if (normalizeTyped(text).isEmpty()) {
        throw Error(ErrorCode::Invalid, Text::tr("Type a number first."));
    }

    static const QRegularExpression number(R"(\A([+-]?)([0-9]*)(?:([.,])([0-9]*))?\z)");
    const QRegularExpressionMatch match = number.match(normalizeTyped(text));
    Digits digits{match.captured(1) == "-", match.captured(2), match.captured(4)};
    if (!match.hasMatch() || (digits.whole.isEmpty() && digits.fraction.isEmpty())) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("\"%1\" is not a number. Type digits with at most one decimal mark.").arg(text.left(40)));
    }
    if (match.captured(3) == "," && digits.fraction.size() == 3 && digits.whole.size() <= 3 &&
        digits.whole.toInt() != 0) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr("The comma in \"%1\" could mark thousands or decimals. Leave it out, or use a point.").arg(text));
    }
    return digits;
}

} // namespace

QString foldToAscii(QString text) {
    for (QChar& c : text) {
        const char16_t code = c.unicode();
        if (code >= 0xFF01 && code <= 0xFF5E) {
            c = QChar(code - 0xFF01 + u'!');
        } else if (code == u'−' || code == u'ー' || code == u'‐' || code == u'–') {
            c = u'-';
        } else if (code == 0x3000 || code == 0x00A0 || code == 0x202F) {
            c = u' ';
        } else if (code == u'。') {
            c = u'.'; // what the point and comma keys give while a Japanese IME is on
        } else if (code == u'、') {
            c = u',';
        }
    }
    return text;
}

QString withoutUnit(const QString& text, const QString& unit) {
    const QString typed = normalizeTyped(text);
    const QStringList spellings = unit == "°" ? QStringList{unit, "度", "゜"} : QStringList{normalizeTyped(unit)};
    for (const QString& spelling : spellings) {
        // A unit of the user's may start with a digit, and must not take one from a bare number.
        const bool isDistinct = !spelling.isEmpty() && !spelling.front().isDigit();
        if (isDistinct && typed.endsWith(spelling) && typed != spelling) {
            return typed.chopped(spelling.size()).trimmed();
        }
    }
    return text;
}

bool mayBeThousands(const QString& text) {
    static const QRegularExpression form(R"(\A[+-]?[1-9][0-9]{0,2}\.000\z)");
    return normalizeTyped(text).contains(form);
}

std::int64_t parseDecimal(const QString& text, int decimals) {
    Digits digits = split(text);
    if (decimals == 0 && mayBeThousands(text)) {
        throw Error(ErrorCode::Invalid, Text::tr("The point in \"%1\" could mark thousands or decimals. Type %2 or %3.")
                                            .arg(text.trimmed(), normalizeTyped(text).remove('.'),
                                                 normalizeTyped(text).section('.', 0, 0)));
    }

    while (digits.fraction.size() > decimals && digits.fraction.endsWith('0')) {
        digits.fraction.chop(1);
    }
    if (digits.fraction.size() > decimals) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr("%1 lies between two steps of %2.").arg(text.trimmed().left(40), formatDecimal(1, decimals)));
    }
    bool fits = false;
    const std::int64_t steps = ('0' + digits.whole + digits.fraction.leftJustified(decimals, '0')).toLongLong(&fits);
    if (!fits) {
        throw Error(ErrorCode::Invalid, Text::tr("%1 is out of range.").arg(text.trimmed().left(40)));
    }
    return digits.negative ? -steps : steps;
}

double parseReal(const QString& text) {
    const Digits digits = split(text);
    const double value = ('0' + digits.whole + '.' + digits.fraction + '0').toDouble();
    if (!std::isfinite(value)) {
        throw Error(ErrorCode::Invalid, Text::tr("%1 is out of range.").arg(text.trimmed().left(40)));
    }
    return digits.negative ? -value : value;
}

QString formatDecimal(std::int64_t steps, int decimals) {
    QString digits = QString::number(steps).remove('-').rightJustified(decimals + 1, '0');
    if (decimals > 0) {
        digits.insert(digits.size() - decimals, '.');
    }
    return steps < 0 ? '-' + digits : digits;
}

QString formatReal(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

double decimalToDouble(std::int64_t steps, int decimals) {
    return static_cast<double>(steps) / std::pow(10.0, decimals);
}

} // namespace r7
