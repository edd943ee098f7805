// The window, from units and checks to the report.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

using testing::AllOf;

class Handover : public testing::Test, protected Driver {
protected:
    void command(const QString& name) { window.findChild<QAction*>(name)->trigger(); }
    QString saveReport() {
        click("tool.report");
        pickPath(folder_.path("record.csv"));
        click("report.save");
        return contentOf(folder_.path("record.csv"));
    }
    void load(const QString& percent, const QString& reading) {
        type("sim.load0", percent);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    Folder folder_;
};

} // namespace r7::test
