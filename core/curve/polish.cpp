#include "core/curve/polish.h"

#include "core/curve/linearization.h"

#include <algorithm>
#include <cmath>

namespace r7 {
namespace {

/// The worst error decides. Among equals the sum over the segments does, which makes room for later rounds.
using Cost = std::pair<double, double>;

double segmentError(const Point& from, const Point& to, std::span<const Datum> rows, double giveUpAt) {
    const auto x0 = static_cast<double>(from.x);
    const auto x1 = static_cast<double>(to.x);
    const double slope = static_cast<double>(to.y - from.y) / (x1 - x0);
    double worst = 0;
    for (auto row = std::ranges::lower_bound(rows, x0, {}, &Datum::x);
         row != rows.end() && row->x <= x1 && worst <= giveUpAt; ++row) {
        worst = std::max(worst, std::abs(static_cast<double>(from.y) + slope * (row->x - x0) - row->y));
    }
    return worst;
}

Table neighbours(const Table& table, std::size_t index, std::int64_t stride, bool pinEnds) {
    const Point& point = table[index];
    const bool isEnd = index == 0 || index + 1 == table.size();
    Table places{point};
    if (isEnd && pinEnds) {
        return places;
    }

    for (const std::int64_t dx : {std::int64_t{}, -stride, stride}) {
        if (isEnd && dx != 0) {
            break;
        }

        // Sliding along the curve, not level, is what keeps a steep part's error small.
        const double slope = isEnd ? 0
                                   : static_cast<double>(table[index + 1].y - table[index - 1].y) /
                                         static_cast<double>(table[index + 1].x - table[index - 1].x);
        const std::int64_t lift = (stride + 3) / 4;
        for (const std::int64_t dy : {std::int64_t{}, -lift, lift}) {
            const Point place{point.x + dx,
                              std::clamp<std::int64_t>(point.y + std::llround(slope * static_cast<double>(dx)) + dy,
                                                       lowestPercent, highestPercent)};
            if (place != point) {
                places.push_back(place);
            }
        }
    }
    return places;
}

/// Tries every combination of neighbouring places for all points at once, by dynamic programming.
std::pair<Table, Cost> bestNearby(const Table& table, std::span<const Datum> rows, std::int64_t stride, bool pinEnds,
                                  const Course& course, double bound) {
    std::vector<std::pair<Table, Cost>> paths;
    for (const Point& place : neighbours(table, 0, stride, pinEnds)) {
        paths.push_back({{place}, {0, 0}});
    }

    for (std::size_t index = 1; index < table.size(); ++index) {
        std::vector<std::pair<Table, Cost>> longer;
        for (const Point& place : neighbours(table, index, stride, pinEnds)) {
            const Table* bestPath = nullptr;
            Cost bestCost{bound, HUGE_VAL};
            for (const auto& [path, cost] : paths) {
                if (path.back().x >= place.x || !course.allows(path.back(), place) || cost.first > bestCost.first) {
                    continue;
                }
                const double error = segmentError(path.back(), place, rows, bestCost.first);
                if (const Cost total{std::max(cost.first, error), cost.second + error * error}; total < bestCost) {
                    bestCost = total;
                    bestPath = &path;
                }
            }

            if (bestPath != nullptr) {
                longer.emplace_back(*bestPath, bestCost);
                longer.back().first.push_back(place);
            }
        }
        paths = std::move(longer);
    }
    return paths.empty() ? std::pair(table, Cost{HUGE_VAL, 0})
                         : *std::ranges::min_element(paths, {}, &std::pair<Table, Cost>::second);
}

} // namespace

Table polish(Table table, std::span<const Datum> rows, bool pinEnds, const Course& course) {
    Cost cost{worstError(table, rows) + 1e-6, HUGE_VAL};
    for (const std::int64_t stride : {16, 4, 1}) {
        for (int round = 0; round < (course.direction == 0 ? 6 : 40); ++round) {
            auto [moved, movedCost] = bestNearby(table, rows, stride, pinEnds, course, cost.first);
            if (movedCost >= cost) {
                break;
            }
            table = std::move(moved);
            cost = movedCost;
        }
    }

    // A point that lies on the line between its neighbours only clutters the table.
    for (std::size_t i = table.size() - 2; i > 0 && table.size() > fewestPoints; --i) {
        if (std::abs(evaluate({table[i - 1], table[i + 1]}, static_cast<double>(table[i].x)) -
                     static_cast<double>(table[i].y)) < 1e-9) {
            table.erase(table.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return table;
}

} // namespace r7
