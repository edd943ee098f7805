// Finishing a stock module through a controller: the checklist, calibrations and checks.
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using Stock = Ctl;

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
    EXPECT_THAT(report("--link " + simulator.link()), Says("The meter read 4.04 … 19.98 mA"));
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
    EXPECT_THAT(ctl("accuracy ch0 20 0 --tolerance 0.05" + rest, 2).err, Says("Nothing was saved"));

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
        AllOf(Says("Customer,Mill"), Says("40.00 %,≈ 38.40 %,≈ 20.000 kg"), Says("As left"), Says("100 % = 50 kg")));
}

} // namespace
} // namespace r7::test
