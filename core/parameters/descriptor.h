// What one parameter is: its limits, steps, choices and words, and its text form.
#pragma once

#include "core/diagnostics/error.h"
#include "core/parameters/parameter_set.h"

namespace r7 {

enum class Kind {
    Number,
    Choice,       // a word in the file
    NumberChoice, // one of a few integers
    Flag,
    Curve,
};

struct Choice {
    QString token;
    Text label;
    std::int64_t value = 0;
};

/// How 7FH messages reach a parameter. Command 0 means "not possible".
struct Binding {
    std::uint8_t channel = 1;
    std::uint8_t write = 0;
    std::uint8_t read = 0;
    std::int64_t resolution = 1; // steps per unit on the wire
    std::uint8_t writeCount = 0; // a curve's number of points
    std::uint8_t readCount = 0;
};

struct Descriptor {
    QString key;
    Text label;
    Text help;
    Kind kind = Kind::Number;
    int decimals = 0;
    std::int64_t min = 0;
    std::int64_t max = 0;
    QString unit;
    Value factory;
    std::vector<Choice> choices;
    std::optional<Binding> binding;
    bool calibration = false; // belongs to one unit on one machine
    bool gatesOutput = false; // 0 is written before everything else, other values after
    QString channel;          // the live channel that it is a value of, in percent or else in counts
    bool isDistance = false;  // between two values of that channel

    QString table() const { return key.section('.', 0, 0); }
    QString name() const { return key.section('.', 1); }
    const Choice* choice(std::int64_t value) const;
};

/// "60.00 to 360.00 °", or the list of choices.
Text allowedValues(const Descriptor& descriptor);
/// What is wrong with the value taken alone, if anything.
std::optional<Text> checkValue(const Descriptor& descriptor, const Value& value);
/// Reads and checks a value as typed. A curve is "[[x, y], ...]", or "[]" for off.
Value parseValue(const Descriptor& descriptor, const QString& text);
/// The value as a file holds it, without quotes.
QString formatValue(const Descriptor& descriptor, const Value& value);
/// The value for people: with its unit, or by its label.
Text displayValue(const Descriptor& descriptor, const Value& value);
QString withUnit(const QString& number, const QString& unit);

} // namespace r7
