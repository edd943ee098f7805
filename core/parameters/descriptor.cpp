#include "core/parameters/descriptor.h"

#include "core/parameters/decimal.h"

#include <QRegularExpression>

#include <algorithm>

namespace r7 {
namespace {

std::optional<Text> checkTable(const Table& table) {
    if (!table.empty() && (table.size() < fewestPoints || table.size() > mostPoints)) {
        return Text::tr("The table has %1 points. It needs 3 to 32, or none to switch linearization off.")
            .arg(table.size());
    }
    for (std::size_t i = 0; i < table.size(); ++i) {
        if (std::min(table[i].x, table[i].y) < lowestPercent || std::max(table[i].x, table[i].y) > highestPercent) {
            return Text::tr("Point %1 is out of range. X and Y must lie within -15.00 to 115.00 %.").arg(i + 1);
        }
        if (i > 0 && table[i].x <= table[i - 1].x) {
            return Text::tr("X must rise from point to point, but point %1 has %2 after %3.")
                .arg(i + 1, formatDecimal(table[i].x, 2), formatDecimal(table[i - 1].x, 2));
        }
    }
    return std::nullopt;
}

Table parseTable(const QString& text) {
    static const QRegularExpression pair(R"(\[([^\[\],]+),([^\[\],]+)\],?)");
    const QString packed = normalizeTyped(text).simplified().replace(QRegularExpression(R"( ?([\[\],]) ?)"), "\\1");
    if (packed.compare("off", Qt::CaseInsensitive) == 0) {
        return {};
    }

    Table table;
    qsizetype end = 1;
    for (const QRegularExpressionMatch& match : pair.globalMatch(packed, 1)) {
        if (match.capturedStart() != end) {
            break;
        }
        end = match.capturedEnd();
        table.push_back({parseDecimal(withoutUnit(match.captured(1), "%"), 2),
                         parseDecimal(withoutUnit(match.captured(2), "%"), 2)});
    }

    if (!packed.startsWith('[') || packed.mid(end) != "]") {
        throw Error(ErrorCode::Invalid, Text::tr("This is not a list of points."));
    }
    return table;
}

std::int64_t parseChoice(const Descriptor& descriptor, const QString& text) {
    const QString typed = normalizeTyped(text).remove(' ');
    for (const Choice& choice : descriptor.choices) {
        if (choice.token.compare(typed, Qt::CaseInsensitive) == 0) {
            return choice.value;
        }
    }
    throw Error(ErrorCode::Invalid, Text::tr("\"%1\" is not one of the choices.").arg(text.left(40)));
}

Text withAllowed(const Text& problem, const Descriptor& descriptor) {
    return Text::join({problem, Text::tr("Allowed: %1.").arg(allowedValues(descriptor))}, " ");
}

} // namespace

const Choice* Descriptor::choice(std::int64_t value) const {
    const auto found = std::ranges::find(choices, value, &Choice::value);
    return found == choices.end() ? nullptr : &*found;
}

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() || unit == "°" ? number + unit : number + ' ' + unit;
}

Text allowedValues(const Descriptor& descriptor) {
    if (descriptor.kind == Kind::Curve) {
        return Text::tr("[] for off, or 3 to 32 pairs [[x, y], ...] in percent");
    }
    if (descriptor.kind == Kind::Number) {
        return Text::tr("%1 to %2")
            .arg(formatDecimal(descriptor.min, descriptor.decimals), displayValue(descriptor, descriptor.max));
    }
    QStringList tokens;
    for (const Choice& choice : descriptor.choices) {
        tokens << choice.token;
    }
    return tokens.join(", ");
}

std::optional<Text> checkValue(const Descriptor& descriptor, const Value& value) {
    if (descriptor.kind == Kind::Curve) {
        return checkTable(std::get<Table>(value));
    }
    const std::int64_t number = std::get<std::int64_t>(value);
    const bool legal = descriptor.kind == Kind::Number ? number >= descriptor.min && number <= descriptor.max
                                                       : descriptor.choice(number) != nullptr;
    if (legal) {
        return std::nullopt;
    }
    return withAllowed(Text::tr("%1 is out of range.").arg(formatValue(descriptor, value)), descriptor);
}

Value parseValue(const Descriptor& descriptor, const QString& text) {
    Value value;
    try {
        if (descriptor.kind == Kind::Curve) {
            value = parseTable(text);
        } else if (descriptor.kind == Kind::Number || descriptor.kind == Kind::NumberChoice) {
            value = parseDecimal(withoutUnit(text, descriptor.unit), descriptor.decimals);
        } else {
            value = parseChoice(descriptor, text);
        }
    } catch (const Error& error) {
        throw Error(ErrorCode::Invalid, withAllowed(error.text(), descriptor));
    }

    if (const auto problem = checkValue(descriptor, value)) {
        throw Error(ErrorCode::Invalid, *problem);
    }
    return value;
}

QString formatValue(const Descriptor& descriptor, const Value& value) {
    if (const auto* table = std::get_if<Table>(&value)) {
        QStringList pairs;
        for (const Point& point : *table) {
            pairs << QString("[%1, %2]").arg(formatDecimal(point.x, 2), formatDecimal(point.y, 2));
        }
        return '[' + pairs.join(", ") + ']';
    }
    const std::int64_t number = std::get<std::int64_t>(value);
    const Choice* choice = descriptor.choice(number);
    return choice != nullptr ? choice->token : formatDecimal(number, descriptor.decimals);
}

Text displayValue(const Descriptor& descriptor, const Value& value) {
    if (const auto* table = std::get_if<Table>(&value)) {
        return table->empty() ? Text::tr("Off", "of linearization") : Text::tr("%1 points").arg(table->size());
    }
    const Choice* choice = descriptor.choice(std::get<std::int64_t>(value));
    return choice != nullptr ? choice->label : Text(withUnit(formatValue(descriptor, value), descriptor.unit));
}

} // namespace r7
