#include "core/operate/check_job.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(CheckJob, OnlyAStepAfterItsStartVoidsACheckWhateverTheClocksSaid) {
    constexpr int nineHours = 9 * 3600;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    Situation situation{.subject = {fileOf(lc2(), 4, "common.excitation=5V")}};
    situation.history.journal.push_back({.time = now.addSecs(nineHours), .event = "ch0.span"});

    const AccuracyCheck check = beginCheck(situation, "ch0");
    EXPECT_EQ(whyVoid(check, situation).english(), "");

    situation.history.journal.push_back({.time = now.addSecs(-nineHours), .event = "ch0.zero"});
    EXPECT_THAT(whyVoid(check, situation).english(), Says("Zero adjustment\" was run afterwards"));
}

} // namespace
} // namespace r7::test
