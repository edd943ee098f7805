#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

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

TEST_F(Travelling, AReplacementIsRestoredFromTheFolderAndTakesTheOldOnesPlace) {
    commission("m", first_);
    first_.command("04.serial=SPARE");
    EXPECT_THAT(ctl("restore --replacement --station 04 --yes" + at(first_)).err, Says("serial SPARE in place of A04"));
    EXPECT_EQ(finished("m"), "F-F");
}

TEST_F(Ctl, WithoutAnEarlierModuleTheAdviceIsToWriteTheFile) {
    const Simulator machine({"--still", "--fault", "not-a-simulator"});
    const QString replace = "restore --replacement --station 04 --yes --link " + machine.link();
    EXPECT_THAT(ctl(replace, 2).err, Says("Name the machine's folder with --file"));

    copyOver(sourcePath("examples/winder"), folder_.path("m"));
    EXPECT_THAT(ctl(replace + " --file m", 2).err,
                testing::AllOf(Says("Write the station's file"), Not(Says("--file"))));
}

TEST_F(Ctl, AReplacementNeverTakesAnotherLinesBackupUnasked) {
    const Simulator otherLine({"--set", "04.ch0.averaging=512"});
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch1.averaging=4"));
    ctl("write a.r7.toml --yes --link " + otherLine.link());

    const Simulator thisLine({"--fault", "swapped-module@1"});
    EXPECT_THAT(ctl("restore --replacement --station 04 --yes --timeout 1000 --link " + thisLine.link(), 2).err,
                AllOf(Says("serial SIM00004 on " + otherLine.link()), Says("r7ctl restore BACKUP")));
}

} // namespace
} // namespace r7::test
