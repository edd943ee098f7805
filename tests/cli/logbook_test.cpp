// A machine's folder among laptops, copies and exchanged modules, through r7ctl.
#include "core/platform/text_file.h"
#include "tests/cli/ctl.h"

#include <QJsonObject>

namespace r7::test {
namespace {

using testing::AllOf;
using testing::Not;

class Travelling : public Ctl {
protected:
    Travelling() {
        putFile("m/03.r7.toml", fileOf(styvs1(), 3, "input.angle_span=240"));
        putFile("m/04.r7.toml", fileOf(lc2(), 4, "ch0.averaging=64"));
        putFile("m/05.r7.toml", fileOf(pa1j(), 5, "position.count_mode=2"));
    }

    static QStringList real(const QString& prefix) {
        QStringList words{"--still", "--fault", "not-a-simulator"};
        for (const QString station : {"03", "04", "05"}) {
            words << "--set" << station + ".serial=" + prefix + station;
        }
        return words;
    }

    static QString at(const Simulator& machine) { return " --link " + machine.link(); }
    void useLaptop(const QString& name) { extra_.insert("XDG_DATA_HOME", folder_.path(name)); }
    void copy(const QString& from, const QString& to) const { copyOver(folder_.path(from), folder_.path(to)); }

    void commission(const QString& folder, Simulator& machine) const {
        ctl("write " + folder + " --partial --yes" + at(machine));
        machine.command("03.shaft=33");
        ctl("do angle-offset --station 03 --yes --into " + folder + "/03.r7.toml" + at(machine));
        for (const QString step : {"ch0.zero", "ch0.span", "ch1.zero", "ch1.span"}) {
            ctl("mark " + folder + "/04.r7.toml " + step + " done-elsewhere");
        }
        ctl("checklist --tick all " + folder + "/05.r7.toml" + at(machine));
    }

    /// For each station, F if it is finished.
    QString finished(const QString& options) const {
        QString marks;
        for (const QJsonValue station : ctl("report -o r.csv --json " + options).json()["stations"].toArray()) {
            marks += station["finished"].toBool() ? 'F' : '-';
        }
        return marks;
    }

    QStringList events(const QString& path) const {
        QStringList names;
        for (const QJsonValue entry : ctl("logbook --json " + path).json()["entries"].toArray()) {
            names << entry["event"].toString();
        }
        return names;
    }

    Simulator first_{real("A")};
};

TEST_F(Travelling, AFreshLaptopHasItAllAndItsWorkComesBack) {
    commission("m", first_);
    copy("m", "zip");
    useLaptop("second");
    extra_.insert("R7_ENGINEER", "<b>=Service</b>");
    EXPECT_EQ(finished("zip"), "FFF");
    EXPECT_EQ(ctl("backups --file zip --json").json().array().size(), 2);

    first_.command("04.load0=0");
    ctl("do zero --channel 0 --station 04 --yes" + at(first_)); // without a file
    ctl("restore --file zip --station 04 --yes" + at(first_));
    EXPECT_EQ(finished("zip"), "F-F");

    copy("zip", "m");
    useLaptop("data");
    EXPECT_EQ(finished("m"), "F-F");
    EXPECT_THAT(events("m/04.r7.toml"),
                testing::ElementsAre("module", "write", "mark", "mark", "mark", "mark", "ch0.zero", "write"));
    EXPECT_THAT(ctl("logbook m/04.r7.toml").out, AllOf(Says("<b>=Service</b>"), Says("@"), Says("Zero adjustment")));
    EXPECT_EQ(ctl("backups --file m --json").json().array().size(), 3);
}

TEST_F(Travelling, TheTimelineHasChangesNotesAndDatesThatOutdateNothing) {
    commission("m", first_);
    ctl("logbook m --station 04 --note \"cell 1 replaced\"");
    ctl("logbook m --note moved");
    EXPECT_THAT(ctl("mark m/04.r7.toml ch0.zero done-elsewhere --date 2020/3/1").out,
                Says("done elsewhere on 2020-03-01"));
    EXPECT_EQ(finished("m"), "FFF");

    EXPECT_THAT(ctl("logbook m/04.r7.toml").out, AllOf(Says("Averaging: 16 → 64"), Says("Done elsewhere on 2020-03-01"),
                                                       Says("Note: cell 1 replaced"), Not(Says("moved"))));
    ASSERT_TRUE(QFile::remove(folder_.path("m/03.r7.toml")));
    EXPECT_THAT(ctl("logbook m").out, AllOf(Says("Note: moved"), Says("Angle span: 270.00° → 240.00°")));
}

TEST_F(Travelling, AnInterruptedReplacementIsRepeatedAndNotUndone) {
    commission("m", first_);
    first_.command("reset 04");
    first_.command("04.serial=SPARE");
    first_.command("fault hang@w1");
    const QString replace = "restore --replacement --file m --station 04 --yes --timeout 200" + at(first_);
    ctl(replace, 4);

    first_.command("recover");
    ctl(replace);
    ctl("diff m/04.r7.toml" + at(first_));
}

TEST_F(Travelling, TheNamesOfAReportStayWithTheirMachine) {
    commission("m", first_);
    ctl("report m -o r.csv --customer Mill --engineer Service");
    copy("m", "next");
    const auto heading = [this](const QString& folder) {
        ctl("report -o r.csv " + folder);
        return QString(contentOf(folder_.path("r.csv")));
    };
    EXPECT_THAT(heading("next"), Not(Says("Mill")));
    ctl("machine next new --yes");
    EXPECT_THAT(heading("next"), Not(Says("Mill")));

    useLaptop("second");
    EXPECT_THAT(heading("m"), AllOf(Says("Customer,Mill"), Says("Engineer,Service")));
}

TEST_F(Travelling, LookingAtAnyMachineChangesNoByte) {
    commission("m", first_);
    const auto before = filesBelow(folder_.path("m"));
    const Simulator second(real("B"));

    EXPECT_EQ(finished("m" + at(first_)), "FFF");
    ctl("diff m" + at(second), 1);
    ctl("checklist m" + at(second), 1);
    EXPECT_EQ(finished("m" + at(second)), "---");

    EXPECT_EQ(finished("m"), "FFF");
    EXPECT_EQ(filesBelow(folder_.path("m")), before);
}

TEST_F(Travelling, ACopyIsAskedAboutOnceAndAMoveIsNot) {
    commission("m", first_);
    ASSERT_TRUE(QDir().rename(folder_.path("m"), folder_.path("moved")));
    EXPECT_EQ(finished("moved"), "FFF");

    copy("moved", "copy");
    EXPECT_THAT(ctl("check copy").err, Says("r7ctl machine"));
    EXPECT_EQ(finished("copy" + at(first_)), "FFF");
    EXPECT_EQ(finished("copy"), "---");

    ctl("machine copy same");
    EXPECT_EQ(finished("copy") + finished("moved"), "FFFFFF");
    EXPECT_EQ(ctl("check copy").err, "");
}

TEST_F(Travelling, TheNextMachineGetsNeitherOffsetNorTrimOfTheFirst) {
    commission("m", first_);
    ctl("set m/03.r7.toml output.bias=-0.25 output.gain=1.0038");
    Simulator second(real("B"));

    copy("m", "unasked");
    EXPECT_THAT(ctl("checklist unasked/03.r7.toml", 1).out, AllOf(Not(Says("angle_offset")), Not(Says("output.bias"))));
    const Result write = ctl("write unasked --partial --yes" + at(second));
    EXPECT_THAT(write.err, AllOf(Says("is a new machine"), Says("another module's calibration"), Says("output.gain")));
    EXPECT_THAT(ctl("checklist unasked/03.r7.toml" + at(second)).out, Not(Says("output.bias")));

    copy("m", "asked");
    ctl("machine asked new", 2);
    ctl("machine asked new --yes");
    const ParameterFile file = loadParameterFile(folder_.path("asked/03.r7.toml")).file;
    EXPECT_EQ(std::pair(file.serial, file.values), std::pair(QString(), valuesOf(styvs1(), "input.angle_span=240")));
    EXPECT_EQ(events("asked"), QStringList());
    const QStringList aside = QDir(folder_.path("asked/r7-logbook")).entryList({"earlier-*"});
    EXPECT_EQ(filesBelow(folder_.path("asked/r7-logbook/" + aside.value(0))), filesBelow(folder_.path("m/r7-logbook")));

    // The first machine copied over it again changes nothing for either.
    copy("m/r7-logbook", "asked/r7-logbook");
    EXPECT_EQ(events("asked"), QStringList());
    EXPECT_EQ(finished("m"), "-FF");
}

TEST_F(Travelling, ABorrowedModuleLosesItsCalibrationAtBothMachinesAndKeepsItsValues) {
    Simulator second(real("B"));
    copy("m", "n");
    commission("m", first_);
    commission("n", second);

    second.command("03.serial=A03");
    second.command("03.input.angle_offset=33");
    second.command("05.serial=A05");
    EXPECT_EQ(finished("n" + at(second)), "-FF");
    EXPECT_THAT(ctl("write n --partial --yes" + at(second)).err,
                Says("serial A03 was last at another station or machine"));
    EXPECT_EQ(finished("m"), "-F-");

    ctl("write m --partial --yes" + at(first_));
    EXPECT_EQ(finished("m" + at(first_)), "-FF");
    EXPECT_THAT(ctl("mark m/03.r7.toml").out, Says("before the module last came to this station"));
}

TEST_F(Travelling, TwoModulesThatChangePlacesAreBothToBeCalibrated) {
    Simulator machine(real("A") + QStringList{"--add", "STYVS1=06"});
    putFile("m/06.r7.toml", fileOf(styvs1(), 6, "input.angle_span=240"));
    commission("m", machine);
    ctl("mark m/06.r7.toml angle-offset done-elsewhere");
    EXPECT_EQ(finished("m" + at(machine)), "FFFF");

    machine.command("03.serial=SIM00006");
    machine.command("06.serial=A03");
    EXPECT_EQ(finished("m" + at(machine)), "-FF-");
    ctl("write m/03.r7.toml --yes" + at(machine));
    EXPECT_EQ(finished("m"), "-FF-");
}

TEST_F(Travelling, TicksMadeOfflineAfterAnExchangeGoToTheNewModule) {
    commission("m", first_);
    first_.command("05.serial=SPARE");
    ctl("checklist m/05.r7.toml" + at(first_), 1);
    ctl("checklist m/05.r7.toml --tick all");
    ctl("checklist m/05.r7.toml" + at(first_));
}

TEST_F(Travelling, AnExchangeThatWasOnlySeenCountsOnThisPcAndLeavesTheFolderAlone) {
    commission("m", first_);
    const auto before = filesBelow(folder_.path("m"));
    first_.command("03.serial=SPARE");
    EXPECT_EQ(finished("m" + at(first_)), "-FF");
    EXPECT_EQ(finished("m"), "-FF");

    first_.command("03.serial=A03");
    EXPECT_EQ(finished("m" + at(first_)), "FFF");
    EXPECT_EQ(finished("m"), "FFF");
    EXPECT_EQ(filesBelow(folder_.path("m")), before);
}

TEST_F(Travelling, AReplacementIsRestoredFromTheFolderAndTakesTheOldOnesPlace) {
    commission("m", first_);
    first_.command("04.serial=SPARE");
    EXPECT_THAT(ctl("restore --replacement --station 04 --yes" + at(first_)).err, Says("serial SPARE in place of A04"));
    EXPECT_EQ(finished("m"), "F-F");
}

TEST_F(Travelling, ASecondFileForTheSameModuleSharesItsPast) {
    commission("m", first_);
    makeFolder(folder_.path("desk"));
    ctl("read --station 04 -o desk/scale.r7.toml" + at(first_));
    ctl("write desk/scale.r7.toml --yes" + at(first_));
    EXPECT_EQ(finished("desk") + finished("m"), "FFFF");

    ctl("mark desk/scale.r7.toml ch0.span unmarked");
    EXPECT_EQ(finished("m"), "F-F");
}

TEST_F(Travelling, ReadingOverAStationsFileBacksItUp) {
    commission("m", first_);
    const Simulator second(real("B"));
    const QString told = ctl("read --station 03 -o m/03.r7.toml" + at(second)).err;

    const QString kept = QRegularExpression("kept in (.*)\\.\n").match(QString(told).remove('\r')).captured(1);
    const ParameterFile file = loadParameterFile(kept).file;
    EXPECT_EQ(std::pair(file.serial, numberOf(file.values, "input.angle_offset")),
              std::pair(QString("A03"), std::optional<std::int64_t>(3300)));
    EXPECT_THAT(ctl("backups --file m").out, Says(QFileInfo(kept).fileName()));
}

TEST_F(Travelling, AGapBlocksItsStationUntilItIsAccepted) {
    commission("m", first_);
    for (const auto& [name, bytes] : filesBelow(folder_.path("m/r7-logbook"))) {
        if (bytes.contains("ch1.zero")) {
            folder_.put("m/r7-logbook/" + name, bytes.chopped(20));
        }
    }
    useLaptop("second");
    EXPECT_THAT(ctl("report m -o r.csv").err, Says("is damaged"));
    EXPECT_EQ(finished("m"), "F-F");

    ctl("machine m accept --yes");
    EXPECT_THAT(ctl("report m -o r.csv").err,
                AllOf(Not(Says("is damaged")), Says("Channel 1 · Zero adjustment: not done")));
    EXPECT_THAT(QString(contentOf(folder_.path("r.csv"))), Says("may have held a failed check"));
    EXPECT_EQ(events("m").back(), "accepted");
}

TEST_F(Travelling, AFolderThatCannotBeWrittenGetsItsEntriesLater) {
    folder_.put("m/r7-logbook", "in the way");
    EXPECT_THAT(ctl("checklist m/05.r7.toml --tick all").err, Says("safe on this PC, but have not reached"));
    EXPECT_EQ(finished("m"), "--F");

    ASSERT_TRUE(QFile::remove(folder_.path("m/r7-logbook")));
    EXPECT_EQ(ctl("check m").err, "");
    useLaptop("second");
    ctl("machine m same"); // it names no serial number
    EXPECT_EQ(finished("m"), "--F");
}

TEST_F(Travelling, AnotherLaptopIsWarnedOfAForcedOutputAndNeverCancelsItUnasked) {
    commission("m", first_);
    const QString scale = " --channel 0 --station 04 --yes" + at(first_);
    ctl("do monitor-output --value 50 --keep" + scale);

    useLaptop("second");
    EXPECT_THAT(ctl("write m --partial --yes" + at(first_)).err, Says("was not cancelled"));
    EXPECT_EQ(finished("m"), "F-F");
    ctl("do cancel-monitor-output" + scale);

    useLaptop("data");
    EXPECT_EQ(finished("m"), "FFF");
}

TEST_F(Travelling, WorkFromBeforeALaptopHadTheFolderReachesIt) {
    commission("m", first_);
    useLaptop("second");
    ctl("do monitor-output --value 50 --keep --channel 0 --station 04 --yes" + at(first_));
    ctl("check m");

    useLaptop("third");
    EXPECT_EQ(finished("m"), "F-F");
}

TEST_F(Travelling, ALoanThatOneLaptopKnowsOfCountsThereOfflineToo) {
    Simulator second(real("B"));
    copy("m", "n");
    commission("m", first_);
    useLaptop("second");
    commission("n", second);

    second.command("04.serial=A04");
    second.command("05.serial=A05");
    ctl("mark n/04.r7.toml ch0.zero done-elsewhere" + at(second));
    ctl("set n/05.r7.toml position.count_mode=1");
    ctl("checklist n/05.r7.toml --tick all" + at(second));
    EXPECT_EQ(finished("m" + at(first_)), "F--");
    EXPECT_EQ(finished("m"), "F--");
}

TEST_F(Travelling, ALookAtTheWrongMachineTakesNoUnidentifiedWork) {
    ctl("checklist m/05.r7.toml --tick all");
    const auto before = filesBelow(folder_.path("m"));
    const Simulator second(real("B"));
    ctl("checklist m/05.r7.toml" + at(second));
    EXPECT_EQ(filesBelow(folder_.path("m")), before);

    ctl("checklist m/05.r7.toml" + at(first_));
}

TEST_F(Travelling, UnidentifiedWorkDoesNotPassToTheNextModuleAtTheSameAddress) {
    ctl("checklist m/05.r7.toml --tick all");
    ctl("checklist m/05.r7.toml" + at(first_));
    first_.command("05.serial=SPARE");
    ctl("checklist m/05.r7.toml" + at(first_), 1);
}

TEST_F(Travelling, ACopyThatBecameNewUnaskedHarmsNoOriginalAndCanBeTakenBack) {
    commission("m", first_);
    copy("m", "copy");
    EXPECT_THAT(ctl("mark copy/04.r7.toml ch0.span unmarked").err, Says("same machine after all"));
    copy("copy", "m");
    EXPECT_THAT(ctl("check m").err, Says("entries of another machine"));
    EXPECT_EQ(finished("m"), "FFF");

    ctl("machine copy same");
    EXPECT_EQ(finished("copy") + finished("m"), "F-FF-F");
}

TEST_F(Travelling, ALookWithAnOldFolderDoesNotVoidAColleaguesWork) {
    commission("m", first_);
    copy("m", "zip");
    useLaptop("second");
    ctl("set zip/04.r7.toml ch0.averaging=128");
    ctl("write zip/04.r7.toml --yes" + at(first_));

    useLaptop("data");
    EXPECT_THAT(ctl("diff m/04.r7.toml" + at(first_), 1).err, Says("changed with another tool"));
    copy("zip", "m");
    EXPECT_EQ(finished("m" + at(first_)), "FFF");
}

TEST_F(Travelling, WorkWithoutAFileAfterTwoModulesChangedPlacesEndsBothStations) {
    Simulator machine(real("A") + QStringList{"--add", "STYVS1=06"});
    putFile("m/06.r7.toml", fileOf(styvs1(), 6, "input.angle_span=240"));
    commission("m", machine);
    ctl("mark m/06.r7.toml angle-offset done-elsewhere");

    machine.command("03.serial=SIM00006");
    machine.command("06.serial=A03");
    machine.command("06.shaft=50");
    ctl("do angle-offset --station 06 --yes" + at(machine));
    EXPECT_EQ(finished("m").left(3), "-FF");
    EXPECT_THAT(ctl("mark m/06.r7.toml").out, Says("Capture angle offset: done on"));
}

TEST_F(Travelling, AnotherLaptopFinishesAnInterruptedWrite) {
    commission("m", first_);
    ctl("set m/04.r7.toml ch0.averaging=8 ch1.averaging=8");
    first_.command("fault hang@w2");
    ctl("write m/04.r7.toml --yes --timeout 100" + at(first_), 4);
    first_.command("recover");

    useLaptop("second");
    EXPECT_THAT(ctl("report m -o r.csv").err, Says("Finish or restore the interrupted write"));
    ctl("restore --finish --file m --station 04 --yes" + at(first_));

    useLaptop("data");
    EXPECT_EQ(finished("m" + at(first_)), "FFF");
}

} // namespace
} // namespace r7::test
