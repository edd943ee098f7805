// The example machine behind a controller, with the window on its overview.
#pragma once

#include "tests/ui/driver.h"
#include "tests/ui/winder.h"
#include "ui/overview/station_card.h"

#include <QDir>

namespace r7::test {

using testing::AllOf;

using testing::Not;

class Overview : public testing::Test, protected Winder, protected Driver {
protected:
    void SetUp() override { window.files().open({copyExampleTo("winder")}); }

    void TearDown() override { QDir(session().store.root()).removeRecursively(); }

    /// Goes to the overview, and presses a station's button once it offers `step`.
    void follow(const QString& station, const QString& step) {
        click("showOverview");
        ASSERT_TRUE(eventually([&] { return find<QPushButton>("next." + station)->text().contains(step); }))
            << find<QPushButton>("next." + station)->text().toStdString() << " is not " << step.toStdString();
        click("next." + station);
    }

    void connect() {
        follow("03", "Connect");
        type("connect.host", machine.link().mid(5));
        shows("overview.summary", "No fault seen");
    }

    void enterTheRest(int address) {
        follow(hex(address), "Enter the remaining values");
        machine.keyIn(address, station().draft().values);
        tickChecklist();
    }

    void apply(const QString& control, double value, const QString& reading) {
        machine.move(station().address(), control, value);
        shows("step.reading", reading);
        shows("step.steadiness", "is steady");
    }

    /// The simulator's cells are of 100 kg.
    void weighing(double kilograms, double shareOfCell0, const QString& total) {
        machine.move(4, "load1", kilograms * (1 - shareOfCell0));
        apply("load0", kilograms * shareOfCell0, total);
        EXPECT_TRUE(eventually([this] { return station().steadiness(station().channels().at(1)).spread == 0; }));
    }

    void run(const QString& name, const QString& label) {
        answer(label);
        click("do." + name);
        shows("step.status", "done on");
    }

    void check(const QString& station, const QString& control, const std::vector<std::tuple<double, QString>>& points) {
        follow(station, "Accuracy check");
        for (const auto& [value, applied] : points) {
            apply(control, value, applied);
            type("check.applied", applied);
        }
        type("check.tolerance", "0.1", false);
        type("check.reference", "Set <7>", false);
        click("check.record");
        shows("steps", "Passed");
    }
};

} // namespace r7::test
