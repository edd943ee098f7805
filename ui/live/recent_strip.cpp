#include "ui/live/recent_strip.h"

#include "core/modules/jumps.h"
#include "ui/widgets/drawing.h"

#include <QApplication>
#include <QPainterPath>
#include <QPointer>

namespace r7::ui {
namespace {

/// Of one channel: its extent is the first of each.
std::vector<Column> lastColumns(const Recording* spool, int station, const QString& channel, Nanoseconds length,
                                int width) {
    if (spool == nullptr || !spool->stations().contains(station) || width < 1) {
        return {};
    }
    const Track& track = *spool->stations().at(station);
    const int index = track.channelIndex(channel);
    if (index < 0) {
        return {};
    }

    std::vector<Column> columns = track.columns(spool->end() - length, spool->end(), width);
    for (Column& column : columns) {
        column.extents[0] = column.extents.at(index);
    }
    return columns;
}

void drawStrip(QPainter& painter, const QRectF& area, const Session& session, const Station& station, int index,
               Strip kind) {
    const int seconds = kind == Strip::Glance ? 20 : 10;
    painter.setPen(Qt::NoPen);
    painter.setBrush(mix(QApplication::palette().base().color(), colorOf(Tone::Plain), 0.035));
    painter.drawRoundedRect(area, 4, 4);
    if (!station.latest() || index >= std::ssize(station.shownChannels())) {
        return;
    }

    const Channel channel = measuredAt(station.shownChannels(), index);
    const QRectF plot = area.adjusted(3, 4, -3, -4);
    const int pitch = std::max(2, qRound(plot.width() / 200));
    const std::vector<Column> columns = lastColumns(session.live.spool(), station.address(), channel.id,
                                                    seconds * oneSecond, static_cast<int>(plot.width()) / pitch);
    if (columns.empty()) {
        return;
    }

    // Noise within the band must look small, however quiet the signal is.
    Extent all = columns.front().extents[0];
    for (const Column& column : columns) {
        all.include(column.extents[0], /*isStatus=*/false);
    }
    const double band = steadyBand(channel);
    const double middle = static_cast<double>(all.min + all.max) / 2;
    const double range = std::max(static_cast<double>(all.max - all.min) + band, 4 * band);
    const double upward = channel.bestScale().factor < 0 ? -1 : 1;
    const auto y = [&](double counts) {
        return plot.center().y() - upward * (counts - middle) / range * plot.height();
    };

    if (kind == Strip::Settling) {
        const Steadiness now = station.steadiness(channel);
        const double half = std::max(2.0, band / 2 / range * plot.height());
        const QColor color = now.steady ? colorOf(Tone::Good) : colorOf(Tone::Warning);
        painter.fillRect(QRectF(area.left(), y(now.mean) - half, area.width(), 2 * half),
                         mix(QApplication::palette().base().color(), color, 0.22));
        painter.setPen(colorOf(Tone::Muted));
        painter.setFont(scaledFont(0.82));
        painter.drawText(plot.adjusted(3, 0, 0, 0), Qt::AlignLeft | Qt::AlignTop, Text::tr("Last %1 s").arg(seconds));
    }

    const Nanoseconds outage = oneSecond + session.connection.options().address.intervalMs * Nanoseconds{1'000'000};
    QPainterPath line;
    Nanoseconds last = columns.front().first - 2 * outage;
    const auto jumpsIn = [&](const Extent& extent) {
        return 2 * (extent.max - extent.min) > all.max - all.min &&
               mayJump(channel.jumps, static_cast<double>(extent.min), static_cast<double>(extent.max));
    };
    Extent before = columns.front().extents[0];
    for (const Column& column : columns) {
        if (jumpsIn(column.extents[0])) {
            continue;
        }
        Extent reach = std::exchange(before, column.extents[0]);
        reach.include(before, /*isStatus=*/false);

        const double x = plot.left() + (column.x + 1) * pitch;
        QPointF from(x, y(static_cast<double>(column.extents[0].min)));
        QPointF to(x, y(static_cast<double>(column.extents[0].max)));
        if (std::abs(to.y() - line.currentPosition().y()) < std::abs(from.y() - line.currentPosition().y())) {
            std::swap(from, to);
        }

        if (column.first - std::exchange(last, column.last) > outage || jumpsIn(reach)) {
            line.moveTo(from);
        }
        line.lineTo(from);
        line.lineTo(to);
    }
    painter.strokePath(line, QPen(seriesColor(0), area.width() > 600 ? 3 : 1));
}

} // namespace

QWidget* makeRecentStrip(Session& session, const Station& station, int channel, Strip kind) {
    const QPointer alive(&station);
    auto* strip = new Drawing(Text::tr("The last seconds"), {60, 20},
                              [&session, alive, channel, kind](QPainter& painter, const QRectF& area) {
                                  if (alive) {
                                      drawStrip(painter, area, session, *alive, channel, kind);
                                  }
                              });
    strip->setObjectName("strip");
    strip->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QObject::connect(&session, &Session::liveChanged, strip, qOverload<>(&QWidget::update));
    return strip;
}

} // namespace r7::ui
