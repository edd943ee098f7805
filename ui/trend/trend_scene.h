// What one redraw of the trend shows, and how it is painted between the chart's axes.
#pragma once

#include "ui/trend/envelope.h"
#include "ui/trend/trend_view.h"

namespace r7::ui {

struct Curve {
    QString title;
    QColor color;
    Envelope envelope;
    std::vector<std::pair<QString, double>> setpoints;
};

/// One pair of axes. The last pane may hold status bits, a lane each.
struct Pane {
    std::vector<Curve> curves;
    bool lanes = false;
    Span range;
    QRect area; // in the chart's logical pixels
};

struct Scene {
    std::vector<Pane> panes;
    std::set<int> stations;
};

constexpr int laneHeight = 17;

/// `columns` is the plot's width in device pixels.
Scene composeScene(const Recording& recording, const TrendView& view, int columns);
void paintScene(QPainter& painter, const Scene& scene, const Recording& recording, const TrendView& view,
                double pixelRatio);

} // namespace r7::ui
