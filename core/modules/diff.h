// Compares two sets of values. What one side lacks is never called equal.
#pragma once

#include "core/modules/model.h"

namespace r7 {

/// What a link can do with one parameter.
struct Reach {
    bool read = false;
    bool write = false;
    std::int64_t resolution = 1;     // reads come in multiples of this many steps
    std::int64_t lowest = INT64_MIN; // what the link's registers can hold
    std::int64_t highest = INT64_MAX;
    std::int64_t writeStep = 1;        // it writes only multiples of this
    std::vector<std::int64_t> unknown; // choices whose codes it does not know

    bool canWrite(const Value& value) const;
};
using ReachMap = std::map<QString, Reach>;

Reach reachOf(const ReachMap& reach, const QString& key);

/// Whether `read`, which has the given resolution, may be `exact`. The manual does not say whether
/// the module rounds or truncates, so both count.
bool sameAtResolution(const Value& exact, const Value& read, std::int64_t resolution);

/// Messages read some settings only roughly, so either value may be such a reading of the other.
bool isSameSetting(const Descriptor& setting, const Value& one, const Value& other);

enum class Comparison { Same, Different, OnlyLeft, OnlyRight };

struct DiffRow {
    const Descriptor* descriptor = nullptr;
    std::optional<Value> left;
    std::optional<Value> right;
    Comparison comparison = Comparison::Same;
};

/// One row per key that either side sets, in the manual's order. `reach` is how `right` was read.
std::vector<DiffRow> diff(const Model& model, const ParameterSet& left, const ParameterSet& right,
                          const ReachMap& reach = {});
int countOf(const std::vector<DiffRow>& rows, Comparison comparison);

} // namespace r7
