// Calibrations, checks and the report's verdict, through r7ctl and our own controller block.
#include "tests/cli/ctl.h"
#include "tests/support/block_server.h"

#include <QJsonObject>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

class Commissioning : public Ctl {
protected:
    Commissioning() {
        for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList(QDir::Files)) {
            folder_.put("m/" + file.fileName().left(2) + ".r7.toml", contentOf(file.filePath()));
        }
    }

    QString link() const { return " --link " + machine_.link(); }
    QString scale() const { return " --station 04 --yes" + link(); }

    void calibrate(int channel) {
        const QString number = QString::number(channel);
        machine_.move(4, "load" + number, 0);
        ctl("do zero --channel " + number + scale());
        machine_.move(4, "load" + number, 40);
        ctl("do weigh --value 20,50,kg --into m/04.r7.toml --channel " + number + scale());
    }

    void checkScale() {
        QProcess check;
        start(check, "accuracy ch0 10 30 --as-left --tolerance 0.0125 --station 04 --file m" + link(), true);
        for (const int kilograms : {10, 30}) {
            awaitMessage(check, "Apply " + QString::number(kilograms));
            machine_.move(4, "load0", 2 * kilograms);
            check.write("\n");
        }
        check.waitForBytesWritten();
        EXPECT_THAT(finish(check).out, AllOf(Says("PASS"), Says("±0.0125 kg")));
    }

    /// "finished passed", or "open outdated: " and what is left to do.
    QString stand(int station, const QString& options) const {
        const QJsonValue json = ctl("report m -o r.html --json" + options).json()["stations"][station - 3];
        return (json["finished"].toBool() ? "finished " : "open ") + json["check"].toString() + ' ' +
               json["todo"].toVariant().toStringList().join(' ');
    }
    QString firstPage() const { return QString(contentOf(folder_.path("r.html"))).section("<h2", 0, 0); }

    BlockServer machine_;
};

TEST_F(Commissioning, TheExampleMachineIsFinishedUntilItsExcitationChanges) {
    ctl("write m --partial --yes" + link());
    for (const int station : {3, 5}) {
        const QString path = "m/" + hex(station) + ".r7.toml";
        machine_.keyIn(station, loadParameterFile(folder_.path(path)).file.values);
        ctl("checklist --tick all " + path + link());
    }
    EXPECT_THAT(stand(4, link()), AllOf(Says("open none"), Says("Channel 1 · Span adjustment: not done")));

    machine_.move(3, "shaft", 33);
    ctl("do angle-offset --station 03 --yes --into m/03.r7.toml" + link());
    EXPECT_EQ(ctl("show m/03.r7.toml --json").json()["parameters"]["input.angle_offset"], 33);
    calibrate(0);
    ctl("mark m/04.r7.toml ch1.zero not-needed");
    ctl("mark m/04.r7.toml ch1.span done-elsewhere");
    checkScale();
    for (const QString& options : {link(), QString()}) {
        EXPECT_EQ(stand(3, options) + stand(4, options) + stand(5, options),
                  "finished none finished passed finished none ");
    }
    EXPECT_THAT(firstPage(), AllOf(Says("PASS"), Says("marked as not needed"), Not(Says("NOT FINISHED"))));

    ctl("set m/04.r7.toml common.excitation=2.5V");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("outdated and must be repeated: Channel 0 · Zero"));
    EXPECT_THAT(stand(4, link()), AllOf(Says("open outdated"), Says("Channel 0 · Span adjustment: outdated")));
    EXPECT_THAT(firstPage(), AllOf(Says("from 5 V to 2.5 V"), Says("NOT FINISHED"), Not(Says("PASS"))));
    EXPECT_THAT(contentOf(folder_.path("r.html")), Says("Its result was: PASS"));
    ctl("checklist m/04.r7.toml" + link());
}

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

TEST_F(Commissioning, OneDeadModuleDoesNotStopTheReportOfTheOthers) {
    putFile("m/09.r7.toml", fileOf(lc2(), 9, "ch0.averaging=64"));
    const QJsonValue stations = ctl("report m -o r.html --json" + link(), 3).json()["stations"];
    EXPECT_EQ(stations[1]["serial"].toString(), "SIM00004");
    EXPECT_THAT(stations[3]["todo"][0].toString(), Says("not answering"));
    EXPECT_THAT(firstPage(), Says("not answering"));
}

TEST_F(Commissioning, AReplacementStartsAgainAndItsReviewSaysSo) {
    ctl("write m/04.r7.toml --yes" + link());
    calibrate(0);
    machine_.swapModules();

    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("still needs these calibrations: Channel 0 · Zero"));
    EXPECT_THAT(stand(4, {}), Says("Channel 0 · Zero adjustment: not done"));
}

TEST_F(Commissioning, AWrongTargetIsRefusedBeforeAnythingIsSent) {
    ctl("new LC2 --station 09 -o other.r7.toml");
    const QString weigh = "do weigh --channel 0 --value 20,50,kg" + scale() + " --into ";
    EXPECT_THAT(ctl(weigh + "typo.r7.toml", 2).err, Says("typo.r7.toml"));
    EXPECT_THAT(ctl(weigh + "m/03.r7.toml --force", 2).err, Says("The file is for a STYVS1"));
    EXPECT_THAT(ctl(weigh + "other.r7.toml", 2).err, Says("for station 09"));
    EXPECT_THAT(stand(4, link()), Says("Channel 0 · Span adjustment: not done"));

    EXPECT_THAT(ctl(weigh + "other.r7.toml --force --duration 3").err,
                AllOf(Says("does not use --duration"), Not(Says("does not use --force"))));
    EXPECT_THAT(contentOf(folder_.path("other.r7.toml")), Says("kg"));
}

TEST_F(Commissioning, TheTargetsScalingIsUsedAndATareIsNamedAsTheCause) {
    machine_.keyIn(4, valuesOf(lc2(), "ch0.full_scale=2000"));
    ctl("set m/04.r7.toml ch0.full_scale=2000");
    machine_.move(4, "load0", 0);
    calibrate(0);

    machine_.move(4, "load0", 10);
    ctl("do auto-zero --channel 0 --file m" + scale());
    machine_.move(4, "load0", 40);
    EXPECT_THAT(ctl("do weigh --channel 0 --value 20,50,kg --into m/04.r7.toml" + scale(), 1).err,
                AllOf(Says("reads 15.00 kg, but should read 20.00 kg"), Says("off by 5.00 kg"), Says("Reset offset")));
    EXPECT_THAT(stand(4, link()), Says("the reading was wrong"));
}

TEST_F(Commissioning, ALostAnswerIsNotedAndOutdatesTheCheck) {
    calibrate(0);
    checkScale();
    machine_.inject("lost-answer");
    ctl("do auto-zero --channel 0" + scale(), 4);
    EXPECT_THAT(stand(4, link()), AllOf(Says("open outdated"), Says("result is unknown")));
}

TEST_F(Commissioning, AForcedOutputIsNamedUntilItIsCancelled) {
    ctl("write m/04.r7.toml --yes" + link());
    ctl("do monitor-output --channel 1 --value 50 --keep" + scale());
    EXPECT_THAT(ctl("scan" + link()).err, AllOf(Says("Station 04"), Says("cancel-monitor-output --channel 1")));
    for (int twice = 0; twice < 2; ++twice) {
        EXPECT_THAT(ctl("do zero --channel 0 --force" + scale(), 3).err, Says("Channel 1 · Monitor output"));
    }
    EXPECT_THAT(stand(4, {}), Says("may still be on"));
    ctl("do cancel-monitor-output --channel 1" + scale());
    EXPECT_THAT(ctl("scan" + link()).err, Not(Says("Monitor output")));

    QProcess driver;
    start(driver, "do monitor-output --channel 0 --value 50 --duration 1000" + scale());
    awaitMessage(driver, "OUTPUT ACTIVE");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Not(Says("is cancelled now")));
    driver.kill();
    finish(driver);
    const auto channel0 = [&] {
        return rowsOf(ctl("monitor --count 1 --station 04" + link())).value(1).section(',', 2, 2);
    };
    EXPECT_EQ(channel0(), "5000");
    EXPECT_THAT(ctl("write m/04.r7.toml --yes" + link()).err, Says("is cancelled now"));
    EXPECT_EQ(channel0(), "4040");
}

TEST_F(Commissioning, ARehearsalNeitherCountsNorDisplacesTheRealUnit) {
    ctl("write m --yes --link sim:");
    ctl("checklist m/05.r7.toml", 1);

    ctl("checklist m/05.r7.toml --tick all" + link());
    ctl("write m --yes --link sim:");
    EXPECT_EQ(stand(5, {}), "finished none ");
    EXPECT_THAT(firstPage(), AllOf(Says("12 entered by hand"), Not(Says("SIMULATED"))));
}

TEST_F(Commissioning, ASimulatorThatWasMetStaysOneOverAWatchLink) {
    const Simulator simulator({"--still"});
    ctl("checklist m/03.r7.toml --link " + simulator.link(), 1);
    const QString watch = " --link " + simulator.link().replace("m3", "watch") + "?model=STYVS1&holding=1289";
    ctl("checklist m/03.r7.toml --tick all" + watch);
    ctl("mark m/03.r7.toml angle-offset done-elsewhere" + watch);

    EXPECT_EQ(stand(3, watch), "finished none ");
    EXPECT_THAT(firstPage(), Says("Finished (simulated)"));
    EXPECT_THAT(stand(3, {}), AllOf(Says("not confirmed"), Says("not done yet")));
}

TEST_F(Commissioning, AUnitGoesStaleWithItsSettings) {
    const QString file = " m/05.r7.toml ";
    ctl("calc" + file + "roll --value 1000,200");
    EXPECT_THAT(ctl("set" + file + "position.count_mode=2").err,
                AllOf(Says("is outdated"), Says("alarm.position_setpoint_a")));
    EXPECT_THAT(ctl("calc" + file + "setpoints --value 500,600", 2).err, Says("position.count_mode has changed"));
    EXPECT_THAT(stand(5, {}), Says("is outdated. Set it again"));
    EXPECT_THAT(ctl("calc" + file + "roll --value 1000,200").err,
                Says("alarm.position_setpoint_a = 18000 (5654.9 mm)"));
    EXPECT_THAT(ctl("calc" + file + "setpoints --value 500,600").out, Says("1592"));

    // A unit that was typed, or comes from an earlier format, does not say what it was made for until that changes.
    ctl("calc" + file + "unit-speed --value m/min,0,300");
    EXPECT_THAT(ctl("set" + file + "speed.range=1kHz").err, Says("The unit m/min is outdated"));
    EXPECT_THAT(ctl("set" + file + "speed.range=100kHz").err, Not(Says("stale")));
}

TEST_F(Commissioning, ASpanThatIsWorkedOutOverAWatchLinkWaitsToBeEntered) {
    ctl("write m/03.r7.toml --partial --yes" + link());
    const QString watch = link().replace("m3", "watch") + "?model=STYVS1&holding=1289";
    ctl("do angle-span --into m/03.r7.toml" + watch);
    EXPECT_EQ(ctl("mark m/03.r7.toml --json").json()[1]["state"], "to_enter");

    ctl("checklist m/03.r7.toml --tick all" + watch);
    EXPECT_EQ(ctl("mark m/03.r7.toml --json").json()[1]["state"], "done");
}

TEST_F(Commissioning, WhatTheLinkStatesGoesBeforeTheFile) {
    const QString stated = " --station 05 --count 1 --file m" + link() + "?data_type=speed";
    EXPECT_EQ(rowsOf(ctl("monitor" + stated)).value(0), "time,speed,status,missed");
}

} // namespace
} // namespace r7::test
