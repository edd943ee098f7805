#include "tests/ui/linearization/curve_fixture.h"

#include <QTableWidget>

namespace r7::test {
namespace {

TEST_F(Curve, AClickMovesNothingAndADragIsOneUndoStep) {
    const QPoint at = chart_->pixelOf(original[2]) + QPoint(3, 3);
    drag(canvas(), at, at + QPoint(1, 1));
    EXPECT_EQ(chart_->selected(), 2);
    EXPECT_EQ(points(), original);
    choose("curve.snap", 4);
    drag(canvas(), at, chart_->pixelOf({4500, 3000}));
    EXPECT_EQ(points()[2], (Point{4500, 3000}));
    click("tool.undo");
    EXPECT_EQ(points(), original);
}

TEST_F(Curve, NoRouteTakesAPointPastItsNeighbourOrOutOfRange) {
    drag(canvas(), chart_->pixelOf(original[2]), QPoint(5000, -5000));
    EXPECT_EQ(points()[2], (Point{5999, 11500}));
    QTest::keyClick(canvas(), Qt::Key_Right);
    QTest::keyClick(canvas(), Qt::Key_Down, Qt::ShiftModifier);
    EXPECT_EQ(points()[2], (Point{5999, 11490}));

    const auto typeCell = [this](const QString& text) {
        auto* numbers = find<QTableWidget>("curve.table");
        clickRow("curve.table", 1);
        QTest::keyClick(numbers, Qt::Key_F2);
        QTest::keyClicks(numbers->focusWidget(), text);
        QTest::keyClick(numbers->focusWidget(), Qt::Key_Return);
        QTest::qWait(1);
    };

    typeCell("70");
    shows("curve.message", "X must rise");
    typeCell("12,5");
    EXPECT_EQ(points()[1], (Point{1250, 3090}));
}

TEST_F(Curve, DoubleClickAddsAndDeleteRemovesDownToThree) {
    choose("curve.snap", 4);
    QTest::mouseDClick(canvas(), Qt::LeftButton, {}, chart_->pixelOf({5000, 2000}));
    EXPECT_EQ(points()[3], (Point{5000, 2000}));
    QTest::keyClick(canvas(), Qt::Key_Delete);
    EXPECT_EQ(points(), original);
    for (int i = 0; i < 5; ++i) {
        QTest::keyClick(canvas(), Qt::Key_Delete);
    }
    EXPECT_EQ(points().size(), 3U);
    shows("curve.message", "needs at least 3 points");
}

} // namespace
} // namespace r7::test
