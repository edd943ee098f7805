// Our controller block, run by the interpreter in tests/st, against the product.
#include "core/operate/actions.h"
#include "tests/transport/m3/block_setups.h"
#include "transport/conformance.h"

namespace r7::test {
namespace {

ActionRequest request(Bench& bench, const QString& id, std::int64_t value = 0) {
    return {&bench.module().model->action(id), 0, value, bench.module().settings, true};
}

QString brokenRules(const Conformance& result) {
    QString text;
    for (const Finding& finding : result.findings) {
        text +=
            finding.verdict == Finding::Verdict::Broken ? finding.id + ": " + finding.detail.str() + '\n' : QString();
    }
    return text;
}

TEST(Block, ConformsAndCommissionsInEveryLayout) {
    for (const BlockSetup& setup : setups) {
        for (const Model* model : {&styvs1(), &lc2()}) {
            Bench bench(Wire::Block, *model, 0, setup);
            EXPECT_EQ(brokenRules(checkController(mailboxOf(bench))), "");

            const CommitResult result = bench.write(allChanged(*model));
            ASSERT_EQ(result.outcome, Outcome::Written) << result.message.english().toStdString();
            EXPECT_EQ(bench.module().settings, merged(model->defaults(), *result.values));
            runAction(*bench.open(), request(bench, model == &lc2() ? "auto-zero" : "angle-offset"), bench.store());
            EXPECT_EQ(bench.module().actionsRun, 1);
        }
    }
}

TEST(Block, DrivesAnOutputForTwoSecondsOrUntilItIsGivenBack) {
    Bench bench(Wire::Block, styvs1());
    bench.module().setControl("output", 1234);
    Hold hold(bench.open());

    hold.set(request(bench, "test-output", 7500));
    bench.pass(1.9);
    EXPECT_EQ(std::pair(bench.channel("output"), bench.block->variable("PcDrives")), std::pair(std::int64_t{7500}, 1));
    bench.pass(0.2);
    EXPECT_EQ(bench.channel("output"), 1234);

    hold.refresh();
    hold.release();
    bench.pass(0.003);
    EXPECT_EQ(bench.channel("output"), 1234);
}

TEST(Block, PulsesAnEncoderOnce) {
    Bench bench(Wire::Block, pa1j());
    runAction(*bench.open(), request(bench, "preset", -70000), bench.store());
    bench.pass(0.01);
    EXPECT_EQ(std::tuple(bench.channel("position"), bench.module().actionsRun, bench.block->variable("PcDrives")),
              std::tuple(-70000, 1, 0));
}

TEST(Block, WithoutMaintenanceItOnlyReads) {
    Bench bench(Wire::Block, styvs1());
    Hold hold(bench.open());
    hold.set(request(bench, "test-output", 7500));
    bench.block->variable("Maintenance") = 0;
    bench.pass(0.003);
    EXPECT_EQ(bench.channel("output"), 0);

    EXPECT_EQ(bench.open()->read().size(), 5U);
    EXPECT_THAT(bench.write("input.angle_span=90").message, Says("maintenance input is off"));
    EXPECT_THAT(failure([&] { hold.refresh(); }).text(), Says("switched off, which ended the test output"));
    EXPECT_THAT(failure([&] { runAction(*bench.open(), request(bench, "angle-offset"), bench.store()); }).text(),
                Says("maintenance"));
    EXPECT_THAT(failure([&] { bench.open()->clearAlarms(); }).text(), Says("maintenance"));
    EXPECT_EQ(bench.module().writesTaken, 0);
}

TEST(Block, KeptIdentitiesDisplaceNothingYetASwapIsCaught) {
    Bench bench(Wire::Block, lc2());
    const int displaced = bench.block->displaced;
    const auto device = bench.open();
    EXPECT_EQ(scan(bench.link()).at(2).info.identity.serial, "SIM00005");
    EXPECT_EQ(bench.write("ch0.averaging=4").outcome, Outcome::Written);
    EXPECT_EQ(bench.block->displaced, displaced);

    bench.rack().swapModules();
    EXPECT_EQ(failure([&] { confirmUnit(*device); }).code(), ErrorCode::OtherUnit);
    bench.pass(0.1);
    EXPECT_EQ(failure([&] { confirmUnit(*device); }).code(), ErrorCode::OtherUnit);
}

TEST(Block, AServoNeverGetsOurCommands) {
    Bench bench(Wire::Block, lc2());
    bench.rack().add(nullptr, 0x10);
    EXPECT_EQ(failure([&] { mailboxOf(bench).exchange(Mailbox::Kind::Command, 0x10, QByteArray(16, '\0')); }).code(),
              ErrorCode::NoStation);

    // Even if the programmer lists it.
    bench.block->servo = 5;
    bench.pass(0.01);
    const int displaced = bench.block->displaced;
    EXPECT_EQ(failure([&] { mailboxOf(bench).exchange(Mailbox::Kind::Command, 5, QByteArray(16, '\0')); }).code(),
              ErrorCode::Unsupported);
    EXPECT_EQ(std::pair(bench.block->displaced, bench.block->variable("ForeignStation")), std::pair(displaced, 5));
    EXPECT_THAT(brokenRules(checkController(mailboxOf(bench))), Says("own-stations: Station 05"));
}

TEST(Block, ReportsAMessageHookThatIsNotWiredAndAWrongSetup) {
    Bench bench(Wire::Block, lc2(), 0, {.messageHook = false});
    const Conformance result = checkController(mailboxOf(bench));
    EXPECT_TRUE(result.conforms());
    EXPECT_THAT(result.notes.at(0), Says("is not connected (hook 2)"));
    EXPECT_TRUE(bench.open()->info().reach.empty());

    Bench wrong(Wire::Block, lc2(), 0, {{{"RegisterCount", 1024}}});
    EXPECT_EQ(wrong.block->variable("SetupError"), 4);
    EXPECT_EQ(failure([&] { wrong.open(); }).code(), ErrorCode::NotOurPeer);
}

} // namespace
} // namespace r7::test
