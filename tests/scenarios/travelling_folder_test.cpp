// A machine's folder among laptops, copies and exchanged modules, through r7ctl.
#include "core/platform/text_file.h"
#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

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
