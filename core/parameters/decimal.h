// Fixed-point numbers to and from text, the same under every locale.
#pragma once

#include <QString>

#include <cstdint>

namespace r7 {

/// Folds full-width characters, typographic minus signs and special spaces to ASCII.
QString foldToAscii(QString text);
inline QString normalizeTyped(const QString& text) {
    return foldToAscii(text).trimmed();
}

/// `text` without `unit` at its end, in whichever width it was typed. Any other unit stays, and is then no number.
QString withoutUnit(const QString& text, const QString& unit);

/// Reads a number with either decimal mark as a count of 10^-decimals steps. Never rounds:
/// throws for a value between two steps and for "1,000", which could be one or a thousand.
std::int64_t parseDecimal(const QString& text, int decimals);

/// "10.000", which as a whole number could be ten or ten thousand. parseDecimal() refuses that too.
bool mayBeThousands(const QString& text);
/// For measured quantities, which have no steps.
double parseReal(const QString& text);

QString formatDecimal(std::int64_t steps, int decimals);
/// With the fewest digits that tell it from every other value, and no exponent.
QString formatReal(double value);
double decimalToDouble(std::int64_t steps, int decimals);

} // namespace r7
