#include "transport/jack/register_map.h"

#include "core/modules/pa1j_rules.h"

namespace r7 {

Registers toRegisters(const JackMap& map, const Descriptor& descriptor, std::int64_t value) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    if (const Choice* choice = descriptor.choice(value); choice != nullptr && !mapping.codes.empty()) {
        value = mapping.codes[choice - descriptor.choices.data()];
    }
    Registers words(mapping.type.words);
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i] = static_cast<std::uint16_t>(value >> (16 * i));
    }
    if (!map.lowWordFirst) {
        std::ranges::reverse(words);
    }
    return words;
}

std::int64_t fromRegisters(const JackMap& map, const Descriptor& descriptor, Registers words, bool ring) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    if (map.lowWordFirst) {
        std::ranges::reverse(words);
    }
    const bool isSigned = mapping.type.isSigned || (mapping.type.signedOnLinear && !ring);
    std::uint64_t bits = isSigned && (words.front() & 0x8000) != 0 ? ~std::uint64_t{} : 0;
    for (const std::uint16_t word : words) {
        bits = bits << 16 | word;
    }
    const auto value = static_cast<std::int64_t>(bits);
    if (mapping.codes.empty()) {
        return value;
    }
    const auto code = std::ranges::find(mapping.codes, value);
    if (code == mapping.codes.end()) {
        throw Error(ErrorCode::Mismatch,
                    Text::tr("%1 holds the code %2, which the profile does not list. Correct the profile.")
                        .arg(descriptor.key, value));
    }
    return descriptor.choices[code - mapping.codes.begin()].value;
}

Text describeRegisters(const Model& model, const JackMap& map, int first, const Registers& words) {
    std::vector<Text> parts;
    std::optional<bool> ring; // the counter comes before the setpoints in the model's order
    for (const Descriptor& descriptor : model.parameters) {
        const auto found = map.parameters.find(descriptor.key);
        if (found == map.parameters.end()) {
            continue;
        }
        const RegisterMapping& mapping = found->second;
        const bool curve = descriptor.kind == Kind::Curve;
        const int at = (curve ? mapping.countAddress : mapping.address) - first;
        if (at < 0 || at + mapping.type.words > std::ssize(words)) {
            continue;
        }
        const Registers own(words.begin() + at, words.begin() + at + mapping.type.words);
        Text shown = registerNumbers(own);
        try {
            if (!curve && (ring || !mapping.type.signedOnLinear)) {
                const std::int64_t value = fromRegisters(map, descriptor, own, ring.value_or(false));
                ring = descriptor.key == "position.counter" ? std::optional(value == encoder::Ring) : ring;
                shown = displayValue(descriptor, value);
            }
        } catch (const Error&) {
            shown = Text("%1 (?)").arg(shown); // a code that the profile does not list
        }
        parts.push_back(Text("%1 = %2").arg(curve ? Text::tr("Number of points") : Text(descriptor.key), shown));
    }
    return Text::join(parts, ", ");
}

Registers pointRegisters(const Table& table) {
    Registers words;
    for (const Point& point : table) {
        words.insert(words.end(), {static_cast<std::uint16_t>(point.x), static_cast<std::uint16_t>(point.y)});
    }
    return words;
}

Reach registerReach(const Descriptor& descriptor, const RegisterMapping& mapping) {
    Reach reach{true, true};
    const RegisterType& type = mapping.type;
    if (descriptor.kind == Kind::Number && type.words < 4) {
        const std::int64_t half = std::int64_t{1} << (16 * type.words - 1);
        reach.lowest = type.isSigned || type.signedOnLinear ? -half : 0;
        reach.highest = type.isSigned ? half - 1 : 2 * half - 1;
    }
    return reach;
}

} // namespace r7
