#include "tests/cli/commissioning/commissioning.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commissioning, APlanLeadsTheCheckAndOverrulesAWiderTolerance) {
    ctl("write m/04.r7.toml --yes" + link());
    calibrate(0);
    ctl("set m/04.r7.toml check.ch0.points=[10,30] check.ch0.tolerance=0.05 check.ch0.interval_months=6");
    EXPECT_THAT(stand(4, {}), Says("Make the planned accuracy check of Channel 0"));

    const auto check = [this](const QString& options, double excess) {
        QProcess process;
        start(process, "accuracy ch0 --station 04 --file m " + options + link(), true);
        for (const int kilograms : {10, 30}) {
            awaitMessage(process, "Apply " + QString::number(kilograms));
            machine_.move(4, "load0", 2 * (kilograms + excess));
            process.write("\n");
        }
        process.waitForBytesWritten();
        return finish(process);
    };
    EXPECT_THAT(check("--as-left", 0).out,
                Says("Next check due: " + QDate::currentDate().addMonths(6).toString(Qt::ISODate)));
    EXPECT_EQ(check("--tolerance 5", 0.25).status, 1);

    const QJsonValue last = ctl("report m -o r.html --json").json()["stations"][1]["checks"][0];
    EXPECT_EQ(std::tuple(last["channel"].toString(), last["as_left"].toBool(), last["tolerance"].toDouble()),
              std::tuple("ch0", false, 0.05));
    EXPECT_NEAR(last["error"].toDouble(), 0.25, 0.011);
    EXPECT_NEAR(last["drift"].toDouble(), 0.25, 0.011);
}

} // namespace
} // namespace r7::test
