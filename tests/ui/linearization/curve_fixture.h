// The window on a STYVS1's linearization table.
#pragma once

#include "tests/ui/driver.h"
#include "ui/linearization/curve_chart.h"

namespace r7::test {

inline const Table original{{0, 0}, {2000, 3090}, {4000, 5878}, {6000, 8090}, {8000, 9511}, {10000, 10000}};

class Curve : public testing::Test, protected Driver {
protected:
    void SetUp() override {
        window.files().open({sourcePath("examples/winder/03-dancer-arm.r7.toml")});
        openTab(1);
        chart_ = find<ui::CurveChart>();
        QTest::qWait(5);
    }

    Table points() { return std::get<Table>(station().draft().values.at("input.linearization")); }
    QWidget* canvas() const { return chart_->canvas(); }

    ui::CurveChart* chart_ = nullptr;
};

} // namespace r7::test
