// Each refusal that the shipped block can give, and the cause that the user is told.
#include "tests/support/running_block.h"

namespace r7::test {
namespace {

class Refusing : public Running {
protected:
    Text ofCommand(const m3::Frame& frame) {
        return failure([&] { link().command(station(), frame); }).text();
    }
    Text ofZero() {
        return failure([&] { link().message(station(), message("zero")); }).text();
    }
    /// For what takes longer than a PC in this process waits.
    mailbox::Cause causeAfter(double seconds) {
        bench().pass(seconds);
        return link().mailbox().header().cause;
    }
};

TEST_F(Refusing, TheKeyIsBlamedOnlyWhereTurningItHelps) {
    start(lc2(), {{{"Maintenance", 0}}});
    EXPECT_THAT(ofZero(), Says("maintenance input is off"));
    EXPECT_THAT(ofCommand(m3::dataRwa({1})), Says("maintenance input is off"));
    EXPECT_THAT(ofCommand(m3::plainCommand(m3::Disconnect)), Says("only that program may disconnect it"));
    EXPECT_THAT(ofCommand({0x34}), Says("does not know this request"));

    block().variable("NeverDisplace") = 1;
    EXPECT_THAT(ofCommand(m3::dataRwa({1})), Says("has set NeverDisplace"));

    block().variable("Message.Wired") = 0;
    EXPECT_THAT(ofZero(), Says("not connected (hook 2)"));

    block().servo = station();
    bench().pass(0.01);
    EXPECT_THAT(ofZero(), Says("run as a drive"));
}

TEST_F(Refusing, TheCableIsBlamedOnlyForAStationThatIsOffLine) {
    start(pa1j());
    EXPECT_THAT(failure([&] { link().message(5, m3::readMemory(5, 4, 1)); }).text(), Says("on line, but"));
    EXPECT_THAT(failure([&] { link().command(9, m3::plainCommand(m3::Nop)); }).text(), Says("in its list"));

    int exchanges = 0;
    block().onScan = [&] { bench().module().serial = QString::number(++exchanges); }; // off line in every cycle
    EXPECT_THAT(ofCommand(m3::plainCommand(m3::Nop)), Says("MECHATROLINK cable"));
    block().onScan = nullptr;
}

TEST_F(Refusing, ASlowHookAndARestartAreToldApart) {
    start(lc2());
    block().messageCycles = 900;
    leaveRequest(Mailbox::Kind::Message, message("zero"));
    EXPECT_EQ(causeAfter(0.8), mailbox::Cause::HookSlow);

    block().run(Resume::WithRestart);
    EXPECT_EQ(causeAfter(0.01), mailbox::Cause::Restart);
}

TEST_F(Refusing, AWriteThatChangedNothingRestoresNothing) {
    start(lc2(), {{{"Maintenance", 0}}});
    const CommitResult result = bench().write("ch0.averaging=4");
    EXPECT_THAT(result.message, testing::AllOf(Says("still has its old values"), testing::Not(Says("restored"))));
}

} // namespace
} // namespace r7::test
