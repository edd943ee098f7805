// The example machine, with its two cells as one scale, through r7ctl and our own controller block.
#include "tests/cli/ctl.h"
#include "tests/support/block_server.h"

#include <QJsonObject>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

class TrueReadings : public Ctl {
protected:
    TrueReadings() {
        for (const QFileInfo& file : QDir(sourcePath("examples/winder")).entryInfoList(QDir::Files)) {
            folder_.put("m/" + file.fileName().left(2) + ".r7.toml", contentOf(file.filePath()));
        }
    }

    QString link() const { return " --link " + machine_.link(); }
    QString scale() const { return " --station 04 --yes" + link(); }

    /// The simulator's cells are of 100 kg.
    void put(double kilograms, double shareOfCell0) {
        machine_.move(4, "load0", kilograms * shareOfCell0);
        machine_.move(4, "load1", kilograms * (1 - shareOfCell0));
    }

    /// Makes a move, and presses Enter, at each of the command's requests.
    Result answering(const QString& line, const std::vector<std::function<void()>>& moves) {
        QProcess process;
        start(process, line, true);
        for (const auto& move : moves) {
            awaitMessage(process, "press Enter");
            move();
            process.write("\n");
        }
        process.closeWriteChannel();
        return finish(process);
    }

    Result weighAt(double first, double second, double third) {
        return answering("do weigh --channel total --value 40,100,kg --into m/04.r7.toml" + scale(),
                         {[&] { put(40, first); }, [&] { put(40, second); }, [&] { put(40, third); }});
    }

    void zeroScale() {
        put(0, 0);
        ctl("do zero --channel total" + scale());
    }

    void enterTheRest(int station) {
        const QString path = "m/" + hex(station) + ".r7.toml";
        machine_.keyIn(station, loadParameterFile(folder_.path(path)).file.values);
        ctl("checklist --tick all " + path + link());
    }

    void commissionArm() {
        ctl("write m/03.r7.toml --partial --yes" + link());
        enterTheRest(3);
        machine_.move(3, "shaft", 33);
        ctl("do angle-offset --station 03 --yes --into m/03.r7.toml" + link());
    }

    QJsonObject reportOn(int station) const {
        return ctl("report m -o r.html --json" + link()).json()["stations"][station - 3].toObject();
    }
    QString todoAt(int station) const { return reportOn(station)["todo"].toVariant().toStringList().join(' '); }
    QString firstPage() const { return QString(contentOf(folder_.path("r.html"))).section("<h2", 0, 0); }

    BlockServer machine_;
};

TEST_F(TrueReadings, TheExampleMachineIsCommissionedWithOneScale) {
    commissionArm();
    enterTheRest(5);
    ctl("set m/04.r7.toml common.excitation=2.5V");
    ctl("write m/04.r7.toml --yes" + link());
    zeroScale();
    const Result span = weighAt(0.9, 0.2, 0.45);
    EXPECT_EQ(span.status, 0);
    EXPECT_THAT(span.err, AllOf(Says("Channel 0: 8.64 % becomes 18.00 kg"), Says("ten minutes")));

    for (const auto& [kilograms, share] : {std::pair{40.0, 0.5}, {100, 1}, {100, 0}, {80, 0.3}}) {
        put(kilograms, share);
        const Result live = ctl("monitor --count 1 --station 04 --units engineering --file m" + link());
        EXPECT_NEAR(rowsOf(live).value(1).section(',', 1, 1).toDouble(), kilograms, kilograms / 1000);
    }
    EXPECT_THAT(answering("accuracy total 10 90 --tolerance 0.1 --station 04 --file m" + link(),
                          {[&] { put(10, 0.2); }, [&] { put(90, 0.8); }})
                    .out,
                AllOf(Says("PASS"), Says("the scaling was not read"),
                      Says("were not read: Bias, Gain, Zero scale, Full scale.")));
    EXPECT_THAT(answering("accuracy input 0 80.9 100 --tolerance 0.1 --station 03 --file m" + link(),
                          {[&] { machine_.move(3, "shaft", 33); }, [&] { machine_.move(3, "shaft", 33 + 144); },
                           [&] { machine_.move(3, "shaft", 33 + 240); }})
                    .out,
                Says("PASS: largest error 0.00 %"));

    for (const int station : {3, 4, 5}) {
        EXPECT_EQ(todoAt(station), "");
    }
    EXPECT_THAT(firstPage(), AllOf(Not(Says("NOT FINISHED")), Says("were not read: Bias")));
    EXPECT_THAT(contentOf(folder_.path("r.html")), Says("Test weight 40 kg, full load 100 kg on both cells"));
}

TEST_F(TrueReadings, ABadWeighingChangesNothingAndAUnitMustAgreeWithTheSpan) {
    ctl("write m/04.r7.toml --yes" + link());
    EXPECT_THAT(ctl("do weigh --channel total --value 40,100,kg" + scale(), 3).err, Says("Zero both channels"));
    zeroScale();
    EXPECT_THAT(weighAt(0.55, 0.45, 0.5).err, Says("too alike"));
    EXPECT_THAT(weighAt(0.9, 0.1, 0.8).err, Says("needs 10 to 100 %"));
    EXPECT_THAT(todoAt(4),
                AllOf(Says("Channel 0 · Span adjustment: not done"), Says("Channel 1 · Span adjustment: not")));

    EXPECT_EQ(weighAt(0.9, 0.1, 0.5).status, 0);
    EXPECT_THAT(ctl("do weigh --channel 0 --value 40,100,kg --into m/04.r7.toml" + scale(), 3).err, Says("one scale"));
    ctl("calc m/04.r7.toml unit-ch1 --value N,0,980.7");
    EXPECT_EQ(todoAt(4), "");
    ctl("calc m/04.r7.toml unit-ch1 --value kg,0,50");
    EXPECT_THAT(todoAt(4), AllOf(Says("Channel 1 · Span adjustment: outdated"), Says("100 % = 50 kg")));
}

TEST_F(TrueReadings, AShaftThatStandsStillFails) {
    commissionArm();
    ctl("calc m/03.r7.toml unit-input --value mm,0,800");
    const auto nothing = [] {};
    const Result check =
        answering("accuracy input 0 800 0 --tolerance 1 --station 03 --file m" + link(), {nothing, nothing, nothing});
    EXPECT_THAT(check.out, Says("FAIL: largest error -800.00 mm"));
}

TEST_F(TrueReadings, APassSaysWhatItCannotShow) {
    commissionArm();
    const Result ends = answering("accuracy input 0 100 --tolerance 0.1 --station 03 --file m" + link(),
                                  {[] {}, [&] { machine_.move(3, "shaft", 33 + 260); }});
    EXPECT_THAT(ends.out, AllOf(Says("PASS"), Says("check a value in between")));
    reportOn(3);
    EXPECT_THAT(firstPage(), AllOf(Says("0.00 % to 100.00 %, tolerance ±0.10 %"), Says("check a value in between")));

    const QString output = "accuracy output 4 12 --tolerance 0.1 --station 03 --file m" + link();
    EXPECT_THAT(ctl(output, 2).err, Says("until a meter reads 4.000 mA"));
    answering(output, {[] {}, [] {}});
    EXPECT_THAT(todoAt(3), Says("Output failed"));
    ctl("set m/03.r7.toml output.enabled=false");
    EXPECT_THAT(todoAt(3), Not(Says("accuracy check")));
}

TEST_F(TrueReadings, AFailureOfTheScaleIsNotHiddenByALesserCheckOrAnotherUse) {
    ctl("write m/04.r7.toml --yes" + link());
    zeroScale();
    weighAt(0.9, 0.1, 0.5);
    const QString within = " --tolerance 0.1 --station 04 --file m" + link();
    const auto weight = [this](double kilograms) { return [this, kilograms] { put(kilograms, 0.5); }; };

    EXPECT_THAT(ctl("accuracy ch0 0 40" + within, 2).err, Says("only its share"));
    EXPECT_THAT(answering("accuracy ch0 0 40" + within, {weight(0), weight(40)}).out, Says("FAIL"));
    EXPECT_THAT(answering("accuracy total 0 40" + within, {weight(0), weight(42)}).out, Says("FAIL"));
    EXPECT_THAT(todoAt(4), AllOf(Says("Total failed"), Not(Says("Channel 0"))));

    EXPECT_THAT(answering("accuracy total 0 0.05" + within, {weight(0), weight(0)}).out,
                Says("a reading that never moves could pass"));
    EXPECT_EQ(todoAt(4), "");
    EXPECT_THAT(firstPage(), Says("An earlier check failed (0.00 kg to 40.00 kg"));

    ctl("set m/04.r7.toml use=two_scales");
    EXPECT_THAT(todoAt(4), Says("It was made for one scale on two cells"));
    ctl("set m/04.r7.toml use=channel_1");
    reportOn(4);
    EXPECT_THAT(firstPage(), Says("None of a channel that is in use"));
}

TEST_F(TrueReadings, AFaultOfTheWiringOrTheBusIsNotFinishedButATrippedSetpointIs) {
    commissionArm();
    ctl("set m/05.r7.toml alarm.position_setpoint_a=-100");
    enterTheRest(5);
    EXPECT_EQ(todoAt(5), "");

    machine_.move(3, "output-broken", 1);
    const QJsonObject arm = reportOn(3);
    EXPECT_FALSE(arm["finished"].toBool());
    EXPECT_THAT(arm["faults"][0].toString(), AllOf(Says("Output wire broken"), Says("12 (IO)")));
    EXPECT_THAT(firstPage(), AllOf(Says("Faults"), Says("Output wire broken")));
    EXPECT_THAT(ctl("do test-output --value 12 --station 03 --yes --file m" + link(), 3).err,
                AllOf(Says("reads back as -1500"), Says("loop may be open"), Not(Says("Check that the controller"))));

    machine_.inject("comm-alarm");
    EXPECT_THAT(reportOn(5)["faults"][0].toString(), Says("Communication alarm"));
}

TEST_F(TrueReadings, AResetWithdrawsTheTicksAndTheCalibrations) {
    commissionArm();
    machine_.resetModule(3);

    EXPECT_THAT(ctl("write m/03.r7.toml --partial --yes" + link()).err, Says("the module was reset, or changed"));
    EXPECT_THAT(todoAt(3), AllOf(Says("earlier ticks no longer count"), Says("not confirmed: 12"),
                                 Says("Capture angle offset: outdated")));
}

TEST_F(TrueReadings, AChangeThatTheFileAsksForIsNoReset) {
    commissionArm();
    ctl("set m/03.r7.toml output.bias=1");
    machine_.keyIn(3, valuesOf(styvs1(), "output.bias=1"));
    EXPECT_EQ(todoAt(3), "");
}

TEST_F(TrueReadings, AReviewNamesWhatTheChecklistWillOutdate) {
    commissionArm();
    answering("accuracy input 0 100 --tolerance 0.1 --station 03 --file m" + link(),
              {[] {}, [&] { machine_.move(3, "shaft", 33 + 240); }});
    ctl("set m/03.r7.toml input.gain=1.01");
    EXPECT_THAT(ctl("write m/03.r7.toml --partial --yes" + link()).err,
                Says("in R7CFG, these are outdated and must be repeated: Input · Accuracy check."));
}

TEST_F(TrueReadings, AMissingFileIsGivenAsTheCause) {
    ctl("set m/04.r7.toml ch0.zero_scale=1000 units.ch0.unit=kg units.ch0.full=60");
    ctl("write m/04.r7.toml --partial --yes" + link());
    enterTheRest(4);
    put(0, 0);
    EXPECT_THAT(ctl("do zero --channel 0" + scale(), 1).err, AllOf(Says("with --file"), Not(Says("may have changed"))));

    ctl("do zero --channel 0 --file m" + scale());
    put(40, 1);
    EXPECT_THAT(ctl("do weigh --channel 0 --value 20,50,kg --file m" + scale()).err, Says("use --into"));
    answering("accuracy ch0 46 56 --tolerance 1 --station 04" + link(), {[] {}, [] {}});
    EXPECT_THAT(todoAt(4), AllOf(Says("not stored in the file (--into)"), Says("without the station's file (--file)")));
}

TEST_F(TrueReadings, TheZBitsNeedTheirFirmwareAndTwoLatchesAreWarnedOf) {
    ctl("monitor --count 3 --station 05 --link sim:?fault=old-firmware --record old.r7rec");
    EXPECT_THAT(ctl("events old.r7rec --when z_pulse", 2).err, Says("needs firmware 1.11"));
    EXPECT_THAT(ctl("set m/05.r7.toml reset.z_phase=latch latch.external=m3").err, Says("cannot tell which"));
}

} // namespace
} // namespace r7::test
