#include "ui/module/front_view.h"

#include "ui/widgets/drawing.h"

namespace r7::ui {
namespace {

constexpr QSizeF designSize(760, 250);

QFont lettering(int pixels, bool bold = false) {
    QFont font = scaledFont(1, bold);
    font.setPixelSize(pixels);
    return font;
}

void drawLeds(QPainter& painter, const std::vector<Led>& leds, QPointF at) {
    for (const Led& led : leds) {
        const QColor color = colorOf(led.name == "ERR" ? Tone::Bad : Tone::Good);
        painter.setPen(
            QPen(led.lit == true ? color : colorOf(Tone::Muted), 1.2, led.lit ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(led.lit == true ? QBrush(color) : Qt::NoBrush);
        painter.drawEllipse(at, 7, 7);
        painter.setPen(colorOf(Tone::Muted));
        painter.setFont(lettering(10));
        if (!led.lit) {
            drawCentred(painter, at, "?");
        }
        drawCentred(painter, at + QPointF(0, 17), led.name);
        at.rx() += 40;
    }
}

/// The LC2's three level LEDs of a channel switch at -1 % and 101 %.
std::vector<Led> levelLeds(const Station& station, const Channel& channel) {
    const ModuleState* module = station.linked();
    if (module == nullptr || !module->latest || !channel.percent ||
        !station.known().contains(channel.id + ".full_scale")) {
        return {{"UNDER"}, {"0-100"}, {"OVER"}};
    }
    const double percent = channel.percent->apply(static_cast<double>(channel.read(module->latest->sample.payload)));
    return {{"UNDER", percent <= -1}, {"0-100", percent > -1 && percent < 101}, {"OVER", percent >= 101}};
}

void drawSwitch(QPainter& painter, const QPointF& centre, int digit, const QString& name) {
    const auto at = [&centre](int position, double distance) {
        return centre + QLineF::fromPolar(distance, 90 - position * 22.5).p2();
    };

    painter.setPen(QPen(colorOf(Tone::Muted), 1));
    painter.setBrush(washOf(Tone::Muted));
    painter.drawEllipse(centre, 19, 19);
    for (int position = 0; position < 16; ++position) {
        painter.setFont(lettering(position == digit ? 13 : 9, position == digit));
        painter.setPen(colorOf(position == digit ? Tone::Accent : Tone::Muted));
        drawCentred(painter, at(position, 29), hex(position, 1));
    }

    painter.setPen(QPen(colorOf(Tone::Accent), 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(at(digit + 8, 10), at(digit, 12));
    painter.setBrush(colorOf(Tone::Accent));
    painter.drawEllipse(at(digit, 12), 2, 2);
    painter.setFont(lettering(10));
    painter.setPen(colorOf(Tone::Muted));
    drawCentred(painter, centre + QPointF(0, 46), name);
}

void drawTerminal(QPainter& painter, const QPointF& corner, int number, const QString& name, bool isSuspect = false) {
    const bool used = name != "NC";
    const QRectF box(corner, QSizeF(48, 48));
    const Tone tone = isSuspect ? Tone::Bad : Tone::Accent;
    painter.setPen(QPen(used ? colorOf(tone) : lineColor(), isSuspect ? 4 : 1));
    painter.setBrush(used ? QBrush(washOf(tone)) : Qt::NoBrush);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(colorOf(Tone::Muted));
    painter.setFont(lettering(11));
    drawCentred(painter, box.center() - QPointF(0, 11), QString::number(number));
    painter.setPen(colorOf(used ? Tone::Plain : Tone::Muted));
    painter.setFont(lettering(11, used));
    drawCentred(painter, box.center() + QPointF(0, 9), name);
}

void drawFront(QPainter& painter, const QRectF& area, const Station& station) {
    const double zoom = std::min(area.width() / designSize.width(), area.height() / designSize.height());
    painter.translate(area.center());
    painter.scale(zoom, zoom);
    painter.translate(-designSize.width() / 2, -designSize.height() / 2);
    painter.setPen(QPen(colorOf(Tone::Muted), 1.5));
    painter.drawRoundedRect(QRectF({}, designSize).adjusted(1, 1, -1, -1), 10, 10);

    const Model& model = *station.model();
    painter.setPen(colorOf(Tone::Plain));
    painter.setFont(lettering(16, /*bold=*/true));
    painter.drawText(QPointF(20, 32), model.name);
    drawLeds(painter, statusLeds(station), {34, 66});
    drawSwitch(painter, {272, 54}, station.address() / 16, "SA1 ×10");
    drawSwitch(painter, {356, 54}, station.address() % 16, "SA2 ×1");

    int line = 0;
    for (const Channel& channel : channelsOf(model, station.known())) {
        if (channel.hasLevelLeds) {
            drawLeds(painter, levelLeds(station, channel), {460, 30.0 + 44 * line});
            drawCentred(painter, {425, 30.0 + 44 * line++}, channel.id.toUpper());
        }
    }

    painter.setFont(lettering(10));
    painter.setBrush(washOf(Tone::Muted));
    painter.setPen(QPen(colorOf(Tone::Muted), 1));
    painter.drawEllipse(QPointF(600, 50), 9, 9);
    drawCentred(painter, {600, 83}, "CNFG");
    for (const int port : {0, 1}) {
        painter.drawRoundedRect(QRectF(636 + 56 * port, 32, 44, 36), 3, 3);
        drawCentred(painter, {658.0 + 56 * port, 83}, "LNK" + QString::number(port + 1));
    }

    const QStringList power{"NC", "NC", "FE", "NC", "NC", "+24V", "0V"};
    for (int i = 0; i < power.size(); ++i) {
        drawTerminal(painter, i < 3 ? QPointF(44 + 52 * i, 184) : QPointF(18 + 52 * (i - 3), 130), i + 1, power[i]);
    }

    for (int i = 0; i < std::ssize(model.terminals); ++i) {
        const bool isSuspect = std::ranges::any_of(station.faults(), [&](const LiveFault& fault) {
            return fault.remedy.terminals.contains(model.terminals[i].name);
        });
        drawTerminal(painter, i < 9 ? QPointF(252 + 52 * i, 184) : QPointF(278 + 52 * (i - 9), 130), i + 1,
                     model.terminals[i].name, isSuspect);
    }
}

} // namespace

std::vector<Led> statusLeds(const Station& station) {
    std::vector<Led> leds{{"PWR"}, {"ERR"}, {"CON"}, {"LNK1"}, {"LNK2"}};
    const ModuleState* module = station.linked();
    // A watch link shows a controller's registers, which may hold old values of a dead module.
    if (module != nullptr && module->latest && !module->device.identity.serial.isEmpty()) {
        leds[0].lit = true;
    }
    if (module != nullptr && module->latest && module->latest->cmdStat) {
        leds[1].lit = m3::CmdStat{*module->latest->cmdStat}.commAlm() >= m3::CmdStat::firstAlarm;
        leds[2].lit = true;
    }
    return leds;
}

QWidget* makeFrontView(Session& session, const Station& station) {
    auto* view = new Drawing(Text::tr("The module's front"), {480, 230},
                             [&station](QPainter& painter, const QRectF& area) { drawFront(painter, area, station); });
    QObject::connect(&session, &Session::liveChanged, view, qOverload<>(&QWidget::update));
    return view;
}

} // namespace r7::ui
