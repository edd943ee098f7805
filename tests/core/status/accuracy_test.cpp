#include "core/status/accuracy.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Accuracy, AFullTurnIsJudgedTheShortWayRoundAndKeepsItsReadings) {
    const AccuracyCheck taken{.channel = "input",
                              .unit = "°",
                              .decimals = 2,
                              .tolerance = 0.2,
                              .points = {{0, 359.9}, {90, 90}, {0, 0.05}},
                              .period = 360};
    const AccuracyCheck check = checkIn(toJournal(taken, false)).value();

    EXPECT_EQ(check.verdict().english(), "PASS: largest error -0.10°, hysteresis 0.15°, tolerance ±0.20°");
    EXPECT_EQ(check.rows().at(1), (QStringList{"↑", "0.00°", "359.90°", "-0.10°"}));
    EXPECT_TRUE(check.isAsSent);
}

TEST(Accuracy, OnePositionIsNotTwoValues) {
    AccuracyCheck check{.tolerance = 0.2, .points = {{0, 0}, {360, 0}, {0, 0}}, .period = 360};
    EXPECT_THAT(failure([&check] { check.requireComplete(); }).text(), Says("the same position"));

    check.period = 0;
    EXPECT_EQ(check.worstError(), -360);
}

TEST(Accuracy, HalfTurnsCannotShowTheDirection) {
    AccuracyCheck check{.tolerance = 0.5, .points = {{0, 0}, {180, 180}, {360, 0}}, .period = 360};
    EXPECT_THAT(check.blindSpot().english(), Says("wrong direction"));
    check.points.push_back({90, 90});
    EXPECT_TRUE(check.blindSpot().isEmpty());
}

TEST(Accuracy, ErrorAndHysteresisAreJudgedAndKept) {
    AccuracyCheck check{"ch0", "kg", 2, 0.05, true, false, {{0, 0}, {20, 19.97}, {40, 40.01}, {20, 20.04}, {0, 0.01}}};
    EXPECT_EQ(checkIn(toJournal(check, true))->verdict().english(),
              "FAIL: largest error 0.04 kg, hysteresis 0.07 kg, tolerance ±0.05 kg");
    check.points.resize(3);
    EXPECT_EQ(check.verdict().english(), "PASS: largest error -0.03 kg, hysteresis not measured, tolerance ±0.05 kg");
}

} // namespace
} // namespace r7::test
