#include "tests/ui/at_work_fixture.h"

namespace r7::test {
namespace {

TEST_F(AtWork, TheLargeReadoutFollowsTheLoadAndTheLink) {
    openStep(1, 0);
    click("step.enlarge");
    shows("readout", "SIMULATED · 04  LC2 · Channel 0");
    shows("readout.verdict", "Steady");
    shows("readout.value", "40.40 %");
    EXPECT_GT(find("readout.value")->font().pixelSize(), window.screen()->size().width() / 8);

    session().disconnectLink();
    shows("readout.verdict", "No live data");
    click("readout.close");
}

} // namespace
} // namespace r7::test
