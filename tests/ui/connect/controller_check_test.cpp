#include "tests/ui/connect/controller_fixture.h"

namespace r7::test {
namespace {

TEST_F(AtAController, TheConnectDialogChecksIt) {
    click("start.connect");
    type("connect.host", "127.0.0.1:" + QString::number(simulator_.port()), false);
    click("connect.check");
    shows("check.abilities", "Buffers every cycle|Yes");
    shows("check.rules", "The answer's number is set last|OK");
    click("check.close");
    click("connect.cancel");
}

} // namespace
} // namespace r7::test
