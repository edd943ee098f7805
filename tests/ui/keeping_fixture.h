// The window on the simulator, with work that must not get lost.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

class Keeping : public testing::Test, protected Driver {
protected:
    void teachOne() {
        connectTo("sim:?still");
        openSteps();
        clickRow("steps", 2);
        shows("step.steadiness", "is steady");
        type("teach.value", "40");
        shows("teach.points", "40.00");
    }

    Folder folder_;
};

} // namespace r7::test
