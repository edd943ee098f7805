#include "core/learn/matching.h"

namespace r7::learn {
namespace {

Series<Value> allValuesOf(const Evidence& evidence, const Descriptor& descriptor) {
    Series<Value> series;
    for (const CapturedProbe& probe : evidence.probes()) {
        series.push_back(valueOf(probe.values, descriptor.key));
    }
    return series;
}

/// What the probes must still show before any place can be trusted for it.
Text missingProof(const Descriptor& descriptor, const Series<Value>& values) {
    if (distinctIn(values) < 2) {
        return Text::tr("It has the same value in every test set.");
    }
    if (!descriptor.choices.empty()) {
        return {};
    }

    std::int64_t lowest = 0;
    std::int64_t largest = 0;
    bool wasOff = false;
    for (const std::optional<Value>& each : values) {
        const Value value = each.value_or(0);
        if (const auto* table = std::get_if<Table>(&value)) {
            wasOff = wasOff || table->empty();
            lowest = table->empty() ? lowest : std::min({lowest, table->front().x, table->front().y});
        } else {
            lowest = std::min(lowest, std::get<std::int64_t>(value));
            largest = std::max(largest, std::abs(std::get<std::int64_t>(value)));
        }
    }

    if (descriptor.kind == Kind::Curve && !wasOff) {
        return Text::tr("No test set shows how it is switched off.");
    }
    if ((descriptor.min < 0 || descriptor.kind == Kind::Curve) && lowest == 0) {
        return Text::tr("No test set shows how a negative value is held.");
    }
    return descriptor.max > 0xFFFF && largest <= 0xFFFF ? Text::tr("No test set shows how a large value is held.")
                                                        : Text();
}

Text notFound() {
    return Text::tr(
        "Its values were not found in any written register. Check that you entered them as listed in the test sets.");
}

Text ambiguous() {
    return Text::tr("More than one register or parameter changes in the same way.");
}

bool overlap(const std::set<int>& a, const std::set<int>& b) {
    return std::ranges::any_of(a, [&b](int address) { return b.contains(address); });
}

Matches matchNumbers(const Evidence& evidence, bool lowWordFirst) {
    Matches matches{.lowWordFirst = lowWordFirst};
    std::map<QString, std::vector<Match>> places;
    for (const Descriptor& descriptor : evidence.model().parameters) {
        if (descriptor.choices.empty()) {
            places[descriptor.key] =
                (descriptor.kind == Kind::Curve ? curveMatches : numberMatches)(evidence, descriptor, lowWordFirst);
        }
    }

    // Values rounded to coarser steps can look like another parameter's, so an exact place goes before those.
    const auto isExact = [](const Match& match) { return match.mapping.coarser == 1; };
    std::set<int> exact;
    for (auto& entry : places) {
        if (std::ranges::any_of(entry.second, isExact)) {
            std::erase_if(entry.second, std::not_fn(isExact));
            exact.insert(entry.second[0].registers.begin(), entry.second[0].registers.end());
        }
    }
    for (auto& entry : places) {
        std::erase_if(entry.second,
                      [&](const Match& match) { return !isExact(match) && overlap(match.registers, exact); });
    }

    for (const auto& [key, own] : places) {
        const Descriptor& descriptor = evidence.model().parameter(key);
        const auto isRival = [&, key = key, &own = own](const auto& other) {
            return other.first != key && std::ranges::any_of(other.second, [&own](const Match& match) {
                       return overlap(match.registers, own[0].registers);
                   });
        };

        if (const Text missing = missingProof(descriptor, allValuesOf(evidence, descriptor)); !missing.isEmpty()) {
            matches.leaveOut(descriptor, missing, /*probeHelps=*/true);
        } else if (own.empty()) {
            matches.leaveOut(descriptor, notFound());
        } else if (own.size() > 1 || std::ranges::any_of(places, isRival)) {
            matches.leaveOut(descriptor, ambiguous(), /*probeHelps=*/true);
        } else {
            matches.found[key] = own[0];
        }
    }
    return matches;
}

/// The order that explains more registers. If both explain as many, what depends on it is not known.
Matches matchInBestOrder(const Evidence& evidence) {
    Matches high = matchNumbers(evidence, /*lowWordFirst=*/false);
    Matches low = matchNumbers(evidence, /*lowWordFirst=*/true);
    if (high.registers().size() != low.registers().size()) {
        return high.registers().size() > low.registers().size() ? high : low;
    }

    for (const auto& [key, match] : std::map(high.found)) {
        if (!low.found.contains(key) || low.found.at(key).registers != match.registers) {
            high.leaveOut(evidence.model().parameter(key), ambiguous(), /*probeHelps=*/true);
        }
    }
    return high;
}

bool couldHold(const Evidence& evidence, const Descriptor& descriptor, int address) {
    const Series<std::uint16_t>& codes = evidence.held().at(address);
    return distinctIn(codes) >= 2 && changeTogether(codes, evidence.valuesOf(descriptor, address));
}

Match choiceAt(const Evidence& evidence, const Descriptor& descriptor, int address) {
    Match match{{.address = address, .codes = std::vector(descriptor.choices.size(), unseenCode)}, {address}};
    const Series<Value> values = evidence.valuesOf(descriptor, address);
    for (std::size_t probe = 0; probe < values.size(); ++probe) {
        if (const auto code = evidence.held().at(address)[probe]; code && values[probe]) {
            match.mapping.codes[descriptor.choice(std::get<std::int64_t>(*values[probe])) - descriptor.choices.data()] =
                *code;
        }
    }
    return match;
}

void matchChoices(const Evidence& evidence, Matches& matches) {
    const std::set<int> taken = matches.registers();
    std::map<QString, std::vector<int>> places;
    std::map<int, int> takers;
    for (const Descriptor& descriptor : evidence.model().parameters) {
        for (const auto& entry : evidence.held()) {
            // A number that was not found may hide in a register that a choice would fit.
            if (!matches.found.contains(descriptor.key) && !taken.contains(entry.first) &&
                couldHold(evidence, descriptor, entry.first)) {
                places[descriptor.key].push_back(entry.first);
                ++takers[entry.first];
            }
        }
    }

    for (const Descriptor& descriptor : evidence.model().parameters) {
        if (descriptor.choices.empty()) {
            continue;
        }
        const std::vector<int>& own = places[descriptor.key];
        if (const Text missing = missingProof(descriptor, allValuesOf(evidence, descriptor)); !missing.isEmpty()) {
            matches.leaveOut(descriptor, missing, /*probeHelps=*/true);
        } else if (own.empty()) {
            matches.leaveOut(descriptor, notFound());
        } else if (own.size() > 1 || takers[own[0]] > 1) {
            matches.leaveOut(descriptor, ambiguous(), /*probeHelps=*/true);
        } else {
            matches.found[descriptor.key] = choiceAt(evidence, descriptor, own[0]);
        }
    }
}

bool hasBitOf(const Series<std::uint16_t>& codes, const Series<Value>& values) {
    for (int bit = 0; bit < 16; ++bit) {
        Series<int> bits;
        for (const auto& code : codes) {
            bits.push_back(code ? std::optional(*code >> bit & 1) : std::nullopt);
        }
        if (distinctIn(bits) == 2 && follows(bits, values)) {
            return true;
        }
    }
    return false;
}

/// A choice without a register of its own may have some bits of another's, whose codes would then set it too.
void dropSharedRegisters(const Evidence& evidence, Matches& matches) {
    for (const auto& [key, gap] : std::map(matches.gaps)) {
        if (gap.probeHelps || gap.descriptor->choices.empty()) {
            continue;
        }
        const Series<Value> values = allValuesOf(evidence, *gap.descriptor);
        for (const auto& [other, match] : std::map(matches.found)) {
            if (!match.mapping.codes.empty() && hasBitOf(evidence.held().at(match.mapping.address), values)) {
                matches.leaveOut(
                    evidence.model().parameter(other),
                    Text::tr("Its register may hold \"%1\" as well.").arg(evidence.model().fullLabel(*gap.descriptor)));
            }
        }
    }
}

/// A register that changes and is nobody's may be part of a parameter, or a checksum over several.
void dropIncomplete(const Evidence& evidence, Matches& matches) {
    const std::set<int> taken = matches.registers();
    const Matches before = matches;
    std::size_t everyTime = std::ranges::count_if(before.gaps, [&](const auto& gap) {
        return distinctIn(allValuesOf(evidence, *gap.second.descriptor)) == evidence.probes().size();
    });

    for (const auto& [address, series] : evidence.held()) {
        if (taken.contains(address) || distinctIn(series) < 2) {
            continue;
        }
        const bool changesEveryTime = distinctIn(series) == series.size() && series.size() > 3;
        const bool mayBeChecksum = changesEveryTime && everyTime == 0;
        everyTime -= changesEveryTime && everyTime > 0 ? 1 : 0;

        const auto explains = [&, &series = series](const auto& gap) {
            return follows(series, allValuesOf(evidence, *gap.second.descriptor));
        };
        if (!mayBeChecksum && std::ranges::any_of(before.gaps, explains)) {
            continue;
        }
        for (const auto& entry : before.found) {
            const Descriptor& descriptor = evidence.model().parameter(entry.first);
            if (mayBeChecksum || follows(series, allValuesOf(evidence, descriptor))) {
                matches.leaveOut(
                    descriptor,
                    Text::tr("R7CFG also writes register %1, with values that may depend on it.").arg(address),
                    !mayBeChecksum);
            }
        }
    }
}

} // namespace

void Matches::leaveOut(const Descriptor& descriptor, const Text& reason, bool probeHelps) {
    found.erase(descriptor.key);
    gaps.try_emplace(descriptor.key, Gap{&descriptor, reason, probeHelps});
}

std::set<int> Matches::registers() const {
    std::set<int> all;
    for (const auto& entry : found) {
        all.insert(entry.second.registers.begin(), entry.second.registers.end());
    }
    return all;
}

Matches matchParameters(const Evidence& evidence) {
    Matches matches = matchInBestOrder(evidence);
    matchChoices(evidence, matches);
    dropIncomplete(evidence, matches);
    dropSharedRegisters(evidence, matches);
    return matches;
}

} // namespace r7::learn
