// Where numbers and curves stand: address, width, sign and step.
#include "core/learn/matching.h"

namespace r7::learn {
namespace {

struct Encoding {
    int words = 1;
    bool lowWordFirst = false;
    int coarser = 1;
    int finer = 1;
};

/// Widest first, since the low word of a wide value looks like a narrow one.
std::vector<Encoding> encodings(bool lowWordFirst, int widest) {
    std::vector<Encoding> all;
    for (int words = widest; words > 0; words /= 2) {
        for (const auto& [coarser, finer] :
             {std::pair{1, 1}, {10, 1}, {100, 1}, {1000, 1}, {1, 10}, {1, 100}, {1, 1000}}) {
            all.push_back({words, lowWordFirst, coarser, finer});
        }
    }
    return all;
}

std::optional<std::uint64_t> bitsAt(const Evidence& evidence, std::size_t probe, int address,
                                    const Encoding& encoding) {
    std::uint64_t bits = 0;
    for (int i = 0; i < encoding.words; ++i) {
        const auto found = evidence.held().find(address + (encoding.lowWordFirst ? encoding.words - 1 - i : i));
        if (found == evidence.held().end() || !found->second[probe]) {
            return std::nullopt;
        }
        bits = bits << 16 | *found->second[probe];
    }
    return bits;
}

/// A tool with coarser steps may round or cut.
bool holds(std::uint64_t bits, std::int64_t value, const Encoding& encoding) {
    const double exact = static_cast<double>(value) * encoding.finer / encoding.coarser;
    const double span = std::pow(2.0, 16 * encoding.words);
    const std::uint64_t mask = encoding.words == 4 ? ~std::uint64_t{} : (std::uint64_t{1} << 16 * encoding.words) - 1;
    return std::ranges::any_of(std::array{std::floor(exact), std::ceil(exact)}, [&](double counts) {
        return counts >= -span / 2 && counts < span &&
               (static_cast<std::uint64_t>(std::llround(counts)) & mask) == bits;
    });
}

void addRegisters(std::set<int>& registers, int address, int count) {
    for (int i = 0; i < count; ++i) {
        registers.insert(address + i);
    }
}

bool holdsNumber(const Evidence& evidence, const Series<Value>& values, int address, const Encoding& encoding) {
    Series<std::uint64_t> seen;
    bool showsSign = false;
    bool showsWidth = false;
    for (std::size_t probe = 0; probe < values.size(); ++probe) {
        const auto bits = bitsAt(evidence, probe, address, encoding);
        if (!bits || !values[probe]) {
            continue;
        }
        const std::int64_t value = std::get<std::int64_t>(*values[probe]);
        if (!holds(*bits, value, encoding)) {
            return false;
        }
        seen.push_back(bits);
        showsSign = showsSign || value < 0;
        showsWidth = showsWidth || *bits >> (8 * encoding.words) != 0;
    }

    // Rounded to a few counts, a value could be any choice's code. And upper words that stayed 0 may be anything's.
    const bool isTelling =
        encoding.coarser == 1 || std::ranges::any_of(seen, [](const auto& bits) { return *bits >= 8; });
    return distinctIn(seen) >= 2 && isTelling && (encoding.words == 1 || showsSign || showsWidth);
}

RegisterType typeFor(const Descriptor& descriptor, const Encoding& encoding) {
    if (encoding.words == 2 && descriptor.min < 0 && descriptor.max > INT32_MAX && encoding.coarser == 1) {
        return {.words = 2, .signedOnLinear = true};
    }
    return {.words = encoding.words, .isSigned = descriptor.min < 0 || encoding.words == 4};
}

void addIfNew(std::vector<Match>& matches, Match match) {
    const auto includes = [&match](const Match& wider) {
        return std::ranges::includes(wider.registers, match.registers) && wider.registers != match.registers;
    };
    if (std::ranges::none_of(matches, includes)) {
        matches.push_back(std::move(match));
    }
}

Series<Table> tablesOf(const Evidence& evidence, const Descriptor& descriptor) {
    Series<Table> tables;
    for (const CapturedProbe& probe : evidence.probes()) {
        const auto value = valueOf(probe.values, descriptor.key);
        tables.push_back(value ? std::optional(std::get<Table>(*value)) : std::nullopt);
    }
    return tables;
}

bool holdsAxis(const Evidence& evidence, const Series<Table>& tables, std::int64_t Point::* axis, int address,
               int stride, const Encoding& encoding) {
    for (std::size_t probe = 0; probe < tables.size(); ++probe) {
        for (int index = 0; tables[probe] && index < std::ssize(*tables[probe]); ++index) {
            const auto bits = bitsAt(evidence, probe, address + stride * index, encoding);
            if (!bits || !holds(*bits, (*tables[probe])[index].*axis, encoding)) {
                return false;
            }
        }
    }
    return true;
}

std::vector<int> countRegisters(const Evidence& evidence, const Series<Table>& tables) {
    Series<std::uint16_t> sizes;
    for (const auto& table : tables) {
        sizes.push_back(table ? std::optional<std::uint16_t>(table->size()) : std::nullopt);
    }

    std::vector<int> found;
    for (const auto& [address, series] : evidence.held()) {
        if (series == sizes) {
            found.push_back(address);
        }
    }
    return found;
}

} // namespace

std::vector<Match> numberMatches(const Evidence& evidence, const Descriptor& descriptor, bool lowWordFirst) {
    std::vector<std::pair<int, Series<Value>>> places;
    for (const auto& entry : evidence.held()) {
        places.emplace_back(entry.first, evidence.valuesOf(descriptor, entry.first));
    }

    std::vector<Match> matches;
    for (const Encoding& encoding : encodings(lowWordFirst, 4)) {
        // A register too narrow for the range may be the low word of a wider one, whose upper word no probe reached.
        if (static_cast<double>(descriptor.max) * encoding.finer / encoding.coarser >=
            std::pow(2.0, 16 * encoding.words)) {
            continue;
        }
        for (const auto& [address, values] : places) {
            if (holdsNumber(evidence, values, address, encoding)) {
                Match match{{.address = address,
                             .type = typeFor(descriptor, encoding),
                             .coarser = encoding.coarser,
                             .finer = encoding.finer}};
                addRegisters(match.registers, address, encoding.words);
                addIfNew(matches, std::move(match));
            }
        }
    }
    return matches;
}

std::vector<Match> curveMatches(const Evidence& evidence, const Descriptor& descriptor, bool lowWordFirst) {
    const Series<Table> tables = tablesOf(evidence, descriptor);
    int points = 0;
    for (const auto& table : tables) {
        points = std::max(points, table ? static_cast<int>(table->size()) : 0);
    }
    const std::vector<int> counts = countRegisters(evidence, tables);

    std::vector<Match> matches;
    for (const Encoding& encoding : points > 0 ? encodings(lowWordFirst, 2) : std::vector<Encoding>()) {
        for (int stride = encoding.words; stride <= 4; ++stride) {
            std::vector<int> xs;
            std::vector<int> ys;
            for (const auto& entry : evidence.held()) {
                if (holdsAxis(evidence, tables, &Point::x, entry.first, stride, encoding)) {
                    xs.push_back(entry.first);
                }
                if (holdsAxis(evidence, tables, &Point::y, entry.first, stride, encoding)) {
                    ys.push_back(entry.first);
                }
            }
            if (xs.empty() || ys.empty() || counts.empty()) {
                continue;
            }

            Match match{{.address = xs[0],
                         .countAddress = counts[0],
                         .coarser = encoding.coarser,
                         .finer = encoding.finer,
                         .yAddress = ys[0],
                         .stride = stride,
                         .points = points,
                         .pointType = {.words = encoding.words, .isSigned = true}},
                        {counts[0]}};
            for (int index = 0; index < 2 * points; ++index) {
                addRegisters(match.registers, match.mapping.pointAddress(index / 2, index % 2 == 1), encoding.words);
            }
            if (xs.size() + ys.size() + counts.size() > 3) {
                return {match, match}; // ambiguous
            }
            addIfNew(matches, std::move(match));
        }
    }
    return matches;
}

} // namespace r7::learn
