#include "core/curve/monotonic.h"

#include "core/curve/polish.h"

namespace r7 {
namespace {

bool follows(const Table& table, const Course& course) {
    return std::ranges::adjacent_find(table, [&](const Point& a, const Point& b) { return !course.allows(a, b); }) ==
           table.end();
}

/// Points that go the wrong way are pushed on by those before them (`share` 1), held back by those after (0), or both.
Table straightened(Table table, const Course& course, double share, bool pinEnds) {
    // Without the least step and the direction, the task is only not to fall.
    std::vector<std::int64_t> level;
    for (const Point& point : table) {
        level.push_back(course.direction * point.y - course.leastStep * std::ssize(level));
    }
    if (pinEnds && level.front() <= level.back()) {
        std::ranges::transform(level, level.begin(), [low = level.front(), high = level.back()](std::int64_t y) {
            return std::clamp(y, low, high);
        });
    }

    for (auto at = level.begin(); at != level.end(); ++at) {
        const auto pushed = static_cast<double>(*std::max_element(level.begin(), at + 1));
        const auto held = static_cast<double>(*std::min_element(at, level.end()));
        const auto index = at - level.begin();
        const auto y = static_cast<std::int64_t>(std::floor(std::lerp(held, pushed, share))) + course.leastStep * index;
        table[index].y = std::clamp(course.direction * y, lowestPercent, highestPercent);
    }
    return table;
}

Fit bestAlong(const Table& table, std::span<const Datum> rows, bool pinEnds, const Course& course) {
    if (follows(table, course)) {
        return {table, worstError(table, rows)};
    }

    Fit best{{}, HUGE_VAL};
    for (const double share : {0.5, 0.0, 1.0}) {
        const Table start = straightened(table, course, share, pinEnds);
        const bool endsMoved = pinEnds && (start.front() != table.front() || start.back() != table.back());
        if (endsMoved || !follows(start, course)) {
            continue;
        }
        const Table candidate = polish(start, rows, pinEnds, course);
        if (const double error = worstError(candidate, rows); error < best.maxError) {
            best = {candidate, error};
        }
    }
    return best;
}

} // namespace

int directionOf(std::span<const Datum> rows) {
    bool rises = false;
    bool falls = false;
    double lowest = HUGE_VAL; // among the rows with a smaller X
    double highest = -HUGE_VAL;
    std::size_t counted = 0;
    for (const Datum& row : rows) {
        for (; rows[counted].x < row.x; ++counted) {
            lowest = std::min(lowest, rows[counted].y);
            highest = std::max(highest, rows[counted].y);
        }
        rises = rises || row.y > lowest;
        falls = falls || row.y < highest;
    }

    if (rises == falls) {
        return 0;
    }
    return rises ? 1 : -1;
}

Table monotonic(const Table& table, std::span<const Datum> rows, bool pinEnds, int direction) {
    const Fit level = bestAlong(table, rows, pinEnds, {direction, 0});
    if (level.table.empty()) {
        return table;
    }

    // Where the data itself stands still, so may the table. Elsewhere, moving on is worth one step of error.
    const bool standsStill = std::ranges::adjacent_find(rows, {}, &Datum::y) != rows.end();
    if (standsStill) {
        return level.table;
    }
    const Fit strict = bestAlong(level.table, rows, pinEnds, {direction, 1});
    return strict.maxError <= level.maxError + std::min(1.0, level.maxError / 4) ? strict.table : level.table;
}

} // namespace r7
