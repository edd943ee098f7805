// The linearization table as a chart whose points can be dragged.
#pragma once

#include "core/curve/fit.h"
#include "core/diagnostics/error.h"
#include "core/modules/channel.h"

#include <QWidget>

class QCustomPlot;
class QCPAxisRect;
class QCPGraph;

namespace r7::ui {

class CurveChart : public QWidget {
    Q_OBJECT

public:
    /// A chart that is not `editable` shows the residual below the curve instead.
    explicit CurveChart(bool editable);

    void setTable(const Table& table);
    void setGhost(const Table& table);
    /// Measurements, drawn behind the curve and as their residual from it.
    void setData(std::span<const Datum> data);
    void setOperatingPoint(const std::optional<Datum>& point);
    /// The degrees at 100 %, for the upper axis.
    void setSpan(double degrees);
    /// The user's unit for the right axis, from percent. Without a unit there is no such axis.
    void setOutputScale(const Scale& scale);
    /// In hundredths of a percent.
    void setSnap(std::int64_t step) { snap_ = step; }
    void select(int index);
    int selected() const { return selected_; }
    void resetZoom();
    void removeSelected();

    /// The widget that takes the mouse and the keys, and where a point is in it.
    QWidget* canvas() const;
    QPoint pixelOf(const Point& point) const;

signals:
    /// A finished change: a whole drag is one.
    void edited(const r7::Table& table);
    void dragged(const r7::Table& table);
    void selectionChanged(int index);
    void refused(const r7::Text& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        QPointF press;
        Table before;
        bool moving = false;
    };

    void addResidual();
    int pointAt(const QPointF& position) const;
    Point valueAt(const QPointF& position) const;
    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool addAt(const QPointF& position);
    bool pressKey(const QKeyEvent& event);
    void redraw();

    QCustomPlot* plot_;
    QCPGraph* data_;
    QCPGraph* ghost_;
    QCPGraph* curve_;
    QCPGraph* chosen_;
    QCPGraph* live_;
    QCPGraph* residual_ = nullptr;
    Table table_;
    std::optional<Datum> operatingPoint_;
    std::optional<Drag> drag_;
    int selected_ = -1;
    std::int64_t snap_ = 1;
    double span_ = 0;
    Scale outputScale_;
};

} // namespace r7::ui
