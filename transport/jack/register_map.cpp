#include "transport/jack/register_map.h"

#include "core/mechatrolink/id_table.h"

#include <QtEndian>

namespace r7 {

namespace {

Registers encode(const JackMap& map, const RegisterMapping& mapping, int size, std::int64_t value) {
    const std::int64_t counts = value * mapping.finer / mapping.coarser;
    Registers words(size);
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i] = static_cast<std::uint16_t>(counts >> (16 * i));
    }
    if (!map.lowWordFirst) {
        std::ranges::reverse(words);
    }
    return words;
}

std::int64_t decode(const JackMap& map, const RegisterMapping& mapping, Registers words, bool isSigned) {
    if (map.lowWordFirst) {
        std::ranges::reverse(words);
    }
    std::uint64_t bits = isSigned && (words.front() & 0x8000) != 0 ? ~std::uint64_t{} : 0;
    for (const std::uint16_t word : words) {
        bits = bits << 16 | word;
    }

    const auto counts = static_cast<std::int64_t>(bits);
    if (mapping.coarser == mapping.finer) {
        return counts;
    }
    return std::llround(std::clamp(static_cast<double>(counts) * mapping.coarser / mapping.finer, -1e18, 1e18));
}

void put(RegisterImage& image, int address, const Registers& words) {
    for (const std::uint16_t word : words) {
        image[address++] = word;
    }
}

} // namespace

Registers toRegisters(const JackMap& map, const Descriptor& descriptor, std::int64_t value) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    if (const Choice* choice = descriptor.choice(value); choice != nullptr && !mapping.codes.empty()) {
        value = mapping.codes[choice - descriptor.choices.data()];
    }
    return encode(map, mapping, mapping.type.words, value);
}

RegisterImage imageOf(const JackMap& map, const Descriptor& descriptor, const Value& value) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    RegisterImage image;
    const auto* table = std::get_if<Table>(&value);
    if (table == nullptr) {
        put(image, mapping.address, toRegisters(map, descriptor, std::get<std::int64_t>(value)));
        return image;
    }

    image[mapping.countAddress] = static_cast<std::uint16_t>(table->size());
    int index = 0;
    for (const Point& point : *table) {
        put(image, mapping.pointAddress(index, /*isY=*/false), encode(map, mapping, mapping.pointType.words, point.x));
        put(image, mapping.pointAddress(index++, /*isY=*/true), encode(map, mapping, mapping.pointType.words, point.y));
    }
    return image;
}

RegisterImage pointImage(const RegisterMapping& mapping, int count) {
    RegisterImage image;
    for (int index = 0; index < 2 * count; ++index) {
        put(image, mapping.pointAddress(index / 2, index % 2 == 1), Registers(mapping.pointType.words));
    }
    return image;
}

Table tableFrom(const JackMap& map, const RegisterMapping& mapping, const RegisterImage& image, int count) {
    const auto valueAt = [&](int address) {
        Registers words(mapping.pointType.words);
        std::ranges::generate(words, [&] { return image.at(address++); });
        return decode(map, mapping, words, /*isSigned=*/true);
    };

    Table table;
    for (int index = 0; index < count; ++index) {
        table.push_back(
            {valueAt(mapping.pointAddress(index, /*isY=*/false)), valueAt(mapping.pointAddress(index, /*isY=*/true))});
    }
    return table;
}

QString textFrom(const JackMap& map, Registers words) {
    for (std::uint16_t& word : words) {
        word = map.lowByteFirst ? qbswap(word) : word;
    }
    return m3::idString(registerBytes(words)).trimmed();
}

int firmwareFrom(const JackMap& map, const Registers& words) {
    switch (map.firmwareForm) {
    case FirmwareForm::Bcd:
        return QString::number(words[0], 16).toInt();
    case FirmwareForm::Bytes:
        return 100 * (words[0] >> 8) + (words[0] & 0xFF);
    case FirmwareForm::Text:
        return textFrom(map, words).remove('.').toInt();
    default:
        return words[0];
    }
}

std::int64_t fromRegisters(const JackMap& map, const Descriptor& descriptor, Registers words, bool ring) {
    const RegisterMapping& mapping = map.parameters.at(descriptor.key);
    const bool isSigned = mapping.type.isSigned || (mapping.type.signedOnLinear && !ring);
    const std::int64_t value = decode(map, mapping, std::move(words), isSigned);
    if (mapping.codes.empty()) {
        return value;
    }
    const auto code = std::ranges::find(mapping.codes, value);
    if (code == mapping.codes.end() || value == unseenCode) {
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
                ring = descriptor.key == model.unsignedWhen.first ? std::optional(value == model.unsignedWhen.second)
                                                                  : ring;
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
    Reach reach{.read = true, .write = true};
    const RegisterType& type = mapping.type;
    if (descriptor.kind == Kind::Number && type.words < 4) {
        const std::int64_t half = std::int64_t{1} << (16 * type.words - 1);
        reach.lowest = type.isSigned || type.signedOnLinear ? -half : 0;
        reach.highest = type.isSigned ? half - 1 : 2 * half - 1;
        reach.lowest = reach.lowest * mapping.coarser / mapping.finer;
        reach.highest = reach.highest * mapping.coarser / mapping.finer;
    }
    if (descriptor.kind == Kind::Curve) {
        reach.highest = mapping.points;
    }

    reach.writeStep = mapping.coarser;
    for (std::size_t i = 0; i < mapping.codes.size(); ++i) {
        if (mapping.codes[i] == unseenCode) {
            reach.unknown.push_back(descriptor.choices[i].value);
        }
    }
    return reach;
}

} // namespace r7
