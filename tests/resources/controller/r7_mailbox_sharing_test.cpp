// The shipped controller program in either order of its hooks, with a second PC, and with a restless command.
#include "tests/support/running_block.h"
#include "transport/conformance.h"

namespace r7::test {
namespace {

/// A zero is posted, and the controller stops after each of the scans that follow.
TEST_F(Running, NoZeroRunsAfterAStopInEitherOrderOfTheHooks) {
    for (const Hook hook : {Hook::Below, Hook::AboveWithGate}) {
        for (const Resume how : {Resume::WithRestart, Resume::TimersRanOn, Resume::Unnoticed}) {
            for (int scansBefore = 0; scansBefore < 8; ++scansBefore) {
                SCOPED_TRACE(testing::Message() << int(hook) << ' ' << int(how) << ' ' << scansBefore);
                start(lc2(), {.hook = hook});
                block().messageCycles = 3;
                leaveRequest(Mailbox::Kind::Message, message("zero"));
                scans(scansBefore);
                block().stop();
                const int before = bench().module().actionsRun;

                if (how == Resume::Unnoticed) {
                    link().mailbox().bus().store(block().base() + mailbox::requestBody, {3, 4, 2}); // a withdrawal
                }
                block().run(how);
                bench().pass(0.5);

                EXPECT_EQ(bench().module().actionsRun, before);
                const int scansToSend = hook == Hook::Below ? 1 : 2;
                EXPECT_EQ(before, scansBefore >= scansToSend ? 1 : 0);
                EXPECT_EQ(bench().write("ch0.averaging=4").outcome, Outcome::Written);
            }
        }
    }
}

/// The manual says so.
TEST_F(Running, AHookAboveWithoutTheGateSendsTheZeroOfTheLastScanLate) {
    start(lc2(), {.hook = Hook::Above});
    leaveRequest(Mailbox::Kind::Message, message("zero"));
    scans(1);
    block().stop();
    ASSERT_EQ(bench().module().actionsRun, 0);

    block().run(Resume::WithRestart);
    bench().pass(0.5);
    EXPECT_EQ(bench().module().actionsRun, 1);
}

TEST_F(Running, TheCheckNamesARestartThatIsNotWired) {
    for (const bool wired : {true, false}) {
        start(lc2(), {.restartWired = wired});
        EXPECT_EQ(sentences(checkController(link().mailbox()).notes).english().contains("Restart input"), !wired);
    }
}

TEST_F(Running, AHeldMonitorOutputKeepsAnotherPcOut) {
    start(lc2(), {.rival = true});
    Hold hold(bench().open());
    hold.set(action("monitor-output", 7700));
    const std::int32_t owner = block().variable("Registers[28]");

    for (int refresh = 0; refresh < 20; ++refresh) {
        bench().pass(0.4);
        hold.refresh();
        ASSERT_EQ(block().variable("Registers[28]"), owner);
    }
    EXPECT_EQ(bench().channel("ch0"), 7700);
}

TEST_F(Running, ARefusedMonitorOutputIsNotTakenForOneThatIsOn) {
    start(lc2());
    const auto device = bench().open();
    const auto keep = [&] { runAction(*device, action("monitor-output", 7700), bench().store()); };
    const auto forced = [&] { return forcedOutputs(bench().store(), device->info().identity).size(); };

    turnKey(false);
    EXPECT_EQ(failure(keep).code(), ErrorCode::Unsupported);
    EXPECT_EQ(forced(), 0U);

    turnKey(true);
    keep();
    turnKey(false);
    EXPECT_EQ(failure(keep).code(), ErrorCode::Unsupported);
    EXPECT_EQ(forced(), 1U);
}

TEST_F(Running, ACancelPassesWhileAnotherPcHasTheMailbox) {
    start(lc2(), {.rival = true});
    Hold hold(bench().open());
    hold.set(action("monitor-output", 7700));
    bench().pass(5.5);
    block().claimForRival();
    ASSERT_THAT(failure([&] { bench().open(); }).text(), Says("Another PC"));

    hold.refresh();
    hold.release();
    bench().pass(0.1);
    EXPECT_NE(bench().channel("ch0"), 7700);
    EXPECT_THAT(failure([&] { bench().open(); }).text(), Says("Another PC"));
}

TEST_F(Running, OverriddenIsTrueInEveryScanWithAValueThatIsNotTheRealOne) {
    for (const auto& [model, id, word] :
         {std::tuple{&lc2(), "monitor-output", "Inputs[3]"}, {&styvs1(), "test-output", "Inputs[3]"}}) {
        start(*model, {.hook = Hook::Below});
        bench().pass(0.5);
        ASSERT_EQ(block().variable("Overridden"), 0);

        int falseScans = 0;
        int unflagged = 0;
        block().onScan = [&, member = word] {
            const bool isFalse = ofStation(member) == 7700;
            falseScans += isFalse ? 1 : 0;
            unflagged += isFalse && block().variable("Overridden") == 0 ? 1 : 0;
        };
        Hold hold(bench().open());
        hold.set(action(id, 7700));
        bench().pass(0.2);
        hold.release();
        bench().pass(0.2);

        EXPECT_GT(falseScans, 100) << id;
        EXPECT_EQ(unflagged, 0) << id;
        EXPECT_EQ(block().variable("Overridden"), 0) << id;
        block().onScan = nullptr;
    }
}

TEST_F(Running, AnOutputThatTheKeyOrARestartEndedIsReportedAndStaysOff) {
    for (const auto& [model, id, channel] :
         {std::tuple{&lc2(), "monitor-output", "ch0"}, {&styvs1(), "test-output", "output"}}) {
        for (const bool byKey : {true, false}) {
            start(*model);
            Hold hold(bench().open());
            hold.set(action(id, 7700));

            byKey ? turnKey(false) : block().run(Resume::WithRestart);
            bench().pass(0.1);
            turnKey(true);
            EXPECT_THAT(failure([&] { hold.refresh(); }).text(),
                        Says(byKey ? "switched off, which ended the test" : "restarted, which ended the test"));
            EXPECT_EQ(failure([&, name = id] { hold.set(action(name, 7700)); }).code(), ErrorCode::Cancelled);

            bench().pass(0.1);
            EXPECT_NE(bench().channel(channel), 7700);
        }
    }
}

TEST_F(Running, UnderARestlessCommandWithTheKeyOffAStationIsIdentifiedByMessage) {
    for (const Model* model : {&styvs1(), &lc2()}) {
        start(*model, {.inputs = {{"Maintenance", 0}}, .restless = true});
        bench().pass(1);

        const auto device = bench().open();
        EXPECT_EQ(device->info().identity.serial, bench().module().serial);
        EXPECT_TRUE(device->latestReading().current);
        EXPECT_FALSE(device->read().empty());
        EXPECT_EQ(block().displaced, 0);
        EXPECT_THAT(failure([&] { device->idTable(); }).text(), Says("needs every frame"));
        EXPECT_TRUE(checkController(link().mailbox()).conforms());
    }

    EXPECT_THAT(failure([&] { link().open(5); }).text(),
                testing::AllOf(Says("needs every frame to station 05"), Says("A PA1J takes none")));
    turnKey(true);
    EXPECT_EQ(link().open(5)->info().identity.model, &pa1j());
}

} // namespace
} // namespace r7::test
