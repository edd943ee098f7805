#include "tests/ui/connect/controller_fixture.h"

namespace r7::test {
namespace {

TEST_F(AtAController, TheFinderGivesAFileItsRegisters) {
    window.files().create(lc2());
    connectTo("watch://127.0.0.1:" + QString::number(simulator_.port()));
    shows("next", "Find the registers");
    click("next");
    type("finder.first", "MW1286");
    shows("finder.message", "Now turn");

    simulator_.command("04.load1=60");
    shows("finder.rows", "Moved");
    clickRow("finder.rows", 15);
    choose("finder.channel", 2);
    click("finder.use");
    clickRow("stations", 0);
    shows("registers.conversion", "MW01299 = holding register 1299");
    shows("live.1", "40.40 %");
}

} // namespace
} // namespace r7::test
