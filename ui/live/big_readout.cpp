#include "ui/live/big_readout.h"

#include "ui/live/recent_strip.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QScreen>

namespace r7::ui {
namespace {

class BigReadout : public QDialog {
public:
    BigReadout(Session& session, const Station& station, int channel, QWidget* parent)
        : QDialog(parent), session_(session), station_(station), channel_(channel) {
        setObjectName("readout");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Large readout"));
        setProperty("manual", "window#calibrate");
        value_->setObjectName("readout.value");
        verdict_->setObjectName("readout.verdict");
        verdict_->setAutoFillBackground(true);
        for (QLabel* text : {title_, value_, verdict_}) {
            text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        }
        value_->setAlignment(Qt::AlignCenter);
        verdict_->setAlignment(Qt::AlignCenter);

        QPushButton* close = button(Text::tr("Close"), "readout.close", this, [this] { accept(); });
        QHBoxLayout* top = row({title_, close});
        top->setStretch(0, 1);
        QVBoxLayout* content = column({top});
        content->addWidget(value_, 5);
        content->addWidget(verdict_, 2);
        content->addWidget(makeRecentStrip(session, station, channel, Strip::Settling), 2);
        content->setContentsMargins(20, 14, 20, 16);
        close->setMinimumHeight(title_->fontMetrics().height());
        setLayout(content);

        connect(&session, &Session::liveChanged, this, &BigReadout::refresh);
        connect(&station, &QObject::destroyed, this, [this] {
            session_.disconnect(this);
            reject();
        });
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    /// As large as fits. The size is for `letters` digits, so that it does not jump with the value.
    static void fill(QLabel& text, qsizetype letters) {
        QFont font = boldFont(1);
        font.setPixelSize(100);
        const QFontMetricsF metrics(font);
        const double needed =
            std::max(metrics.horizontalAdvance(QString(letters, '0')), metrics.horizontalAdvance(text.text()));
        font.setPixelSize(std::max(12, static_cast<int>(std::min(96 * text.width() / needed, text.height() * 0.68))));
        text.setFont(font);
    }

    void refresh() {
        const Channel channel = measuredAt(station_.shownChannels(), channel_);
        const Text title = Text::join({station_.title(), channel.label}, " · ");
        title_->setText(session_.isSimulated() ? Text::join({Text::tr("SIMULATED"), title}, " · ") : title);

        value_->setText(station_.valueText(channel));
        longest_ = std::max(longest_, value_->text().size());
        fill(*value_, longest_);

        const Station::State state = steadinessOf(station_, channel);
        QPalette colors = palette();
        colors.setColor(QPalette::WindowText, colors.base().color());
        colors.setColor(QPalette::Window, colorOf(state.tone));
        verdict_->setPalette(colors);
        verdict_->setText(state.label);
        fill(*verdict_, 1);
    }

    Session& session_;
    const Station& station_;
    int channel_;
    qsizetype longest_ = 7;
    QLabel* title_ = heading({}, 2);
    QLabel* value_ = label();
    QLabel* verdict_ = label();
};

bool isClamped(const Station& station, const Channel& channel, double counts) {
    const Model& model = *station.model();
    return model.shaft != nullptr && channel.id == station.channels().front().id &&
           model.shaft(merged(model.defaults(), station.known()), counts).mayBeBeyond;
}

} // namespace

Station::State steadinessOf(const Station& station, const Channel& channel) {
    const std::optional<Payload> response = station.latest();
    if (!response) {
        return {Tone::Bad, "error", Text::tr("No live data"), Text::tr("No live data")};
    }
    const std::vector<Text> faults =
        readingFaults(station.channels(), channel, station.module->device.profile.statusBits, *response);
    if (!faults.empty()) {
        return {Tone::Bad, "error", Text::tr("Fault"), faults.front()};
    }
    if (station.history && !station.history->forced.empty()) {
        return {Tone::Bad, "warning", Text::tr("Output forced"), Text::tr("Output forced")};
    }

    const Steadiness now = station.steadiness(channel);
    const QString spread = channel.bestScale().formatSpan(now.spread);
    if (now.steady && isClamped(station, channel, now.mean)) {
        return {Tone::Muted, "warning", Text::tr("At the limit"),
                Text::tr("%1 is steady, but at a limit, where it may not show the shaft moving.").arg(channel.label)};
    }
    if (now.steady) {
        return {Tone::Good, "check", Text::tr("Steady"),
                Text::tr("%1 is steady, within %2").arg(channel.label, spread)};
    }
    return {Tone::Warning, "warning", Text::tr("Moving"), Text::tr("%1 is moving, by %2").arg(channel.label, spread)};
}

void showBigReadout(Session& session, const Station& station, int channel, QWidget* parent) {
    auto* readout = new BigReadout(session, station, channel, parent);
    readout->setWindowModality(Qt::WindowModal);
    readout->setWindowFlags(Qt::Window);
    readout->setGeometry(parent->screen()->geometry()); // where nothing makes it full screen
    readout->showFullScreen();
}

} // namespace r7::ui
