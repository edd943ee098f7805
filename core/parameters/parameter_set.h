// Parameter values in the module's own steps. A key that is absent is unset.
#pragma once

#include <QStringList>

#include <cstdint>
#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace r7 {

/// A linearization point in hundredths of a percent.
struct Point {
    std::int64_t x = 0;
    std::int64_t y = 0;
    bool operator==(const Point&) const = default;
};
using Table = std::vector<Point>;

constexpr std::int64_t lowestPercent = -1500;
constexpr std::int64_t highestPercent = 11500;
constexpr std::size_t fewestPoints = 3;
constexpr std::size_t mostPoints = 32;
/// The manual's 7FH format table ends here, although its length formula allows 32 points.
constexpr std::size_t surePoints = 16;

using Value = std::variant<std::int64_t, Table>;
using ParameterSet = std::map<QString, Value>;

inline std::optional<Value> valueOf(const ParameterSet& set, const QString& key) {
    const auto found = set.find(key);
    return found == set.end() ? std::nullopt : std::optional(found->second);
}

inline std::optional<std::int64_t> numberOf(const ParameterSet& set, const QString& key) {
    const auto found = set.find(key);
    return found == set.end() ? std::nullopt : std::optional(std::get<std::int64_t>(found->second));
}

/// `base`, with every value of `top` laid over it.
inline ParameterSet merged(const ParameterSet& base, ParameterSet top) {
    top.insert(base.begin(), base.end());
    return top;
}

/// Those values of `set` whose keys are among `keys`.
inline ParameterSet pickedFrom(ParameterSet set, const QStringList& keys) {
    std::erase_if(set, [&keys](const auto& entry) { return !keys.contains(entry.first); });
    return set;
}

} // namespace r7
