#include "core/status/upkeep.h"

#include "core/status/lapse.h"

#include <cmath>

namespace r7 {
namespace {

/// The mean, where a value was applied more than once.
std::map<double, double> errorsByValue(const AccuracyCheck& check) {
    std::map<double, std::pair<double, int>> sums;
    for (const AccuracyCheck::Point& point : check.points) {
        sums[point.applied].first += check.errorOf(point);
        ++sums[point.applied].second;
    }

    std::map<double, double> errors;
    for (const auto& [applied, sum] : sums) {
        errors[applied] = sum.first / sum.second;
    }
    return errors;
}

} // namespace

CheckPlan planOf(const ParameterFile& file, const QString& channel) {
    const auto found = file.checks.find(channel);
    return found == file.checks.end() ? CheckPlan() : found->second;
}

std::size_t plannedPointsTaken(const CheckPlan& plan, const AccuracyCheck& check) {
    std::size_t taken = 0;
    for (const AccuracyCheck::Point& point : check.points) {
        if (taken < plan.points.size() && point.applied == plan.points[taken]) {
            ++taken;
        }
    }
    return taken;
}

QDate dueDate(const CheckPlan& plan, const QDateTime& checked) {
    return plan.intervalMonths ? checked.toLocalTime().date().addMonths(*plan.intervalMonths) : QDate();
}

CheckStatus judgedByPlan(const CheckPlan& plan, QDate today, CheckStatus last) {
    if (!last.lapse.isEmpty()) {
        return last;
    }

    last.check.tolerance = plan.tolerance.value_or(last.check.tolerance);
    if (!last.check.passes()) {
        return last;
    }
    if (plannedPointsTaken(plan, last.check) < plan.points.size()) {
        last.lapse = Text::tr("It does not have the planned values %1 in that order.").arg(pointsText(plan));
        return last;
    }

    last.due = dueDate(plan, last.entry.time);
    last.isOverdue = last.due.isValid() && today.isValid() && today > last.due;
    if (last.isOverdue) {
        last.lapse = Text::tr("The next one was due on %1.").arg(last.due.toString(Qt::ISODate));
    }
    return last;
}

std::optional<double> driftBetween(const AccuracyCheck& earlier, const AccuracyCheck& later) {
    const std::map<double, double> before = errorsByValue(earlier);
    std::optional<double> largest;
    for (const auto& [applied, error] : errorsByValue(later)) {
        const auto old = before.find(applied);
        if (old != before.end() && earlier.unit == later.unit &&
            std::abs(error - old->second) >= std::abs(largest.value_or(0))) {
            largest = error - old->second;
        }
    }
    return largest;
}

std::optional<double> driftOfLast(const Model& model, const std::vector<JournalEntry>& journal,
                                  const std::vector<CheckStatus>& checks, const std::vector<std::size_t>& lines) {
    const CheckStatus& found = checks.back();
    for (std::size_t after = found.check.asLeft ? 0 : checks.size() - 1; after > 0; --after) {
        const CheckStatus& left = checks[after - 1];
        const std::size_t line = lines[after - 1];
        if (left.check.channel != found.check.channel || !left.check.asLeft || !follows(journal, lines.back(), line)) {
            continue;
        }

        const auto between = std::span(journal).subspan(line + 1, lines.back() - line - 1);
        const bool isSameStay = left.entry.lapse.isEmpty() == found.entry.lapse.isEmpty();
        const Text change = lapseByJournal(model, groundsOfCheck(model, left.check.channel), left.entry, between);
        return isSameStay && change.isEmpty() ? driftBetween(left.check, found.check) : std::nullopt;
    }
    return std::nullopt;
}

Text outlookOf(const CheckStatus& check) {
    const Text drift = check.drift
                           ? Text::tr("Drift since the last check as left: %1.").arg(check.check.format(*check.drift))
                           : Text();
    const bool isAhead = check.due.isValid() && !check.isOverdue;
    return sentences({drift, isAhead ? Text::tr("Next check due: %1.").arg(check.due.toString(Qt::ISODate)) : Text()});
}

} // namespace r7
