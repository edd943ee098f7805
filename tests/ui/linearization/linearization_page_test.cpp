#include "tests/ui/keeping_fixture.h"
#include "tests/ui/linearization/curve_fixture.h"

#include <QClipboard>

namespace r7::test {
namespace {

TEST_F(Curve, SwitchingOffAndOnKeepsThePoints) {
    click("curve.enabled");
    EXPECT_TRUE(points().empty());
    click("curve.enabled");
    EXPECT_EQ(points(), original);
}

TEST_F(Curve, CopiesAndPastesWithASpreadsheet) {
    click("curve.copy");
    EXPECT_TRUE(QApplication::clipboard()->text().startsWith("X (%)\tY (%)\n0.00\t0.00\n20.00\t30.90\n"));
    QApplication::clipboard()->setText("0\t0\r\n12,5\t30\r\n100\t100\r\n");
    canvas()->setFocus();
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(points(), (Table{{0, 0}, {1250, 3000}, {10000, 10000}}));
    QApplication::clipboard()->setText("-500\t-500\n1000\t3000\n6000\t5000\n");
    click("curve.paste");
    shows("fit.result", "hundredths");
    choose("fit.unitX", 1);
    choose("fit.unitY", 1);
    click("fit.use");
    EXPECT_EQ(points(), (Table{{-500, -500}, {1000, 3000}, {6000, 5000}}));
}

TEST_F(Keeping, OnePastedNumberFillsOneCellAndCommasAreAskedAbout) {
    window.files().create(styvs1());
    const Descriptor& curve = styvs1().parameter("input.linearization");
    station().set(curve, Table{{0, 0}, {5000, 5000}, {10000, 10000}});
    openTab(1);

    clickRow("curve.table", 1);
    QApplication::clipboard()->setText("12,5\r\n");
    click("curve.paste");
    EXPECT_EQ(station().draft().values.at(curve.key), Value(Table{{0, 0}, {1250, 5000}, {10000, 10000}}));

    clickRow("curve.table", 0);
    QApplication::clipboard()->setText("0,5\r\n25,25\r\n99,5\r\n");
    answer("One column of numbers");
    click("curve.paste");
    EXPECT_EQ(station().draft().values.at(curve.key), Value(Table{{50, 0}, {2525, 5000}, {9950, 10000}}));
}

} // namespace
} // namespace r7::test
