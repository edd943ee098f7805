#include "core/modules/validation.h"
#include "tests/support/bench.h"

#include <rapidcheck.h>

namespace r7::test {
namespace {

TEST(Commit, SendsOnlyWhatDiffersAndKeepsABackupOfTheOld) {
    Bench bench(Wire::Mailbox, styvs1());
    const CommitResult result = bench.write("input.angle_span=180 output.gain=1 output.bias=0");
    EXPECT_EQ(result.outcome, Outcome::Written);
    EXPECT_EQ(bench.module().writesTaken, 1);
    EXPECT_EQ(bench.channel("input"), 7500);
    EXPECT_EQ(loadBackup(result.backupPath).file.values,
              valuesOf(styvs1(), "input.angle_span=270 input.linearization=[] output.bias=0 output.gain=1"));
    EXPECT_THAT(contentOf(result.backupPath), testing::AllOf(Says("Read only roughly: input.angle_offset"),
                                                             Says("Not reached by the link: output.range")));
    EXPECT_EQ(bench.write("input.angle_span=180").outcome, Outcome::Unchanged);
    EXPECT_EQ(bench.module().writesTaken, 1);
}

TEST(Commit, TheRecordIsOnDiskBeforeTheFirstWrite) {
    Bench bench(Wire::Jack, lc2());
    const Identity unit = bench.open()->info().identity;
    bool seen = false;
    bench.write(allChanged(lc2()), {[&](int done, int total, const Text&) {
                    if (done == 0 && total > 1) {
                        seen = bench.module().writesTaken == 0 && bench.store().pending(unit) &&
                               bench.store().backups(unit).size() == 1;
                    }
                }});
    EXPECT_TRUE(seen);
    EXPECT_FALSE(bench.store().pending(unit));
}

TEST(Commit, NoBackupNoWrite) {
    Bench bench(Wire::Jack, lc2());
    const Folder folder;
    const auto device = bench.open();
    const CommitResult result =
        commit(*device, planWrite(*device, fileOf(lc2(), 4, "ch0.bias=1"), {}), BackupStore(folder.put("file", "x")));
    EXPECT_EQ(result.outcome, Outcome::NotWritten);
    EXPECT_EQ(bench.module().writesTaken, 0);
}

TEST(Commit, CancelPutsTheOldValuesBack) {
    Bench bench(Wire::Jack, pa1j());
    const CommitResult result =
        bench.write(allChanged(pa1j()), {.cancelled = [&] { return bench.module().writesTaken >= 20; }});
    EXPECT_EQ(result.outcome, Outcome::Restored);
    EXPECT_EQ(bench.module().settings, pa1j().defaults());
}

TEST(Commit, AReviewThatHasGoneStaleWritesNothing) {
    Bench bench(Wire::Mailbox, styvs1());
    const auto device = bench.open();
    const Plan plan = planWrite(*device, fileOf(styvs1(), 3, "output.bias=1"), {});
    bench.module().settings["output.gain"] = 5;
    EXPECT_THAT(commit(*device, plan, bench.store()).message, Says("changed since the review"));
    bench.rack().swapModules();
    EXPECT_THAT(commit(*device, plan, bench.store()).message, Says("A different module"));
    EXPECT_EQ(bench.module().writesTaken, 0);
}

TEST(Commit, AnInterruptedWriteIsFinishedBeforeAnyOther) {
    Bench bench(Wire::Jack, lc2());
    bench.inject("unplug@w2");
    const ParameterSet wanted = valuesOf(lc2(), "ch0.bias=1 ch1.bias=2");
    EXPECT_EQ(bench.write(wanted).outcome, Outcome::PartlyWritten);
    bench.rack().unplugged = false;
    EXPECT_THAT(bench.write("ch0.gain=2").message, Says("Finish or restore"));
    const CommitResult again = bench.write(wanted);
    EXPECT_EQ(again.outcome, Outcome::Written);
    EXPECT_EQ(loadBackup(again.backupPath).file.values, lc2().defaults()); // never the half-written state
}

TEST(Commit, BusyIsRetriedWithinABound) {
    Bench bench(Wire::Mailbox, lc2());
    const auto device = bench.open();
    bench.rack().quirks.busyAnswers = 1000;
    EXPECT_EQ(failure([&] { readModule(*device); }).code(), ErrorCode::Busy);
    EXPECT_EQ(bench.rack().quirks.busyAnswers, 980);
}

TEST(Plan, RefusesAnotherModelAndWhatTheLinkCannotSet) {
    Bench bench(Wire::Mailbox, styvs1());
    const auto device = bench.open();
    EXPECT_EQ(failure([&] { planWrite(*device, fileOf(lc2(), 3, "ch0.averaging=2"), {}); }).code(),
              ErrorCode::WrongModel);
    const ParameterFile file = fileOf(styvs1(), 3, "input.angle_offset=0.04 input.angle_span=90 output.range=0..5V");
    EXPECT_TRUE(hasErrors(planWrite(*device, file, {}).problems));
    const Plan partial = planWrite(*device, file, {.partial = true});
    EXPECT_FALSE(hasErrors(partial.problems));
    EXPECT_EQ(keyList(partial.unreachable).str(), "output.range");
}

TEST(Plan, LeavesAnotherUnitsCalibrationOutUnlessAsked) {
    Bench bench(Wire::Jack, styvs1());
    const auto device = bench.open();
    ParameterFile file = fileOf(styvs1(), 3, "input.angle_offset=12 input.gain=2");
    file.serial = "AB123456";
    EXPECT_EQ(planWrite(*device, file, {}).target, valuesOf(styvs1(), "input.gain=2"));
    EXPECT_EQ(planWrite(*device, file, {.withCalibration = true}).target, file.values);
}

TEST(Plan, WarnsWhereOptionF1WouldChangeTheMeaning) {
    Bench bench(Wire::Mailbox, lc2());
    const auto device = bench.open();
    EXPECT_TRUE(planWrite(*device, fileOf(lc2(), 4, "common.lowpass=2Hz"), {}).problems.empty());
    bench.write("common.lowpass=2Hz");
    EXPECT_THAT(planWrite(*device, fileOf(lc2(), 4, "common.lowpass=2kHz"), {}).problems.at(0).text,
                Says("On a LC2/F1 this setting means 1 Hz"));
}

TEST(Plan, ValidatesTheFileMergedWithTheModule) {
    Bench bench(Wire::Jack, pa1j());
    bench.inject("old-firmware");
    EXPECT_THAT(bench.write("position.min=10").message, Says("position.reset_value"));
    EXPECT_THAT(bench.write("reset.z_phase=latch").message, Says("firmware 1.11"));
    EXPECT_EQ(bench.module().writesTaken, 0);
}

TEST(WriteOrder, OutputsGoQuietFirstAndComeAliveLast) {
    const ParameterSet off =
        merged(styvs1().defaults(), valuesOf(styvs1(), "output.enabled=false output.gain=2 input.gain=2"));
    EXPECT_EQ(orderWrites(styvs1(), styvs1().defaults(), off).front().descriptor->key, "output.enabled");
    EXPECT_EQ(orderWrites(styvs1(), off, styvs1().defaults()).back().descriptor->key, "output.enabled");
}

ParameterSet legalEncoder() {
    const auto between = [](std::int64_t low, std::int64_t high) {
        return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
    };

    ParameterSet values = between(0, 1) == 1 ? allChanged(pa1j()) : pa1j().defaults();
    const bool ring = between(0, 2) == 0;
    const bool high = between(0, 1) == 1;
    const std::int64_t min = between(-1000, 1000);
    const std::int64_t max = min + between(10, 300);
    values = merged(values, {{"position.counter", ring ? 1 : 0},
                             {"position.min", min},
                             {"position.max", max},
                             {"position.reset_value", between(min, max)},
                             {"alarm.type", high ? 3 : 4}});

    for (const QString output : {"a", "b"}) {
        const std::int64_t low = ring ? 0 : min;
        const std::int64_t top = ring ? 4294967295 : max;
        const std::int64_t setpoint = between(low + 1, top - 1);
        values["alarm.position_setpoint_" + output] = setpoint;
        values["alarm.position_hysteresis_" + output] = between(0, (high ? setpoint - low : top - setpoint) - 1);
    }
    return values;
}

TEST(WriteOrder, EveryStateBetweenTwoLegalOnesIsLegal) {
    EXPECT_TRUE(rc::check([] {
        ParameterSet state = legalEncoder();
        const ParameterSet goal = legalEncoder();
        for (const WriteStep& step : orderWrites(pa1j(), state, goal)) {
            state[step.descriptor->key] = step.value;
            RC_ASSERT(!hasErrors(validate(pa1j(), state)));
        }
        RC_ASSERT((state == goal));
    }));
}

} // namespace
} // namespace r7::test
