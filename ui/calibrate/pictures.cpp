#include "ui/calibrate/pictures.h"

#include "ui/widgets/drawing.h"

#include <QPainterPath>

namespace r7::ui {
namespace {

std::optional<double> liveCounts(const Station& station, const Channel& channel) {
    const ModuleState* module = station.linked();
    return module != nullptr && module->latest
               ? std::optional(static_cast<double>(channel.read(module->latest->sample.payload)))
               : std::nullopt;
}

void drawDial(QPainter& painter, const QRectF& whole, const Station& station) {
    const Model& model = *station.model();
    const ParameterSet known = merged(model.defaults(), station.known());
    const Channel input = channelsOf(model, known).front();
    const Shaft shaft = model.shaft(known, liveCounts(station, input));

    // With a curve, the needle and the reading differ.
    const QRectF area = whole.adjusted(0, 0, 0, -px(18));
    if (shaft.angle) {
        const Text exactly = input.isLinearized ? Text::tr("Shaft, before the curve: %1") : Text::tr("Shaft: %1");
        const Text caption = shaft.mayBeBeyond ? Text::tr("Shaft: %1 or beyond") : exactly;
        const QString mark = station.isScaleAssumed() ? "≈ " : "";
        painter.setFont(scaledFont(0.88));
        painter.setPen(colorOf(Tone::Plain));
        painter.drawText(whole, Qt::AlignHCenter | Qt::AlignBottom,
                         caption.arg(mark + QString::number(*shaft.angle, 'f', 1) + "°"));
    }

    const double sense = shaft.isClockwise ? -1 : 1;
    const double radius = std::min(area.width() - 24, area.height()) / 2 - 25;
    const auto at = [&](double degrees, double distance) {
        return QLineF::fromPolar(distance, 90 + sense * degrees).p2();
    };
    const QRectF ring(-radius, -radius, 2 * radius, 2 * radius);
    painter.translate(area.center());
    painter.setPen(QPen(lineColor(), 9));
    painter.drawEllipse(ring);
    painter.setPen(QPen(colorOf(Tone::Accent), 9, Qt::SolidLine, Qt::FlatCap));
    painter.drawArc(ring, 90 * 16, qRound(sense * shaft.span * 16));
    painter.setFont(scaledFont(0.82));
    painter.setPen(QPen(colorOf(Tone::Muted), 1));
    for (int degrees = 0; degrees < 360; degrees += 10) {
        painter.drawLine(at(degrees, radius - 8), at(degrees, radius - (degrees % 90 == 0 ? 17 : 12)));
        if (degrees % 90 == 0) {
            drawCentred(painter, at(degrees, radius + (degrees % 180 == 0 ? 16 : 22)), QString::number(degrees) + "°");
        }
    }
    painter.setPen(Qt::NoPen);
    if (shaft.angle) {
        const double angle = *shaft.angle;
        painter.setBrush(seriesColor(1));
        painter.drawPolygon(
            QPolygonF{{at(angle, radius - 6), at(angle + 90, 4), at(angle + 180, 14), at(angle - 90, 4)}});
    }
    painter.setBrush(colorOf(Tone::Plain));
    painter.drawEllipse(QPointF(), 4, 4);
}

void drawCounting(QPainter& painter, const QRectF& area, const Station& station) {
    const Counting counting = station.model()->counting(station.intended());
    constexpr int edges = 12;
    const double left = 70;
    const double pitch = (area.width() - left - 10) / (edges + 1);
    painter.setFont(boldFont(1));
    painter.setPen(colorOf(Tone::Plain));
    painter.drawText(QRectF(0, 0, area.width(), 22), Qt::AlignVCenter, counting.mode);
    painter.setFont(scaledFont(0.9));

    for (const int phase : {0, 1}) {
        const double low = 62 + 44 * phase;
        QPainterPath wave({left, low});
        for (int edge = phase; edge < edges; edge += 2) {
            wave.lineTo(left + pitch * (edge + 1), wave.currentPosition().y());
            wave.lineTo(wave.currentPosition().x(), edge % 4 == phase ? low - 26 : low);
        }
        wave.lineTo(area.width() - 10, low);
        painter.strokePath(wave, QPen(seriesColor(phase), 2));
        painter.drawText(QRectF(0, low - 26, left, 26), Qt::AlignVCenter,
                         Text::tr("Phase %1").arg(phase == 0 ? "A" : "B"));
    }

    for (int edge = 0, count = 0; edge < edges; ++edge) {
        if ((counting.edges >> (edge % 4) & 1) == 0) {
            continue;
        }
        const double x = left + pitch * (edge + 1);
        painter.setPen(QPen(colorOf(Tone::Muted), 1, Qt::DotLine));
        painter.drawLine(QLineF(x, edge % 2 == 0 ? 62 : 106, x, 120));
        painter.setPen(colorOf(Tone::Plain));
        drawCentred(painter, {x, 131}, '+' + QString::number(++count));
    }

    painter.setPen(colorOf(Tone::Muted));
    if (counting.isAssumed) {
        painter.drawText(QRectF(0, 0, area.width(), 22), Qt::AlignVCenter | Qt::AlignRight,
                         Text::tr("The counted edge is assumed."));
    }
}

void drawAlarms(QPainter& painter, const QRectF& area, const Station& station) {
    // The setpoints are the file's; how the bytes read is the module's affair.
    const Model& model = *station.model();
    ParameterSet settings = station.known();
    for (const auto& [key, value] : station.draft().values) {
        if (!model.layoutKeys.contains(key) && !model.scaleKeys.contains(key)) {
            settings[key] = value;
        }
    }

    const Channel channel = channelsOf(station.draft(), settings).front();
    if (channel.setpoints.empty()) {
        painter.setPen(colorOf(Tone::Muted));
        painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap,
                         Text::tr("No alarm is set for this data type. Choose an alarm type under Parameters."));
        return;
    }

    const bool isSelected = station.channels().front().id != channel.id;
    const double live = isSelected ? NAN : liveCounts(station, channel).value_or(NAN);
    std::vector<double> marks{0, std::isnan(live) ? 0 : live};
    for (const Setpoint& setpoint : channel.setpoints) {
        marks.insert(marks.end(), {setpoint.trip, setpoint.release});
    }

    const auto [low, high] = std::ranges::minmax(marks);
    const double margin = std::max(1.0, (high - low) * 0.12);
    const QRectF track = area.adjusted(80, 0, -4, 0);
    const auto x = [&, from = low, to = high](double counts) {
        return track.left() + track.width() * (counts - from + margin) / (to - from + 2 * margin);
    };

    const auto shown = [scale = channel.bestScale(), assumed = station.isScaleAssumed()](double counts) {
        return (assumed ? "≈ " : "") + scale.format(counts);
    };

    double top = 26;
    for (const Setpoint& setpoint : channel.setpoints) {
        const QRectF bar(track.left(), top, track.width(), 20);
        const bool rightward = setpoint.high == (channel.percent.value_or(Scale()).factor > 0);
        const auto zone = [&](double from, double to) {
            return QRectF(QPointF(from, bar.top()), QPointF(to, bar.bottom())).normalized();
        };

        painter.fillRect(bar, lineColor());
        painter.fillRect(zone(x(setpoint.trip), rightward ? bar.right() : bar.left()), colorOf(Tone::Bad));
        painter.fillRect(zone(x(setpoint.trip), x(setpoint.release)), QBrush(colorOf(Tone::Bad), Qt::BDiagPattern));
        painter.setPen(colorOf(Tone::Plain));
        painter.drawText(QRectF(0, top, 80, 20), Qt::AlignVCenter, setpoint.label);
        painter.setPen(colorOf(Tone::Muted));
        painter.drawText(bar.translated(0, 21), Qt::AlignVCenter | (rightward ? Qt::AlignRight : Qt::AlignLeft),
                         Text::tr("Trips at %1, ends at %2").arg(shown(setpoint.trip), shown(setpoint.release)));
        top += 54;
    }

    if (std::isnan(live)) {
        return;
    }
    painter.setPen(QPen(colorOf(Tone::Accent), 3));
    painter.drawLine(QLineF(x(live), 20, x(live), top - 30));
    drawCentred(painter, {x(live), 9}, shown(live));
}

QWidget* drawingOf(const Station& station, const Text& name, const QSize& size,
                   void (*draw)(QPainter&, const QRectF&, const Station&), Session* live = nullptr) {
    auto* drawing = new Drawing(
        name, size, [&station, draw](QPainter& painter, const QRectF& area) { draw(painter, area, station); });
    QObject::connect(&station, &Station::changed, drawing, qOverload<>(&QWidget::update));
    if (live != nullptr) {
        QObject::connect(live, &Session::liveChanged, drawing, qOverload<>(&QWidget::update));
    }
    return drawing;
}

} // namespace

QWidget* makeDial(Session& session, const Station& station) {
    return drawingOf(station, Text::tr("Shaft angle"), {px(204), px(190)}, drawDial, &session);
}

QWidget* makeCountDiagram(const Station& station) {
    return drawingOf(station, Text::tr("Count mode"), {380, 146}, drawCounting);
}

QWidget* makeAlarmGauge(Session& session, const Station& station) {
    return drawingOf(station, Text::tr("Alarms", "of a setpoint"), {380, 132}, drawAlarms, &session);
}

} // namespace r7::ui
