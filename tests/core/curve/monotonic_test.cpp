#include "tests/support/baselines.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {
namespace {

/// A tank's table: straight stretches of very different slopes, in rounded litres.
std::vector<Datum> tank(std::mt19937& random, int direction) {
    std::vector<Datum> rows;
    double level = 0;
    double slope = 1;
    for (int row = 0; row <= 40; ++row) {
        rows.push_back({250.0 * row, level});
        slope = random() % 6 == 0 ? std::pow(10.0, -static_cast<double>(random() % 250) / 100) : slope;
        level += std::ceil(300 * slope);
    }
    for (Datum& row : rows) {
        row.y = 5000 + direction * (9000 * row.y / level - 4500);
    }
    return rows;
}

TEST(Fit, KeepsMonotonicDataMonotonicAndStaysAheadOfDouglasPeucker) {
    std::mt19937 random(9);
    for (int round = 0; round < 120; ++round) {
        const int direction = round % 3 == 0 ? -1 : 1;
        const int points = 4 << round % 4;
        const std::vector<Datum> rows = tank(random, direction);
        const Fit fit = fitTable(rows, points, round % 5 == 0);

        for (std::size_t i = 1; i < fit.table.size(); ++i) {
            EXPECT_GE(direction * (fit.table[i].y - fit.table[i - 1].y), 0) << "round " << round;
        }
        EXPECT_LE(fit.maxError, worstError(douglasPeucker(rows, points), rows) + 0.5) << "round " << round;
    }
}

} // namespace
} // namespace r7::test
