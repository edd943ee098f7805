// Finishing a stock module: learning the jack, the checklist, and one record across links.
#include "core/learn/probes.h"
#include "tests/cli/ctl.h"
#include "tests/core/learn/invented_module.h"

#include <QJsonArray>
#include <QJsonObject>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

class Stock : public Ctl {
protected:
    QString report(const QString& options) {
        ctl("report a.r7.toml -o a.csv " + options);
        return contentOf(folder_.path("a.csv"));
    }
};

TEST_F(Stock, ProbesAndCapturesMakeAProfile) {
    const qsizetype count = ctl("learn probes STYVS1 -o p --json").json().array().size();
    const InventedMap map(styvs1(), 7);
    InventedUnit bench(map, "AB12345", styvs1().defaults());
    saveCaptures(bench, learn::probesFor(styvs1()), folder_.path());
    QStringList pairs;
    for (int number = 1; number <= count; ++number) {
        pairs << QString("p/probe-%1.r7.toml=%2.txt").arg(number, 2, 10, QChar('0')).arg(number);
    }
    const QString command = "learn profile --serial AB12345 --firmware 1.11 ";
    EXPECT_THAT(ctl(command + "-o few.toml " + pairs.first(3).join(' ')).err,
                AllOf(Says("left out"), Says("One further probe")));
    ctl("check few.toml.next.r7.toml");
    EXPECT_THAT(ctl(command + "-o all.toml " + pairs.join(' ')).out, Says("Learned 17 of 17"));
}

TEST_F(Stock, WhatTheJackVerifiedCountsOnAnotherLinkUntilTheFileOrTheUnitChanges) {
    Simulator simulator({"--jack", "PA1J=" + folder_.path("jack")});
    const QString m3 = "--link " + simulator.link();
    putFile("a.r7.toml", fileOf(pa1j(), 5, "position.count_mode=2 alarm.hold_time=3"));
    putFile("b.r7.toml", fileOf(lc2(), 4, "ch0.gain=1"));
    EXPECT_THAT(report(m3), Says("0 read now, 0 verified earlier, 0 entered by hand, 2 open"));
    ctl("write a.r7.toml --yes --link jack:jack");
    EXPECT_THAT(report("b.r7.toml --link jack:jack"), AllOf(Says("2 read now"), Says("Not on this link")));
    EXPECT_THAT(report(m3),
                AllOf(Says("0 read now, 2 verified earlier"), Says("jack:jack (simulated)"), Not(Says("Matches"))));
    ctl("checklist a.r7.toml " + m3);

    ctl("set a.r7.toml alarm.hold_time=4");
    EXPECT_THAT(ctl("checklist a.r7.toml " + m3, 1).out,
                AllOf(Says("Hold time"), Says("4.0 s"), Not(Says("Count mode"))));
    ctl("checklist a.r7.toml --tick alarm.hold_time");
    EXPECT_THAT(report(m3), Says("1 verified earlier, 1 entered by hand, 0 open"));
    EXPECT_THAT(report("--link jack:jack"),
                Says("1 read now, 0 verified earlier, 0 entered by hand, 0 open, 1 differ"));
    EXPECT_THAT(report(m3), Says("1 verified earlier, 0 entered by hand, 1 open")); // the tick was wrong

    simulator.command("fault swapped-module@1");
    ctl("scan " + m3);
    EXPECT_THAT(report(m3), Says("0 verified earlier, 0 entered by hand, 2 open"));
}

TEST_F(Stock, CalibrationOverAWatchLinkEndsInTheChecklist) {
    const Simulator simulator({"--still"});
    putFile("a.r7.toml", {.model = &styvs1(), .values = styvs1().defaults()});
    const QString watch = " --link " + simulator.link().replace("m3", "watch") +
                          "?model=STYVS1&holding=1289 --file a.r7.toml --into a.r7.toml";
    EXPECT_THAT(ctl("do angle-span" + watch).out, AllOf(Says("[ ]"), Says("135.00°")));
    EXPECT_THAT(ctl("do trim-output --value -9.95..9.97" + watch).out, Says("Output · Gain"));
    EXPECT_THAT(ctl("checklist a.r7.toml -o list.html", 1).out, Says("135.00°"));
    EXPECT_THAT(contentOf(folder_.path("list.html")), Says("Angle span"));
}

TEST_F(Stock, TheShippedExampleCanBeTaughtAndTrimmedByMessages) {
    const Simulator simulator({"--still"});
    const QString rest = " --station 03 --yes --link " + simulator.link() + " --file " + sourcePath("examples/winder");
    EXPECT_EQ(ctl("do teach --value 40" + rest).out.trimmed(), "50.00,40.00");
    ctl("do trim-output --value 4.04..19.98" + rest);
    putFile("a.r7.toml", {.model = &styvs1()});
    EXPECT_THAT(report("--link " + simulator.link()),
                Says("Trim the output (simulated),\"Bias, Gain\",\"0.00 %, 1.0000\""));
}

TEST_F(Stock, AWeighedSpanAndAnAccuracyCheckReachTheReport) {
    Simulator simulator({"--still", "--set", "04.load0=0"});
    const QString rest = " --station 04 --file a.r7.toml --link " + simulator.link();
    putFile("a.r7.toml", {.model = &lc2(), .station = 4});
    ctl("do zero --channel 0 --yes" + rest);
    simulator.command("04.load0=40");
    ctl("do weigh --channel 0 --value 20,50,kg --into a.r7.toml --yes" + rest);
    EXPECT_THAT(ctl("accuracy ch0 20 0 --tolerance 0.05" + rest, 2).err, Says("Nothing was recorded"));

    QProcess check;

    start(check, "accuracy ch0 20 10 --as-left --tolerance 0.05" + rest, true);
    awaitMessage(check, "Apply 20.000 kg");
    check.write("\n");
    awaitMessage(check, "Apply 10.000 kg");
    simulator.command("04.load0=20.4");
    ctl("scan --link " + simulator.link());
    check.write("\n\n\n"); // it asks again until the reading has settled
    const Result result = finish(check);
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, Says("FAIL: largest error 0.200 kg"));
    EXPECT_THAT(
        report("--customer Mill --link " + simulator.link()),
        AllOf(Says("Customer,Mill"), Says("40.00 %,≈ 38.40 %,≈ 40.00 %"), Says("As left"), Says("100 % = 50 kg")));
}

} // namespace
} // namespace r7::test
