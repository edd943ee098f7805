// The whole recording at a glance, with the part that the chart shows marked on it.
#pragma once

#include "ui/trend/trend_view.h"

#include <QWidget>

namespace r7::ui {

class OverviewStrip : public QWidget {
    Q_OBJECT

public:
    explicit OverviewStrip(TrendView& view);

    void setRecording(const Recording* recording) { recording_ = recording; }

signals:
    void viewChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Nanoseconds length() const { return std::max(oneSecond, recording_->end() - recording_->origin()); }

    TrendView& view_;
    const Recording* recording_ = nullptr;
};

} // namespace r7::ui
