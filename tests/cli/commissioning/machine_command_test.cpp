#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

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

} // namespace
} // namespace r7::test
