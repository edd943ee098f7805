// The shipped controller program through a controller's life: STOP and RUN, the key, and a program of its own.
#include "core/mechatrolink/binding.h"
#include "core/operate/actions.h"
#include "tests/support/bench.h"
#include "tests/support/running_block.h"
#include "transport/conformance.h"
#include "transport/m3/m3_link.h"

namespace r7::test {
namespace {

TEST_F(Running, NothingThatWasWaitingOrDrivenOutlivesAStop) {
    for (const Resume how : {Resume::WithRestart, Resume::TimersRanOn}) {
        for (const int sent : {0, 1}) {
            start(lc2());
            block().messageCycles = 5;
            leaveRequest(Mailbox::Kind::Message, message("zero"));
            scans(2 * sent);
            block().stop();
            block().run(how);
            bench().pass(1);
            EXPECT_EQ(bench().module().actionsRun, sent);
        }

        start(styvs1());
        Hold hold(bench().open());
        hold.set(action("test-output", 9500));
        block().stop();
        bench().pass(3);
        block().run(how);
        for (int cycle = 0; cycle < 100; ++cycle) {
            bench().pass(0.001);
            ASSERT_EQ(bench().channel("output"), 0);
        }
    }
}

TEST_F(Running, AModuleExchangedDuringAStopIsNotTakenForTheOldOne) {
    for (const Resume how : {Resume::WithRestart, Resume::TimersRanOn}) {
        start(lc2());
        const auto device = bench().open();
        block().stop();
        bench().rack().swapModules();
        block().run(how);
        bench().pass(0.2);
        EXPECT_EQ(failure([&] { confirmUnit(*device); }).code(), ErrorCode::OtherUnit);
    }
}

TEST_F(Running, ARequestThatThePcGaveUpIsWithdrawnEvenIfTheStopGoesUnnoticed) {
    start(lc2());
    const auto device = bench().open();
    const Turn turn = device->takeTurn();
    device->read();
    block().stop();
    EXPECT_EQ(failure([&] { link().message(station(), message("zero")); }).code(), ErrorCode::NoAnswer);

    block().run(Resume::Unnoticed);
    bench().pass(1);
    EXPECT_EQ(bench().module().actionsRun, 0);
}

TEST_F(Running, AnOutputWhoseRefreshWasGivenUpDoesNotComeBack) {
    start(styvs1());
    Hold hold(bench().open());
    hold.set(action("test-output", 9500));
    block().stop();
    EXPECT_TRUE(failure([&] { hold.refresh(); }).isLinkTrouble());
    bench().pass(3);

    block().run(Resume::Unnoticed);
    for (int cycle = 0; cycle < 100; ++cycle) {
        bench().pass(0.001);
        ASSERT_EQ(bench().channel("output"), 0);
    }
}

TEST_F(Running, AfterTheCounterStoodStillThePcAsksTheModuleItself) {
    start(lc2());
    const auto device = bench().open();
    block().stop();
    std::vector<Reading> readings;
    ASSERT_TRUE(eventually([&] {
        link().poll({station()}, readings);
        return !readings.back().current;
    }));
    bench().rack().swapModules();
    block().run(Resume::Unnoticed);

    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(failure([&] { confirmUnit(*device); }).code(), ErrorCode::OtherUnit);
    }
}

TEST_F(Running, AKeptIdentityIsTrustedAgainOnceTheModuleHasConfirmedIt) {
    start(lc2());
    const auto device = bench().open();
    link().mailbox().noteStandstill();
    const int before = block().displaced;
    confirmUnit(*device);
    const int after = block().displaced;
    confirmUnit(*device);
    EXPECT_GT(after, before);
    EXPECT_EQ(block().displaced, after);
}

TEST_F(Running, TheKeyGoingOffOrARestartCancelsMonitorOutputs) {
    for (const bool byKey : {true, false}) {
        start(lc2());
        bench().pass(0.5);
        const std::pair real{bench().channel("ch0"), bench().channel("ch1")};
        link().message(station(), message("monitor-output", 7700, 0));
        link().message(station(), message("monitor-output", 6600, 1));
        bench().pass(0.5);
        ASSERT_EQ(std::pair(bench().channel("ch0"), bench().channel("ch1")),
                  (std::pair<std::int64_t, std::int64_t>(7700, 6600)));

        byKey ? turnKey(false) : block().run(Resume::WithRestart);
        bench().pass(0.05);
        EXPECT_EQ(std::pair(bench().channel("ch0"), bench().channel("ch1")), real);
    }
}

TEST_F(Running, ThePcsOwnCancelPassesWithTheKeyOff) {
    start(lc2());
    Hold hold(bench().open());
    hold.set(action("monitor-output", 7700));
    turnKey(false);
    EXPECT_NO_THROW(hold.release());
    EXPECT_NE(bench().channel("ch0"), 7700);
}

TEST_F(Running, TheKeyGoingOffInMidWriteIsNamedWithTheWayToFinish) {
    start(lc2());
    const ParameterSet values = valuesOf(lc2(), "ch0.averaging=4 ch1.averaging=8");
    const CommitResult cut =
        bench().write(values, {.report = [&](int, int, const Text&) { turnKey(bench().module().writesTaken == 0); }});
    EXPECT_EQ(cut.outcome, Outcome::PartlyWritten);
    EXPECT_THAT(cut.message, Says("maintenance input was switched off during the work. To finish, switch it on"));

    turnKey(true);
    EXPECT_EQ(bench().write(values).outcome, Outcome::Written);
}

TEST_F(Running, WithTheKeyOffNoPulseOfTheProgramIsLostAndFewFramesAreDisplaced) {
    start(pa1j());
    turnKey(false);
    const m3::Frame pulse = m3::dataRwa({1});
    int cycle = 0;
    int meant = 0;
    int arrived = 0;
    int displaced = 0;
    int inRow = 0;
    int longestRow = 0;
    block().onFrame = [&](int to, const m3::Frame& frame) {
        if (to != station()) {
            return;
        }
        arrived += frame == pulse ? 1 : 0;
        inRow = frame[0] == m3::DataRwa ? 0 : inRow + 1;
        displaced += inRow > 0 ? 1 : 0;
        longestRow = std::max(longestRow, inRow);

        block().ownFrames.clear();
        if (++cycle % 7 == 0) {
            block().ownFrames[to] = pulse; // for one cycle
            ++meant;
        }
    };

    const auto device = bench().open();
    const std::size_t items = device->idTable().size();
    device->health();
    scans((10 - cycle % 7) % 7 + 7);
    EXPECT_GT(items, 20U);
    EXPECT_EQ(arrived, meant);
    EXPECT_EQ(longestRow, 1);
    EXPECT_LE(displaced, 34); // one for each eight bytes of the table, and ALM_RD
    EXPECT_LE(displaced * 10, cycle + 10);
}

TEST_F(Running, OneMissedFrameCostsFiveSingleFramesOfIdentityReading) {
    start(lc2());
    turnKey(false);
    const int before = block().displaced;
    bench().module().serial = "SIM00099"; // off line for one cycle
    bench().pass(0.5);
    EXPECT_EQ(block().displaced - before, 5);
    EXPECT_EQ(link().keptIdentity(station()).value_or(Identity()).serial, "SIM00099");
}

TEST_F(Running, NeverDisplaceLetsOnlyTheProgramsFramesOut) {
    start(lc2(), {{{"NeverDisplace", 1}}});
    const auto device = bench().open();
    EXPECT_EQ(device->info().identity.serial, "SIM00004");
    EXPECT_EQ(bench().write("ch0.averaging=4").outcome, Outcome::Written);
    EXPECT_EQ(failure([&] { link().command(3, m3::dataRwa({1})); }).code(), ErrorCode::Unsupported);
    EXPECT_THAT(failure([&] { link().open(5); }).text(), Says("relays no commands now"));
    EXPECT_EQ(std::pair(block().displaced, block().variable("PcDrives")), std::pair(0, 0));
}

TEST_F(Running, InputsAreFreshOnlyForDataWithoutAnAlarm) {
    start(lc2());
    bench().module().setControl("load0", 50);
    bench().pass(1);
    const std::int32_t total = ofStation("Inputs[2]");
    ASSERT_NE(total, 0);
    EXPECT_EQ(ofStation("Fresh"), 1);

    bench().inject("cmd-alarm");
    bench().pass(0.01);
    EXPECT_EQ(std::pair(ofStation("Inputs[2]"), ofStation("Fresh")), std::pair(total, 0));
}

TEST_F(Running, WithTheKeyOffNeitherAlarmClearNorAWaitingMessagePasses) {
    start(lc2());
    bench().module().commAlm = 1;
    block().clearsDone = false;
    leaveRequest(Mailbox::Kind::Message, message("zero"));
    block().variable("Message.Done") = 1; // hook 2 has not finished with the last one
    scans(1);
    turnKey(false);
    bench().pass(0.1);
    EXPECT_EQ(bench().module().actionsRun, 0);

    EXPECT_EQ(failure([&] { link().command(station(), m3::Frame{0x00, 0x00, 0x08}); }).code(), ErrorCode::Unsupported);
    EXPECT_EQ(bench().module().commAlm, 1);
}

TEST_F(Running, APcMayDisconnectOnlyAStationThatItConnected) {
    start(lc2());
    EXPECT_EQ(failure([&] { link().command(station(), m3::plainCommand(m3::Disconnect)); }).code(),
              ErrorCode::Unsupported);
    EXPECT_TRUE(bench().module().connected);

    bench().module().connected = false;
    bench().pass(0.01);
    bench().open();
    EXPECT_TRUE(bench().module().connected);
    link().letGo(station());
    EXPECT_FALSE(bench().module().connected);
}

TEST_F(Running, AStationIsForeignOnlyWhileItIsRunAsADrive) {
    start(pa1j());
    block().servo = station();
    bench().pass(0.01);
    ASSERT_EQ(block().variable("ForeignStation"), station());

    block().servo = 0;
    bench().pass(0.2);
    EXPECT_EQ(block().variable("ForeignStation"), 0);
    EXPECT_EQ(bench().open()->info().identity.model, &pa1j());
}

TEST_F(Running, TheMessageLimitIsAnInputAndALateResponseBlocksNothing) {
    for (const int limit : {750, 2000}) {
        start(lc2(), {{{"MessageLimitMs", limit}}});
        block().clearsDone = false;
        block().messageCycles = 900;
        leaveRequest(Mailbox::Kind::Message, message("zero"));
        bench().pass(1);
        EXPECT_EQ(block().variable("Registers[129]"), limit == 750 ? mailbox::NoAnswer : mailbox::Done);

        block().messageCycles = 0;
        bench().pass(1.1);
        EXPECT_EQ(bench().write("ch0.averaging=4").outcome, Outcome::Written);
    }
}

TEST_F(Running, WithoutItsHistoryItStillBuffersEveryCycle) {
    start(lc2(), {.history = false});
    EXPECT_TRUE(checkController(link().mailbox()).conforms());

    std::vector<Reading> readings;
    link().follow({station()});
    link().poll({station()}, readings);
    EXPECT_TRUE(link().isFollowing(station()));
    EXPECT_THAT(failure([&] { link().snapshot(station(), 10); }).text(), Says("keeps no history"));
}

} // namespace
} // namespace r7::test
