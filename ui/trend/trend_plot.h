// The trend chart: QCustomPlot's axes around curves that are drawn from our own store.
#pragma once

#include "ui/trend/trend_scene.h"

#include <QWidget>

class QCustomPlot;

namespace r7::ui {

class TrendPlot : public QWidget {
    Q_OBJECT

public:
    explicit TrendPlot(TrendView& view);

    void setRecording(const Recording* recording);
    /// Composes and draws the whole chart now.
    void redraw();
    int redraws() const { return redraws_; }
    const Scene& scene() const { return scene_; }
    /// The widget that takes the mouse and the keys.
    QWidget* canvas() const;
    /// PNG or PDF, by the name's ending.
    void save(const QString& path);

signals:
    /// The user has zoomed, panned or moved a cursor.
    void viewChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Curves;
    struct Drag {
        double x = 0;
        Nanoseconds from = 0;
        std::optional<std::size_t> cursor;
        bool moving = false;
    };

    void compose();
    void arrangePanes();
    Nanoseconds timeAt(double x) const;
    std::optional<std::size_t> cursorAt(double x) const;
    void zoom(double factor, Nanoseconds around);
    void zoomValues(double factor, const QPoint& around);
    void drag(double x);
    bool pressKey(const QKeyEvent& event);

    TrendView& view_;
    const Recording* recording_ = nullptr;
    QCustomPlot* plot_;
    Scene scene_;
    std::map<QString, Span> fixedRanges_; // by the pane's first title
    std::optional<Drag> drag_;
    double pixelRatio_ = 1;
    int redraws_ = 0;
};

/// The local time of day at a moment of a recording.
QString clockText(const Recording& recording, Nanoseconds time, int decimals);

} // namespace r7::ui
