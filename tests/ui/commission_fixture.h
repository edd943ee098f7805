// The window on the example machine, behind our own controller block.
#pragma once

#include "tests/ui/driver.h"
#include "tests/ui/winder.h"

#include <QDir>

namespace r7::test {

using testing::AllOf;

using testing::Not;

class Commission : public testing::Test, protected Winder, protected Driver {
protected:
    void SetUp() override {
        window.files().open({copyExampleTo("m")});
        connectTo(machine.link());
    }

    void openStep(int row, int step) {
        clickRow("stations", row);
        openSteps();
        clickRow("steps", step);
    }

    void move(const QString& control, double value, const QString& reading) {
        machine.move(station().address(), control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    void run(const QString& name, const QString& label, const QString& result) {
        answer(label);
        click("do." + name);
        shows("step.result", result);
    }

    void calibrateScale() {
        openStep(1, 0);
        move("load0", 0, "2.00 %");
        run("zero", "Zero adjustment", "After: ≈ 0.00 %");
        shows("step.status", "done on");
        clickRow("steps", 1);
        move("load0", 40, "38.40 %");
        type("weigh.weight", "20", false);
        type("weigh.full", "50", false);
        type("weigh.unit", "kg", false);
        run("weigh", "Span adjustment", "After: ≈ 20.000 kg");
    }

    void takePoints() {
        openStep(1, 5);
        for (const int kilograms : {10, 30}) {
            move("load0", 2 * kilograms, QString::number(kilograms) + ".000 kg");
            type("check.applied", QString::number(kilograms));
        }
        shows("check.points", "30.000 kg");
        type("check.tolerance", "0.05", false);
    }

    QString firstPage() {
        click("tool.report");
        pickPath(folder.path(QString::number(++reports_) + ".html"));
        click("report.save");
        return QString(contentOf(folder.path(QString::number(reports_) + ".html"))).section("<h2", 0, 0);
    }

private:
    int reports_ = 0;
};

} // namespace r7::test
