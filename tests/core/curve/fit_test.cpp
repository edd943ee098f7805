#include "core/curve/linearization.h"
#include "core/curve/shapes.h"
#include "tests/core/curve/curves.h"
#include "tests/support/baselines.h"

#include <random>
#include <rapidcheck.h>

namespace r7::test {
namespace {

bool isLegal(const Table& table) {
    return !table.empty() && !checkValue(styvs1().parameter("input.linearization"), table);
}

TEST(Fit, HalvesTheErrorOfDouglasPeuckerOnEveryShape) {
    for (const Shape& shape : shapes()) {
        const std::vector<Datum> data = sampleShape(shape.id);
        for (const int points : {5, 8, 16, 32}) {
            const Fit fit = fitTable(data, points, false);
            EXPECT_TRUE(isLegal(fit.table) && std::ssize(fit.table) <= points);
            EXPECT_LE(fit.maxError, worstError(douglasPeucker(data, points), data) / 2 + 1)
                << shape.id.toStdString() << points;
        }
    }
}

TEST(Fit, ReachesTheKnownOptimumOfAParabola) {
    // For y = x² in n segments, the best worst-case error is 1 / (8 n²).
    std::vector<Datum> data;
    for (int i = 0; i <= 7001; ++i) {
        data.push_back({10000.0 * i / 7001, 10000.0 * i / 7001 * i / 7001});
    }
    EXPECT_NEAR(fitTable(data, 9, false).maxError, 10000.0 / (8 * 64), 0.5);
}

TEST(Fit, KeepsATableThatAlreadyFitsAndFindsOneThatWasSampled) {
    std::vector<Datum> data;
    for (const Point& point : manualExample) {
        data.insert(data.begin(), 2, {static_cast<double>(point.x), static_cast<double>(point.y)});
    }
    EXPECT_EQ(fitTable(data, 32, false).table, manualExample);
    for (int x = -500; x <= 10000; x += 10) {
        data.push_back({static_cast<double>(x), evaluate(manualExample, x)});
    }
    EXPECT_EQ(fitTable(data, 5, false).table, manualExample);
    EXPECT_EQ(fitTable({{0, 0}, {10000, 10000}}, 8, false).table, straightTable());
}

TEST(Fit, PinsTheEnds) {
    const Table table = fitTable(sampleShape("cone"), 6, true).table;
    EXPECT_EQ(table.front(), (Point{0, 0}));
    EXPECT_EQ(table.back(), (Point{10000, 10000}));
}

TEST(Fit, StaysWithinTheNoise) {
    std::minstd_rand random(1);
    std::uniform_real_distribution<double> unit;
    std::vector<Datum> data;
    for (int i = 0; i < 30'000; ++i) {
        const double x = unit(random);
        data.push_back({10000 * x, 10000 * x * x + 40 * unit(random) - 20});
    }
    EXPECT_LT(fitTable(data, 16, false).maxError, 20 + 10000.0 / (8 * 225) + 1);
}

TEST(Fit, AnyDataGivesALegalTableAndItsTrueError) {
    EXPECT_TRUE(rc::check([](bool pin) {
        const int reach = *rc::gen::element(40, 900, 130'000);
        const auto tenths = [](int width) { return rc::gen::resize(100, rc::gen::inRange(-15'000, width - 14'999)); };
        std::vector<Datum> data{{-1500, 0}, {-1497, 11500}};
        for (int i = *rc::gen::inRange(0, 80); i > 0; --i) {
            data.push_back({*tenths(reach) / 10.0, *tenths(130'000) / 10.0});
        }
        const int points = *rc::gen::resize(100, rc::gen::inRange(3, 33));
        const Fit fit = fitTable(data, points, pin);
        RC_ASSERT(isLegal(fit.table) && std::ssize(fit.table) <= points);
        RC_ASSERT(fit.maxError == worstError(fit.table, data));
    }));
}

} // namespace
} // namespace r7::test
