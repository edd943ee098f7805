#include "tests/support/baselines.h"

#include "core/curve/linearization.h"

#include <algorithm>
#include <cmath>

namespace r7::test {
namespace {

Point pointOf(const Datum& row) {
    return {std::llround(row.x), std::llround(row.y)};
}

} // namespace

Table douglasPeucker(const std::vector<Datum>& sorted, int count) {
    Table table{pointOf(sorted.front()), pointOf(sorted.back())};
    while (std::ssize(table) < count) {
        const Point worst = pointOf(
            std::ranges::max(sorted, {}, [&](const Datum& row) { return std::abs(evaluate(table, row.x) - row.y); }));
        if (std::ranges::count(table, worst.x, &Point::x) > 0) {
            break;
        }
        insertPoint(table, worst);
    }
    return table;
}

Table evenSpacing(const std::vector<Datum>& sorted, int count) {
    Table table;
    for (int i = 0; i < count; ++i) {
        table.push_back(pointOf(sorted[(sorted.size() - 1) * i / (count - 1)]));
    }
    return table;
}

} // namespace r7::test
