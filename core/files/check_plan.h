// How a channel is checked, year after year. Its figures are in the channel's unit.
#pragma once

#include "core/modules/model.h"

namespace r7 {

constexpr int mostPlannedPoints = 100;
constexpr int longestInterval = 240; // months

struct CheckPlan {
    std::vector<double> points; // in the order of applying
    std::optional<double> tolerance;
    std::optional<int> intervalMonths;

    bool operator==(const CheckPlan&) const = default;
};
using CheckPlans = std::map<QString, CheckPlan>; // by channel

/// Sets or, with empty text, unsets a key below "check.". Throws if the key or the value is wrong.
void assignPlanKey(CheckPlans& plans, const Model& model, const QString& key, const QString& text);

/// "[0, 20.5, 40]"; empty if there are none.
QString pointsText(const CheckPlan& plan);
/// "Plan: 0, 20, 40 kg · tolerance ±0.1 kg · interval 12 months".
Text describe(const CheckPlan& plan, const QString& unit);

} // namespace r7
