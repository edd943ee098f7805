#include "ui/trend/overview_strip.h"

#include "ui/theme/theme.h"
#include "ui/trend/envelope.h"

#include <QMouseEvent>
#include <QPainter>

namespace r7::ui {

OverviewStrip::OverviewStrip(TrendView& view) : view_(view) {
    setObjectName("trend.overview");
    setAccessibleName(Text::tr("The whole recording"));
    setToolTip(Text::tr("The whole history. Click or drag to go there."));
    setFixedHeight(30);
    setCursor(Qt::PointingHandCursor);
}

void OverviewStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().alternateBase());
    if (recording_ == nullptr) {
        return;
    }

    Slice slice(*recording_, recording_->origin(), recording_->origin() + length(), width());
    const auto xOf = [&](Nanoseconds time) {
        return static_cast<int>(std::clamp<double>(slice.xOf(time), 0, width() - 3));
    };
    const QRect shown(xOf(view_.from), 0, std::max(2, xOf(view_.to()) - xOf(view_.from) + 2), height() - 1);
    painter.fillRect(shown, washOf(Tone::Accent));

    int drawn = 0;
    for (const TrendChannel& entry : channelsIn(*recording_)) {
        if (entry.channel.isStatus() || !view_.shown.contains(entry.key) || ++drawn > 4) {
            continue;
        }
        const Envelope envelope = envelopeOf(slice, view_.traceOf(entry.key));
        const double room = std::max(1e-6, (envelope.all.high - envelope.all.low) * 0.1);
        if (!envelope.all.isEmpty()) {
            paintEnvelope(painter, envelope, rect(), {envelope.all.low - room, envelope.all.high + room},
                          mix(seriesColor(entry.color), palette().base().color(), 0.35), 1);
        }
    }

    painter.setPen(colorOf(Tone::Accent));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(shown);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    if (recording_ == nullptr) {
        return;
    }
    view_.following = false;
    view_.from = recording_->origin() + std::llround(event->position().x() / width() * static_cast<double>(length())) -
                 view_.width / 2;
    emit viewChanged();
}

} // namespace r7::ui
