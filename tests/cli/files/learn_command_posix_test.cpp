// Finishing a stock module through its jack: learning it, and one record across links.
#include "core/learn/probes.h"
#include "tests/cli/ctl.h"
#include "tests/core/learn/invented_module.h"

#include <QJsonArray>
#include <QJsonObject>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

using Stock = Ctl;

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
                AllOf(Says("was not detected"), Says("One more test set")));
    ctl("check few.toml.next.r7.toml");
    EXPECT_THAT(ctl(command + "-o all.toml " + pairs.join(' ')).out, Says("Detected 17 of 17"));
}

TEST_F(Stock, WhatTheJackVerifiedCountsOnAnotherLinkUntilTheFileOrTheUnitChanges) {
    Simulator simulator({"--jack", "PA1J=" + folder_.path("jack")});
    const QString m3 = "--link " + simulator.link();
    putFile("a.r7.toml", fileOf(pa1j(), 5, "position.count_mode=2 alarm.hold_time=3"));
    putFile("b.r7.toml", fileOf(lc2(), 4, "ch0.gain=1"));
    EXPECT_THAT(report(m3), Says("0 read now, 0 verified earlier, 0 entered by hand, 2 not confirmed"));
    ctl("write a.r7.toml --yes --link jack:jack");
    EXPECT_THAT(report("b.r7.toml --link jack:jack"), AllOf(Says("2 read now"), Says("Not on this connection")));
    EXPECT_THAT(report(m3),
                AllOf(Says("0 read now, 2 verified earlier"), Says("jack:jack (simulated)"), Not(Says("Matches"))));
    ctl("checklist a.r7.toml " + m3);

    ctl("set a.r7.toml alarm.hold_time=4");
    EXPECT_THAT(ctl("checklist a.r7.toml " + m3, 1).out,
                AllOf(Says("Hold time"), Says("4.0 s"), Not(Says("Count mode"))));
    ctl("checklist a.r7.toml --tick alarm.hold_time", 1); // with no link, what the simulator verified is open
    EXPECT_THAT(report(m3), Says("1 verified earlier, 1 entered by hand, 0 not confirmed"));
    EXPECT_THAT(report("--link jack:jack"),
                Says("1 read now, 0 verified earlier, 0 entered by hand, 0 not confirmed, 1 differ"));
    EXPECT_THAT(report(m3), Says("1 verified earlier, 0 entered by hand, 1 not confirmed")); // the tick was wrong

    simulator.command("fault swapped-module@1");
    ctl("scan " + m3);
    EXPECT_THAT(report(m3), Says("0 verified earlier, 0 entered by hand, 2 not confirmed"));
}

} // namespace
} // namespace r7::test
