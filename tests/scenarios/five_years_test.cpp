// A scale whose cell drifts is checked each year, from two laptops in turn.
#include "core/platform/text_file.h"
#include "core/report/report_content.h"
#include "tests/scenarios/technician.h"
#include "tests/support/wrong_clock.h"

namespace r7::test {
namespace {

class FiveYears : public testing::Test {
protected:
    /// The first design with a single channel.
    static std::unique_ptr<Mechanism> scale() {
        std::unique_ptr<Mechanism> mechanism;
        for (unsigned seed = 1; !mechanism || mechanism->design.use != "channel_1"; ++seed) {
            mechanism = makeMechanism(lc2(), seed);
        }
        mechanism->design.checks["ch1"] = {{0, 40, 80}, 0.25, 12};
        mechanism->rack().admitsToSimulating = false;
        return mechanism;
    }

    void arriveAfter(int days, const QString& laptop) {
        clock_.emplace(std::chrono::days(days));
        store_ = BackupStore(place_.path(laptop));
        makeFolder(place_.path("machine"));
        technician_.moveTo(store_, place_.path("machine"));
        technician_.connect(Technician::Route::Mailbox);
    }

    void calibrate() {
        drift_ = 0;
        technician_.write();
        technician_.enterTheRest();
        for (const Adjustment& adjustment : mechanism_->adjustments()) {
            EXPECT_TRUE(technician_.calibrate(adjustment));
        }
    }

    /// The cell reads `drift_` kg too much. What is typed on the day would pass anything.
    CheckStatus check(bool asLeft, const std::vector<double>& kilograms = {0, 40, 80}) {
        technician_.checkAsTyped("ch1", kilograms, 50, asLeft,
                                 [this](double applied) { mechanism_->moveTo("ch1", (applied + drift_) / 100); });
        return last();
    }

    CheckStatus last() {
        const StationStatus status = technician_.status();
        return lastCheckOf(status, "ch1") != nullptr ? *lastCheckOf(status, "ch1") : CheckStatus();
    }

    std::vector<QStringList> firstPage() {
        const QString path = place_.path("machine/station.r7.toml");
        ReportEntry entry{loadParameterFile(path).file, path};
        addHistory(entry, store_);
        return report::checkFigures({entry});
    }

    std::unique_ptr<Mechanism> mechanism_ = scale();
    Technician technician_{*mechanism_};
    Folder place_;
    BackupStore store_{place_.path("a")};
    std::optional<WrongClock> clock_;
    double drift_ = 0;
};

TEST_F(FiveYears, EachYearHasTheRightVerdictDriftAndDueDate) {
    if (!WrongClock::works()) {
        GTEST_SKIP() << "the clock cannot be turned here";
    }

    arriveAfter(0, "a");
    calibrate();
    EXPECT_THAT(sentences(technician_.status().todo), Says("Make the planned accuracy check"));
    EXPECT_THAT(check(true, {0, 80}).lapse, Says("planned values [0, 40, 80]"));
    EXPECT_EQ(check(true).due, QDate::currentDate().addYears(1));
    EXPECT_TRUE(technician_.status().isFinished);

    arriveAfter(360, "b");
    drift_ = 0.15;
    const CheckStatus first = check(false);
    EXPECT_EQ(first.verdict(), CheckVerdict::Passed);
    EXPECT_NEAR(first.drift.value_or(0), 0.15, 0.03);

    arriveAfter(720, "a");
    drift_ = 0.4;
    const CheckStatus second = check(false);
    EXPECT_EQ(std::pair(second.verdict(), second.check.tolerance), std::pair(CheckVerdict::Failed, 0.25));
    EXPECT_NEAR(second.drift.value_or(0), 0.4, 0.03);
    calibrate();
    EXPECT_EQ(check(true).verdict(), CheckVerdict::Passed);
    const std::vector<QStringList> page = firstPage();
    EXPECT_THAT(page.at(1).join('|'), testing::AllOf(Says("As found"), Says("FAIL"), Says("|0.25")));
    EXPECT_THAT(page.at(2).join('|'),
                testing::AllOf(Says("As left"), Says("PASS"), Says(last().due.toString(Qt::ISODate))));

    arriveAfter(1100, "b");
    EXPECT_TRUE(last().isOverdue);
    EXPECT_EQ(std::pair(technician_.status().check, technician_.status().isFinished),
              std::pair(CheckVerdict::Outdated, false));
    drift_ = -0.1;
    EXPECT_NEAR(check(false).drift.value_or(0), -0.1, 0.03);
    EXPECT_TRUE(technician_.status().isFinished);

    arriveAfter(1400, "a");
    mechanism_->rack().resetModule(4);
    mechanism_->module().serial = "SPARE";
    technician_.connect(Technician::Route::Mailbox);
    calibrate();
    EXPECT_FALSE(technician_.status().isFinished);
    EXPECT_FALSE(check(false).drift); // the last check as left was another module's
    EXPECT_TRUE(technician_.status().isFinished);
}

} // namespace
} // namespace r7::test
