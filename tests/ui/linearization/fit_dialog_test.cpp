#include "tests/ui/linearization/curve_fixture.h"

namespace r7::test {
namespace {

TEST_F(Curve, FitsAFileAndAShape) {
    click("curve.curve");
    pickPath(sourcePath("examples/dancer-curve.csv"));
    click("fit.browse");
    shows("fit.result", "for 101 rows");
    choose("fit.source", 5);
    click("fit.pin");
    click("fit.use");
    EXPECT_EQ(points().size(), 16U);
    EXPECT_EQ(points().back(), (Point{10000, 10000}));
}

} // namespace
} // namespace r7::test
