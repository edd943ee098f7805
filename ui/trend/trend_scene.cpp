#include "ui/trend/trend_scene.h"

#include "ui/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace r7::ui {
namespace {

constexpr std::size_t mostPanes = 6; // further channels share the last one
constexpr std::size_t mostLanes = 12;

Span withRoom(Span range, double step) {
    if (range.isEmpty()) {
        return {0, 1};
    }
    const double room = std::max((range.high - range.low) * 0.08, 3 * std::abs(step));
    return {range.low - room, range.high + room};
}

class ScenePainter {
public:
    ScenePainter(QPainter& painter, const Scene& scene, const TrendView& view, double pixelRatio)
        : painter_(painter), scene_(scene), view_(view), ratio_(pixelRatio),
          whole_(scene.panes.front().area | scene.panes.back().area) {
        painter.setFont(scaledFont(0.88));
    }

    void gaps(const Recording& recording) {
        for (const Event& event : recording.events()) {
            const Nanoseconds end = event.end.value_or(recording.end());
            if (!event.isGap() || !scene_.stations.contains(event.station) || end <= event.time || end < view_.from ||
                event.time > view_.to()) {
                continue;
            }

            const QRect band(xOf(event.time), whole_.top(), std::max(1, xOf(end) - xOf(event.time)), whole_.height());
            const Tone tone = event.kind == Event::Kind::Damaged ? Tone::Bad : Tone::Warning;
            painter_.fillRect(band & whole_, washOf(tone));
            painter_.setPen(colorOf(tone));

            const QString text =
                event.label().str() + ' ' + QString::number(toSeconds(end - event.time), 'f', 1) + " s";
            if ((band & whole_).width() > painter_.fontMetrics().horizontalAdvance(text)) {
                painter_.drawText(band & whole_, Qt::AlignCenter, text);
            }
        }
    }

    void curves() {
        // In device pixels, where whole numbers keep the fills on the fast path at 125 % too.
        painter_.save();
        painter_.scale(1 / ratio_, 1 / ratio_);
        for (const Pane& pane : scene_.panes) {
            for (std::size_t i = 0; i < pane.curves.size(); ++i) {
                const QRect area = pane.lanes ? laneOf(pane, i) : pane.area;
                const QRect device(area.topLeft() * ratio_, area.size() * ratio_);
                paintEnvelope(painter_, pane.curves[i].envelope, device, pane.lanes ? Span{-0.25, 1.25} : pane.range,
                              pane.curves[i].color, qRound(ratio_ * 1.5));
            }
        }
        painter_.restore();
    }

    void titles() {
        for (const Pane& pane : scene_.panes) {
            QPoint at = pane.area.topLeft() + QPoint(6, 1);
            for (std::size_t i = 0; i < pane.curves.size() && at.x() < whole_.right(); ++i) {
                const Curve& curve = pane.curves[i];
                if (pane.lanes) {
                    at = laneOf(pane, i).topLeft() + QPoint(6, -2);
                }
                const int width = tag(at, curve.title, pane.lanes ? colorOf(Tone::Muted) : curve.color, !pane.lanes);
                at.rx() += pane.lanes ? 0 : width + 10;
                for (const auto& [name, level] : curve.setpoints) {
                    setpoint(pane, name, level);
                }
            }
        }
    }

    void marks(const Recording& recording) {
        int freeFrom = 0;
        for (const Event& event : recording.events()) {
            if (event.isGap() || (event.station != 0 && !scene_.stations.contains(event.station)) ||
                !upright(event.time, QPen(colorOf(Tone::Muted), 0, Qt::DashLine))) {
                continue;
            }
            const int x = xOf(event.time) + 2;
            if (x > freeFrom) {
                freeFrom = x + tag({x, scene_.panes.front().area.bottom() - painter_.fontMetrics().height()},
                                   painter_.fontMetrics().elidedText(event.label(), Qt::ElideRight, px(220)),
                                   colorOf(Tone::Plain), /*backed=*/true);
            }
        }

        for (std::size_t i = 0; view_.cursors && i < 2; ++i) {
            const Nanoseconds time = view_.cursors->at(i);
            if (!upright(time, QPen(colorOf(Tone::Plain), 0))) {
                continue;
            }
            const QRect grip(xOf(time) - 8, whole_.top() - 8, 17, 17);
            painter_.fillRect(grip, colorOf(Tone::Plain));
            painter_.setPen(QApplication::palette().base().color());
            painter_.drawText(grip, Qt::AlignCenter, i == 0 ? "A" : "B");
        }
    }

private:
    static QRect laneOf(const Pane& pane, std::size_t index) {
        return {pane.area.left(), pane.area.top() + static_cast<int>(index) * laneHeight, pane.area.width(),
                laneHeight};
    }

    int xOf(Nanoseconds time) const {
        return whole_.left() +
               static_cast<int>(
                   std::clamp(static_cast<double>(time - view_.from) / static_cast<double>(view_.width), -1.0, 2.0) *
                   whole_.width());
    }

    bool upright(Nanoseconds time, const QPen& pen) {
        if (time < view_.from || time > view_.to()) {
            return false;
        }
        painter_.setPen(pen);
        painter_.drawLine(xOf(time), whole_.top(), xOf(time), whole_.bottom());
        return true;
    }

    /// Returns its width. The backing lets a spike behind it show through.
    int tag(const QPoint& corner, const QString& text, const QColor& color, bool backed) {
        const QRect box(corner,
                        QSize(painter_.fontMetrics().horizontalAdvance(text) + 6, painter_.fontMetrics().height()));
        QColor backing = QApplication::palette().base().color();
        backing.setAlpha(backed ? 190 : 0);
        painter_.fillRect(box, backing);
        painter_.setPen(color);
        painter_.drawText(box.topLeft() + QPoint(3, painter_.fontMetrics().ascent()), text);
        return box.width();
    }

    /// A setpoint beyond the axis is named at the edge, rather than squashing the curve.
    void setpoint(const Pane& pane, const QString& name, double level) {
        const double share = (pane.range.high - level) / (pane.range.high - pane.range.low);
        const int y = pane.area.top() + static_cast<int>(std::clamp(share, 0.0, 1.0) * pane.area.height());
        if (share >= 0 && share <= 1) {
            painter_.setPen(QPen(colorOf(Tone::Bad), 0, Qt::DashLine));
            painter_.drawLine(pane.area.left(), y, pane.area.right(), y);
        }
        QString text = name;
        if (share < 0 || share > 1) {
            text.prepend(share < 0 ? "↑ " : "↓ ");
        }
        const int height = painter_.fontMetrics().height();
        const int right = pane.area.right() - (setpoints_++ % 2 == 0 ? 170 : 0);
        tag({right - painter_.fontMetrics().horizontalAdvance(text) - 8, std::max(pane.area.top(), y - height)}, text,
            colorOf(Tone::Bad), /*backed=*/true);
    }

    QPainter& painter_;
    const Scene& scene_;
    const TrendView& view_;
    double ratio_;
    QRect whole_;
    int setpoints_ = 0;
};

} // namespace

Scene composeScene(const Recording& recording, const TrendView& view, int columns) {
    Scene scene;
    Slice slice(recording, view.from, view.to(), columns);
    Pane bits{.lanes = true};
    for (const TrendChannel& entry : channelsIn(recording)) {
        if (!view.shown.contains(entry.key)) {
            continue;
        }
        scene.stations.insert(entry.key.first);

        const Trace trace = view.traceOf(entry.key);
        for (const StatusBit& bit : entry.channel.bits) {
            const auto position = entry.info->statusBits.find(bit.name);
            if (position == entry.info->statusBits.end() || bits.curves.size() == mostLanes) {
                continue;
            }
            const Text title = entry.info->bitsConfirmed
                                   ? bit.label
                                   : Text::tr("%1 (bit %2 assumed)").arg(bit.label, position->second);
            bits.curves.push_back({hex(entry.key.first) + ' ' + title.str(), seriesColor(entry.color),
                                   envelopeOf(slice, trace, position->second)});
        }

        if (entry.channel.isStatus()) {
            continue;
        }

        const Scale scale = scaleOf(recording, trace, entry.channel);
        Curve curve{entry.title() + (scale.unit.isEmpty() ? QString() : " (" + entry.mark(scale) + scale.unit + ')'),
                    seriesColor(entry.color), envelopeOf(slice, trace)};
        if (scene.panes.empty() || (view.stacked && scene.panes.size() < mostPanes)) {
            scene.panes.emplace_back();
        }

        Span range = curve.envelope.all;
        for (const Setpoint& setpoint : entry.channel.setpoints) {
            const double level = scale.apply(setpoint.trip);
            const double height = curve.envelope.all.high - curve.envelope.all.low;
            if (level < curve.envelope.all.high + 4 * height && level > curve.envelope.all.low - 4 * height) {
                range.include(level);
            }
            curve.setpoints.emplace_back(
                setpoint.label.str() + (entry.info->scaleAssumed ? " ≈ " : " ") + scale.format(setpoint.trip), level);
        }

        if (!range.isEmpty()) {
            scene.panes.back().range.include(withRoom(range, scale.factor));
        }
        scene.panes.back().curves.push_back(std::move(curve));
    }

    if (scene.panes.empty()) {
        scene.panes.emplace_back();
    }

    for (Pane& pane : scene.panes) {
        if (pane.range.isEmpty()) {
            pane.range = {0, 1};
        }
    }

    if (!bits.curves.empty()) {
        scene.panes.push_back(std::move(bits));
    }
    return scene;
}

void paintScene(QPainter& painter, const Scene& scene, const Recording& recording, const TrendView& view,
                double pixelRatio) {
    ScenePainter draw(painter, scene, view, pixelRatio);
    draw.gaps(recording);
    draw.curves();
    draw.titles();
    draw.marks(recording);
}

} // namespace r7::ui
