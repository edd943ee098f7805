#include "tests/cli/ctl.h"
#include "tests/support/relay.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Ctl, ChecksAController) {
    const Simulator simulator({"--abilities", "inputs,compact,identities", "--base", "0"});
    const QJsonDocument result = ctl("check-controller --json --link " + simulator.link() + "?base=0").json();
    EXPECT_TRUE(result["abilities"]["compact"].toBool());
    EXPECT_FALSE(result["abilities"]["samples"].toBool(true));
    EXPECT_THAT(ctl("check-controller --link " + simulator.link() + "?base=1", 3).out,
                Says("starts at register 0, not 1"));
}

TEST_F(Ctl, KeepsWithinItsRequestsOnAControllerWithoutAbilities) {
    const Simulator simulator({"--abilities", "none"});
    Relay relay(simulator.port(), std::chrono::milliseconds(0));
    const QString link = " --link " + relay.link();
    const auto requestsOf = [&](const QString& line) {
        const int before = relay.requests();
        ctl(line + link);
        return relay.requests() - before;
    };

    EXPECT_LE(requestsOf("scan"), 3 * 18);
    EXPECT_LE(requestsOf("read --station 03 -o a.r7.toml"), 36);
    ctl("set a.r7.toml input.angle_span=180");
    EXPECT_LE(requestsOf("write a.r7.toml --yes"), 110);
}

} // namespace
} // namespace r7::test
