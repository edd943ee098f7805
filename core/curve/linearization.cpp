#include "core/curve/linearization.h"

#include "core/diagnostics/error.h"
#include "core/parameters/decimal.h"

#include <algorithm>
#include <cmath>

namespace r7 {

double evaluate(const Table& table, double x) {
    if (table.empty()) {
        return x;
    }
    const auto after =
        std::ranges::find_if(table, [x](const Point& point) { return static_cast<double>(point.x) > x; });
    if (after == table.begin() || after == table.end()) {
        return static_cast<double>((after == table.end() ? table.back() : table.front()).y);
    }
    const Point& before = after[-1];
    return std::lerp(static_cast<double>(before.y), static_cast<double>(after->y),
                     (x - static_cast<double>(before.x)) / static_cast<double>(after->x - before.x));
}

std::optional<double> invert(const Table& table, double y) {
    if (table.empty()) {
        return y;
    }

    // An end value also stands for every X beyond that end.
    if (std::abs(y - static_cast<double>(table.front().y)) < 0.5 ||
        std::abs(y - static_cast<double>(table.back().y)) < 0.5) {
        return std::nullopt;
    }

    std::optional<double> found;
    for (std::size_t i = 1; i < table.size(); ++i) {
        const auto from = static_cast<double>(table[i - 1].y);
        const auto to = static_cast<double>(table[i].y);
        if (y < std::min(from, to) || y > std::max(from, to)) {
            continue;
        }
        if (from == to) {
            return std::nullopt;
        }

        const double x =
            std::lerp(static_cast<double>(table[i - 1].x), static_cast<double>(table[i].x), (y - from) / (to - from));
        if (found && std::abs(*found - x) > 0.5) {
            return std::nullopt;
        }
        found = x;
    }
    return found;
}

Point constrained(const Table& table, std::size_t index, Point wanted) {
    const std::int64_t low = index > 0 ? table[index - 1].x + 1 : lowestPercent;
    const std::int64_t high = index + 1 < table.size() ? table[index + 1].x - 1 : highestPercent;
    return {std::clamp(wanted.x, low, std::max(low, high)), std::clamp(wanted.y, lowestPercent, highestPercent)};
}

std::size_t insertPoint(Table& table, Point point) {
    if (table.size() >= mostPoints) {
        throw Error(ErrorCode::Invalid, Text::tr("The table is full at 32 points. Delete one first."));
    }
    point = constrained({point}, 0, point);
    const auto place = std::ranges::lower_bound(table, point.x, {}, &Point::x);
    if (place != table.end() && place->x == point.x) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("There is already a point at X = %1 %. Change that one, or choose another X.")
                        .arg(formatDecimal(point.x, 2)));
    }
    const auto index = static_cast<std::size_t>(place - table.begin());
    table.insert(place, point);
    return index;
}

Table straightTable() {
    return {{0, 0}, {5000, 5000}, {10000, 10000}};
}

} // namespace r7
