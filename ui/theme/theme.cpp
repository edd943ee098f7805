#include "ui/theme/theme.h"

#include "printing/fonts.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

namespace r7::ui {
namespace {

double textScale = 1;

bool isDark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

/// Draws an outline icon in the palette's colours, at whatever size and scaling is asked for.
class OutlineIcon : public QIconEngine {
public:
    OutlineIcon(QString name, Tone tone) : name_(std::move(name)), tone_(tone) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        QFile file(":/icons/" + name_ + ".svg");
        if (!file.open(QIODevice::ReadOnly)) {
            return;
        }
        const QColor color = mode == QIcon::Disabled ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                                                     : colorOf(tone_);
        QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap& pixmap = cache_[{size.width(), mode}];
        if (pixmap.size() != size) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            paint(&painter, pixmap.rect(), mode, state);
        }
        return pixmap;
    }

    QIconEngine* clone() const override { return new OutlineIcon(name_, tone_); }

private:
    QString name_;
    Tone tone_;
    std::map<std::pair<int, QIcon::Mode>, QPixmap> cache_;
};

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        // Scrolling a page must never change the field that passes under the pointer.
        if (hint == SH_ComboBox_AllowWheelScrolling || hint == SH_TabBar_AllowWheelScrolling ||
            hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_ComboBox_Popup) {
            return 0;
        }
        return QProxyStyle::styleHint(hint, option, widget, data);
    }

    /// Fusion's check box has no visible edge on a dark palette.
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        if (element != PE_IndicatorCheckBox) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }

        const bool ticked = option->state.testFlag(State_On);
        const QColor base = QApplication::palette().base().color();
        const QColor edge =
            mix(base, colorOf(ticked ? Tone::Accent : Tone::Muted), option->state.testFlag(State_Enabled) ? 1 : 0.45);
        const QRectF box = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        const auto at = [&box](double x, double y) {
            return box.topLeft() + QPointF(x * box.width(), y * box.height());
        };

        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(edge);
        painter->setBrush(ticked ? edge : base);
        painter->drawRoundedRect(box, 2.5, 2.5);
        if (ticked) {
            painter->setPen(QPen(base, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter->drawPolyline(QPolygonF{at(0.22, 0.53), at(0.42, 0.73), at(0.78, 0.3)});
        }
        painter->restore();
    }
};

QPalette paletteFor(bool dark) {
    const QColor window(dark ? "#1b2027" : "#f1f3f6");
    const QColor base(dark ? "#242a33" : "#ffffff");
    const QColor text(dark ? "#e7ebf0" : "#1a2230");
    const QColor accent(dark ? "#5cb0f5" : "#0b62b0");
    QPalette palette(dark ? QColor("#323a46") : base, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mix(base, text, 0.42));
    }

    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mix(base, text, 0.03));
    palette.setColor(QPalette::PlaceholderText, mix(base, text, 0.55));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, dark ? window : base);
    palette.setColor(QPalette::Link, accent);
    return palette;
}

QString styleSheet() {
    QString sheet = R"(
QToolBar { background: palette(base); border: 0; border-bottom: 1px solid @line; padding: 3px 8px; spacing: 2px; }
QToolBar::separator { background: @line; width: 1px; margin: 6px; }
QMenuBar { background: palette(base); }
QMenuBar::item:selected { background: @wash; color: palette(text); }
QMenu { selection-background-color: @wash; selection-color: palette(text); }
        QToolButton { border: 1px solid transparent; border-radius: 5px; padding: 4px 6px; }
QToolButton:hover, QToolButton:checked { background: @wash; }
QToolButton:focus, QToolButton:checked { border-color: palette(highlight); }
QToolButton::menu-indicator { image: none; }
QPushButton { background: palette(button); border: 1px solid @edge; border-radius: 5px; padding: 5px 14px; }
QPushButton:hover { background: @wash; }
QPushButton:focus { border: 2px solid palette(highlight); padding: 4px 13px; }
QPushButton:disabled { border-color: @line; background: transparent; }
QPushButton[primary="true"]:enabled { background: palette(highlight); color: palette(highlighted-text); border-color: palette(highlight); font-weight: bold; }
QPushButton[primary="true"]:focus { border-color: palette(text); }
QPushButton[tile="true"] { background: palette(base); border-color: @line; border-radius: 8px; }
QPushButton[tile="true"]:hover, QPushButton[tile="true"]:focus { border-color: palette(highlight); background: @wash; }
QPushButton#showOverview { background: transparent; border-color: transparent; font-weight: bold; text-align: left; padding: 8px 12px; margin: 8px 6px 0 6px; }
QPushButton#showOverview:hover, QPushButton#showOverview:checked { background: @wash; }
QPushButton#showOverview:focus { border: 1px solid palette(highlight); }
QLineEdit { background: palette(base); border: 1px solid @edge; border-radius: 4px; padding: 3px 5px; }
QLineEdit:focus { border-color: palette(highlight); }
QLineEdit[invalid="true"] { border-color: @bad; background: @rose; }
QFrame[card="true"] { background: palette(base); border: 1px solid @line; border-radius: 8px; }
QFrame#sidebar { background: palette(base); border: 0; border-right: 1px solid @line; }
QTabWidget::pane { border: 0; border-top: 1px solid @line; top: -1px; }
QTabWidget::tab-bar { left: 12px; }
QTabBar::tab { background: transparent; color: @muted; padding: 7px 14px; border-bottom: 3px solid transparent; }
QTabBar::tab:selected { color: palette(text); border-bottom-color: palette(highlight); }
QTabBar::tab:hover, QTabBar::tab:focus { background: @wash; }
QHeaderView::section { background: palette(base); color: @muted; border: 0; border-bottom: 1px solid @line; padding: 4px 6px; }
QTreeView, QTableView, QListView[steps="true"], QPlainTextEdit { border: 1px solid @line; border-radius: 6px; background: palette(base); }
QTreeView::item { padding: 3px 2px; border: 0; }
QListView[steps="true"]::item { padding: 8px 6px; border: 0; }
QTreeView::item:selected, QListView[steps="true"]::item:selected { background: @wash; color: palette(text); }
QTableCornerButton::section { background: palette(base); border: 0; }
QScrollBar { background: transparent; border: 0; }
QScrollBar:vertical { width: 13px; }
QScrollBar:horizontal { height: 13px; }
QScrollBar::handle { background: @edge; border-radius: 3px; margin: 3px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover, QScrollBar::handle:pressed { background: @muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QSplitter::handle { background: transparent; }
QStatusBar { background: palette(base); border-top: 1px solid @line; }
QStatusBar::item { border: 0; }
)";
    const QPalette palette = QApplication::palette();
    const std::map<QString, QColor> colors{
        {"@line", lineColor()},          {"@edge", mix(palette.base().color(), palette.text().color(), 0.3)},
        {"@wash", washOf(Tone::Accent)}, {"@muted", colorOf(Tone::Muted)},
        {"@bad", colorOf(Tone::Bad)},    {"@rose", washOf(Tone::Bad)}};
    for (const auto& [name, color] : colors) {
        sheet.replace(name, color.name());
    }
    return sheet;
}

} // namespace

QColor mix(const QColor& base, const QColor& with, double share) {
    const auto blend = [share](int from, int to) { return qRound(from + (to - from) * share); };
    return {blend(base.red(), with.red()), blend(base.green(), with.green()), blend(base.blue(), with.blue())};
}

void applyTheme(const QString& theme) {
    static const bool systemIsDark = isDark();
    static const QFont systemFont = (QApplication::setStyle(new Style), QApplication::font());
    qApp->setStyleSheet({});
    QApplication::setPalette(paletteFor(theme == "dark" || (theme != "light" && systemIsDark)));
    QToolTip::setPalette(QApplication::palette());
    qApp->setStyleSheet(styleSheet());

    // Last, since a change of style brings back the system's own fonts for menus and lists, as Windows has them.
    QFont font = withJapanese(systemFont);
    font.setPointSizeF(std::max(font.pointSizeF(), 10.0) * textScale);
    QApplication::setFont(font);
}

void setTextSize(int percent) {
    textScale = std::clamp(percent, 100, 150) / 100.0;
}

int px(int length) {
    return qRound(length * textScale);
}

QColor colorOf(Tone tone) {
    const QPalette palette = QApplication::palette();
    switch (tone) {
    case Tone::Muted:
        return mix(palette.base().color(), palette.text().color(), 0.66);
    case Tone::Accent:
        return palette.color(QPalette::Active, QPalette::Highlight);
    case Tone::Good:
        return {isDark() ? "#5fd08e" : "#15753f"};
    case Tone::Warning:
        return {isDark() ? "#f2b84b" : "#9a5b00"};
    case Tone::Bad:
        return {isDark() ? "#ff8a80" : "#bd2323"};
    case Tone::Plain:
        break;
    }
    return palette.color(QPalette::Active, QPalette::Text);
}

QColor washOf(Tone tone) {
    return mix(QApplication::palette().base().color(), tone == Tone::Warning ? QColor("#f5a800") : colorOf(tone), 0.14);
}

QColor lineColor() {
    return mix(QApplication::palette().base().color(), colorOf(Tone::Plain), 0.14);
}

QColor seriesColor(int index) {
    static const std::array hues{"#1673c7", "#d9680f", "#128a68", "#b5499a",
                                 "#7a62d3", "#8f7a00", "#0e93a8", "#c94444"};
    const QColor color(hues.at(index % hues.size()));
    return isDark() ? mix(color, Qt::white, 0.3) : color;
}

QIcon icon(const QString& name, Tone tone) {
    return QIcon(new OutlineIcon(name, tone));
}

QIcon iconOf(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return icon("check", tone);
    case Tone::Warning:
        return icon("warning", tone);
    case Tone::Bad:
        return icon("error", tone);
    default:
        return icon("info", tone);
    }
}

QFont scaledFont(double factor, bool bold) {
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

QFont boldFont(double factor) {
    return scaledFont(factor, /*bold=*/true);
}

} // namespace r7::ui
