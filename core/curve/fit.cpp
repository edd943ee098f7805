#include "core/curve/fit.h"

#include "core/curve/corridor.h"
#include "core/curve/linearization.h"
#include "core/curve/monotonic.h"
#include "core/curve/polish.h"
#include "core/diagnostics/error.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace r7 {
namespace {

using Rows = std::span<const Datum>;

/// Calls `visit` with each run of sorted rows that share a key.
template <class Key, class Visit>
void forEachRun(Rows rows, const Key& key, const Visit& visit) {
    for (auto first = rows.begin(); first != rows.end();) {
        const auto last = std::find_if(first, rows.end(),
                                       [&, shared = key(first->x)](const Datum& row) { return key(row.x) != shared; });
        visit(Rows(first, last));
        first = last;
    }
}

/// No table bends within a step of X, so a few rows of each half step stand for all.
std::vector<Datum> thinned(Rows sorted) {
    std::vector<Datum> rows;
    forEachRun(
        sorted, [](double x) { return std::floor(2 * x); },
        [&rows](Rows run) {
            const auto [low, high] = std::ranges::minmax_element(run, {}, &Datum::y);
            for (const Datum& row : {run.front(), *std::min(low, high), *std::max(low, high), run.back()}) {
                if (rows.empty() || rows.back() != row) {
                    rows.push_back(row);
                }
            }
        });
    return rows;
}

/// One gate per step of X that has data. Rows between steps slide to the nearest along `slopeOf` their run.
std::vector<Gate> gatesOf(Rows rows, const std::function<double(Rows)>& slopeOf) {
    std::vector<Gate> gates;
    forEachRun(
        rows, [](double x) { return std::round(x); },
        [&](Rows run) {
            const double slope = slopeOf(run);
            Gate gate{std::round(run.front().x), HUGE_VAL, -HUGE_VAL};
            for (const Datum& row : run) {
                const double y = std::clamp<double>(row.y + slope * (gate.x - row.x), lowestPercent, highestPercent);
                gate = {gate.x, std::min(gate.low, y), std::max(gate.high, y)};
            }
            gates.push_back(gate);
        });
    return gates;
}

Point middleOf(const Gate& gate) {
    return {std::llround(gate.x), std::llround((gate.low + gate.high) / 2)};
}

/// Bisects on the tolerance for the tightest corridor that `maxPoints` can thread.
std::vector<Datum> tightestPath(const std::vector<Gate>& data, int maxPoints,
                                const std::optional<std::pair<Point, Point>>& pins) {
    const auto attempt = [&](double tolerance) {
        std::vector<Gate> gates = data;
        for (Gate& gate : gates) {
            gate = {gate.x, std::max<double>(gate.high - tolerance, lowestPercent),
                    std::min<double>(gate.low + tolerance, highestPercent)};
        }
        if (pins) {
            gates.front().low = gates.front().high = static_cast<double>(pins->first.y);
            gates.back().low = gates.back().high = static_cast<double>(pins->second.y);
        }
        return threadCorridor(gates, maxPoints);
    };

    double tooTight = 0.005;
    for (const Gate& gate : data) {
        tooTight = std::max(tooTight, (gate.high - gate.low) / 2 + 0.005);
    }

    double enough = highestPercent - lowestPercent + 1;
    std::vector<Datum> best = attempt(enough);
    while (enough > tooTight * 1.0005) {
        const double tolerance = std::sqrt(tooTight * enough);
        std::vector<Datum> path = attempt(tolerance);
        (path.empty() ? tooTight : enough) = tolerance;
        if (!path.empty()) {
            best = std::move(path);
        }
    }
    return best;
}

Table rounded(const std::vector<Datum>& path) {
    Table table;
    const std::int64_t lastX = std::llround(path.back().x);
    std::size_t segment = 1;
    for (const Datum& corner : path) {
        const std::int64_t x =
            table.empty() ? std::llround(corner.x) : std::max<std::int64_t>(std::llround(corner.x), table.back().x + 1);
        if (x > lastX) {
            break;
        }
        while (segment + 1 < path.size() && path[segment].x < static_cast<double>(x)) {
            ++segment;
        }
        const Datum& from = path[segment - 1];
        const Datum& to = path[segment];
        const double y =
            to.x > from.x ? std::lerp(from.y, to.y, (static_cast<double>(x) - from.x) / (to.x - from.x)) : to.y;
        table.push_back({x, std::llround(std::clamp<double>(y, lowestPercent, highestPercent))});
    }
    return table;
}

/// The module needs three points even for a straight line. The extra one goes where rounding bends it least.
Table withThreePoints(Table table) {
    if (table.size() >= fewestPoints) {
        return table;
    }
    const std::int64_t middle = (table[0].x + table[1].x) / 2;
    const auto cost = [&](std::int64_t x) {
        const double y = evaluate(table, static_cast<double>(x));
        return std::abs(y - std::round(y)) + 1e-7 * static_cast<double>(std::abs(x - middle));
    };
    std::int64_t best = middle;
    for (std::int64_t x = table[0].x + 1; x < table[1].x; ++x) {
        best = cost(x) < cost(best) ? x : best;
    }
    insertPoint(table, {best, std::llround(evaluate(table, static_cast<double>(best)))});
    return table;
}

void check(Rows data, int maxPoints) {
    if (maxPoints < int{fewestPoints} || maxPoints > int{mostPoints}) {
        throw Error(ErrorCode::Usage, Text::tr("A table has 3 to 32 points, not %1.").arg(maxPoints));
    }
    const auto inRange = [](double value) { return value >= lowestPercent && value <= highestPercent; };
    if (!std::ranges::all_of(data, [&](const Datum& row) { return inRange(row.x) && inRange(row.y); })) {
        throw Error(ErrorCode::Invalid, Text::tr("The data must lie within -15 to 115 %."));
    }
    const auto [low, high] = std::ranges::minmax_element(data, {}, &Datum::x);
    if (data.empty() || std::round(high->x) - std::round(low->x) < 2) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("The data needs at least two X values that are 0.02 % or more apart."));
    }
}

} // namespace

double worstError(const Table& table, std::span<const Datum> data) {
    double worst = 0;
    for (const Datum& row : data) {
        worst = std::max(worst, std::abs(evaluate(table, row.x) - row.y));
    }
    return worst;
}

Fit fitTable(std::vector<Datum> data, int maxPoints, bool pinEnds) {
    check(data, maxPoints);
    std::ranges::sort(data, [](const Datum& a, const Datum& b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
    const std::vector<Datum> rows = thinned(data);
    const std::vector<Gate> level = gatesOf(rows, [](Rows) { return 0.0; });

    if (std::ssize(level) <= maxPoints) {
        Table table;
        std::ranges::transform(level, std::back_inserter(table), middleOf);
        table = withThreePoints(table);
        if (const double error = worstError(table, data); error <= 0.5) {
            return {table, error};
        }
    }

    std::optional<std::pair<Point, Point>> pins;
    if (pinEnds) {
        const auto endAt = [&data](double x) {
            const auto same = std::equal_range(data.begin(), data.end(), Datum{x},
                                               [](const Datum& a, const Datum& b) { return a.x < b.x; });
            return middleOf({x, same.first->y, same.second[-1].y});
        };
        pins = {endAt(data.front().x), endAt(data.back().x)};
    }
    const int direction = directionOf(data);
    Fit best{{}, HUGE_VAL};
    const auto consider = [&](const std::vector<Gate>& gates) {
        Table table = withThreePoints(rounded(tightestPath(gates, maxPoints, pins)));
        if (pins) {
            std::tie(table.front(), table.back()) = *pins;
        }
        table = polish(table, rows, pinEnds);
        if (direction != 0) {
            table = monotonic(table, rows, pinEnds, direction);
        }
        if (const double error = worstError(table, data); error < best.maxError) {
            best = {table, error};
        }
    };
    consider(level);
    if (std::ranges::any_of(rows, [](const Datum& row) { return std::abs(row.x - std::round(row.x)) > 1e-6; })) {
        // The first fit's slope suits noisy data, the rows' own slope steep data.
        consider(gatesOf(rows, [table = best.table](Rows run) {
            return (evaluate(table, run.front().x + 0.25) - evaluate(table, run.front().x - 0.25)) * 2;
        }));
        consider(gatesOf(rows, [](Rows run) {
            return run.back().x > run.front().x ? (run.back().y - run.front().y) / (run.back().x - run.front().x) : 0.0;
        }));
    }
    return best;
}

Text describe(const Fit& fit, std::size_t rows) {
    Text figures = Text::tr("%1 points for %2 rows. Worst error: %3 %.")
                       .arg(fit.table.size(), rows, QString::number(fit.maxError / 100, 'f', 4));
    if (rows > fit.table.size()) {
        return figures;
    }

    std::vector<Datum> points;
    for (const Point& point : fit.table) {
        points.push_back({static_cast<double>(point.x), static_cast<double>(point.y)});
    }
    return sentences({figures,
                      Text::tr("Each row became a point, so this error does not show whether the rows are right."),
                      directionOf(points) == 0 ? Text::tr("The table both rises and falls. Check the rows.") : Text()});
}

} // namespace r7
