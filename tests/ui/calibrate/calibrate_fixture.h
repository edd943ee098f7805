// The window on a simulated station's Calibrate tab.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

class Calibrate : public testing::Test, protected Driver {
protected:
    void start(int row) {
        connectTo("sim:?still");
        clickRow("stations", row);
        openSteps();
    }

    void moveTo(const QString& control, const QString& value, const QString& reading) {
        type("sim." + control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    void run(const QString& action, const QString& label) {
        answer(label);
        click("do." + action);
        shows("step.result", label);
    }
};

} // namespace r7::test
