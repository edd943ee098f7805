// The window on the simulator, as a technician has it while calibrating.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

class AtWork : public testing::Test, protected Driver {
protected:
    void SetUp() override { connectTo("sim:?still"); }

    void openStep(int station, int step) {
        clickRow("stations", station);
        openSteps();
        clickRow("steps", step);
    }

    void takePoint(const QString& load, const QString& reading) {
        type("sim.load0", load);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
        type("check.applied", load);
    }
};

} // namespace r7::test
