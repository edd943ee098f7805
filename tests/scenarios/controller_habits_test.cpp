// r7ctl against controllers and adapters with habits, and against ones that hang.
#include "core/machine/backup_store.h"
#include "tests/cli/ctl.h"

#include <QTcpSocket>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

class Habit : public Ctl, public testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(Controllers, Habit,
                         testing::Values("idle-close", "closes-after-replies", "slow-listener", "register-limit",
                                         "flaky-gateway"),
                         [](const auto& each) { return QString(each.param).replace('-', '_').toStdString(); });

TEST_P(Habit, NeedsNoOptionAndCausesNoOutage) {
    const Simulator simulator({"--fault", GetParam(), "--abilities", "none"});
    const QString link = " --link " + simulator.link() + "?unit=0";
    putFile("a.r7.toml",
            {.model = &styvs1(), .values = {{"input.linearization", allChanged(styvs1()).at("input.linearization")}}});

    ctl("write a.r7.toml --yes" + link);
    ctl("diff a.r7.toml" + link);
    const Result watched = ctl("monitor --count 4 --interval 130" + link);
    EXPECT_THAT(watched.err, Not(Says("Reconnecting")));
    EXPECT_THAT(watched.out, Not(Says(",,")));
}

TEST_F(Ctl, WhatCannotWorkIsNamedByItsCause) {
    for (const auto& [fault, cause] : {std::pair{"wrong-transaction", "transaction number"},
                                       {"refused-reads", "refused a read"},
                                       {"always-busy", "busy"}}) {
        const Simulator simulator({"--fault", fault});
        EXPECT_THAT(ctl("scan --timeout 1000 --link " + simulator.link(), 3).err,
                    AllOf(Says(cause), Not(Says("load"))));
    }

    const Simulator simulator({"--fault", "one-connection"});
    QTcpSocket panel;
    panel.connectToHost("127.0.0.1", simulator.port());
    ASSERT_TRUE(panel.waitForConnected());
    EXPECT_THAT(ctl("scan --timeout 1000 --link " + simulator.link(), 3).err, Says("only one connection"));
}

TEST_F(Ctl, AReplyThatLacksItsLastByteEndsAtTheTimeout) {
    const Simulator simulator({"--fault", "cut-reply@w2"});
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2 ch1.averaging=4"));
    EXPECT_THAT(ctl("write a.r7.toml --yes --trace --timeout 1000 --link " + simulator.link()).err,
                Says("sent only 11 bytes"));
}

} // namespace
} // namespace r7::test
