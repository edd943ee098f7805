#include "core/files/check_plan.h"

#include "core/diagnostics/suggestion.h"
#include "core/modules/units.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7 {
namespace {

double plannedNumber(const QString& text) {
    constexpr double largest = 1e12;
    const double value = parseReal(text);
    if (std::abs(value) > largest || (value != 0 && std::abs(value) < 1 / largest)) {
        throw Error(ErrorCode::Invalid, Text::tr("%1 is too large or too small for a check.").arg(text.left(40)));
    }
    return value + 0.0; // without the sign of a negative zero
}

std::vector<double> plannedPoints(const QString& text) {
    QString list = normalizeTyped(text);
    if (list.startsWith('[') && list.endsWith(']')) {
        list = list.mid(1, list.size() - 2);
    }

    std::vector<double> points;
    static const QRegularExpression separator(R"([,\s]+)");
    for (const QString& word : list.split(separator, Qt::SkipEmptyParts)) {
        points.push_back(plannedNumber(word));
    }
    if (std::ssize(points) > mostPlannedPoints ||
        std::ranges::adjacent_find(points, std::not_equal_to()) == points.end()) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("Give 2 to %1 values, at least two of them different, such as [0, 20, 40, 20, 0].")
                        .arg(mostPlannedPoints));
    }
    return points;
}

double plannedTolerance(const QString& text) {
    const double tolerance = plannedNumber(text);
    if (tolerance <= 0) {
        throw Error(ErrorCode::Invalid, Text::tr("The tolerance must be above zero."));
    }
    return tolerance;
}

int plannedInterval(const QString& text) {
    const double months = parseReal(text);
    if (months < 1 || months > longestInterval || months != std::floor(months)) {
        throw Error(ErrorCode::Invalid, Text::tr("Give a whole number of months, 1 to %1.").arg(longestInterval));
    }
    return static_cast<int>(months);
}

} // namespace

void assignPlanKey(CheckPlans& plans, const Model& model, const QString& key, const QString& text) {
    QStringList known;
    for (const Channel& channel : measuredChannels(model)) {
        for (const char* name : {"points", "tolerance", "interval_months"}) {
            known << "check." + channel.id + '.' + name;
        }
    }
    if (!known.contains(key)) {
        throw Error(ErrorCode::Invalid, Text::tr("This key is unknown. %1").arg(suggest(key, known)));
    }

    const QString channel = key.section('.', 1, 1);
    const QString name = key.section('.', 2);
    CheckPlan plan = plans.contains(channel) ? plans.at(channel) : CheckPlan();
    if (name == "points") {
        plan.points = text.isEmpty() ? std::vector<double>() : plannedPoints(text);
    } else if (name == "tolerance") {
        plan.tolerance = text.isEmpty() ? std::nullopt : std::optional(plannedTolerance(text));
    } else {
        plan.intervalMonths = text.isEmpty() ? std::nullopt : std::optional(plannedInterval(text));
    }

    plans[channel] = plan;
    if (plan == CheckPlan()) {
        plans.erase(channel);
    }
}

QString pointsText(const CheckPlan& plan) {
    QStringList words;
    std::ranges::transform(plan.points, std::back_inserter(words), formatReal);
    return words.isEmpty() ? QString() : '[' + words.join(", ") + ']';
}

Text describe(const CheckPlan& plan, const QString& unit) {
    std::vector<Text> parts;
    if (!plan.points.empty()) {
        parts.emplace_back(withUnit(pointsText(plan).chopped(1).mid(1), unit));
    }
    if (plan.tolerance) {
        parts.push_back(Text::tr("tolerance ±%1").arg(withUnit(formatReal(*plan.tolerance), unit)));
    }
    if (plan.intervalMonths) {
        parts.push_back(Text::tr("interval %1 months").arg(*plan.intervalMonths));
    }
    return Text::tr("Plan: %1").arg(Text::join(parts, " · "));
}

} // namespace r7
