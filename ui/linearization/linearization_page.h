// The Linearization tab: the chart and the table of numbers, on the station's undo stack.
#pragma once

#include "ui/linearization/curve_chart.h"
#include "ui/session/session.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QTableWidget>

namespace r7::ui {

class LinearizationPage : public QWidget {
    Q_OBJECT

public:
    LinearizationPage(Session& session, Station& station, const Descriptor& descriptor);

private:
    QLayout* makeTools();
    void setUpTable();
    Table points() const;
    void store(const Table& table);
    void switchOn(bool on);
    void takeCell(int line, int axis);
    void addPoint();
    void paste();
    void pasteColumn(const std::vector<QString>& cells);
    void saveCsv();
    void refresh();
    void showPoints(const Table& table);
    void showOperatingPoint();

    Station& station_;
    const Descriptor& descriptor_;
    QCheckBox* enabled_;
    CurveChart* chart_ = new CurveChart(/*editable=*/true);
    QTableWidget* numbers_ = new QTableWidget(0, 3);
    QLabel* count_ = label({}, Tone::Muted);
    Message* message_ = new Message("curve.message");
};

} // namespace r7::ui
