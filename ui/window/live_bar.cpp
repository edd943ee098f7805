#include "ui/window/live_bar.h"

#include "core/device/access.h"
#include "ui/live/recent_strip.h"

namespace r7::ui {

LiveBar::LiveBar(Session& session, const Station& station) : session_(session), station_(station) {
    title_->setObjectName("live.title");
    QVBoxLayout* names = column({title_, subtitle_});
    names->setSpacing(0);
    QHBoxLayout* layout = row({});
    layout->addLayout(names, 1);
    for (QLabel* text : {title_, subtitle_}) {
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    for (std::size_t i = 0; i < maxChannels && station.model() != nullptr; ++i) {
        const Readout readout{label({}, Tone::Muted), heading({}, 1.45)};
        readout.name->setFont(scaledFont(0.88));
        readout.value->setObjectName("live." + QString::number(i));
        QVBoxLayout* lines = column({readout.name, readout.value});
        lines->setSpacing(0);
        QFrame* box = card(lines);
        lines->setContentsMargins(12, 3, 10, 3);
        box->setFixedWidth(px(178)); // changing digits must not move anything
        readout.value->setFixedHeight(readout.value->fontMetrics().height());
        layout->addWidget(box);
        readouts_.push_back(readout);
    }

    condition_->keepToOneLine();
    values_ = holding(layout);
    QVBoxLayout* whole = column({values_, condition_});
    whole->setSpacing(2);
    whole->setContentsMargins(18, 8, 14, 0);
    setLayout(whole);

    connect(&station, &Station::changed, this, &LiveBar::describeStation);
    connect(&session, &Session::linkChanged, this, &LiveBar::describeStation);
    connect(&session, &Session::faultsChanged, this, &LiveBar::describeStation);
    connect(&session, &Session::liveChanged, this, &LiveBar::refresh);
    describeStation();
}

void LiveBar::describeStation() {
    title_->setText(station_.title());
    const Station::State condition = session_.conditionOf(station_);
    condition_->say(condition.tone,
                    sentences({Text::tr("%1.").arg(condition.label), condition.detail}).str().simplified());

    const Model* model = station_.model();
    if (model == nullptr) {
        return;
    }
    const ParameterSet known = station_.known();
    const Text assumed = station_.linked() != nullptr ? layoutAssumption(*model, known) : Text();
    subtitle_->setText(assumed.isEmpty() ? Text("%1 · %2").arg(model->name, model->summary)
                                         : Text::tr("Data type and counter are assumed. Set them under Parameters."));
    subtitle_->setToolTip(plainTip(assumed));
    setTone(subtitle_, assumed.isEmpty() ? Tone::Muted : Tone::Warning);
    const std::size_t count = station_.shownChannels().size();
    for (std::size_t i = 0; i < readouts_.size(); ++i) {
        readouts_[i].name->parentWidget()->setVisible(i < count);
    }
    refresh();
}

void LiveBar::showStatus(const Channel& channel, std::int64_t word, const Readout& readout) {
    const Profile& profile = station_.module->device.profile;
    QStringList set;
    bool fault = false;
    for (const StatusBit& bit : channel.bits) {
        if (const auto at = profile.statusBits.find(bit.name);
            at != profile.statusBits.end() && (word >> at->second & 1) != 0) {
            set << bit.label;
            fault = fault || bit.fault;
        }
    }
    // The word itself is certain. Which bit means what rests on the profile.
    const bool assumed = word != 0 && !profile.confirmed;
    readout.name->setText(
        (assumed ? Text::tr("%1 (assumed)") : Text("%1")).arg(Text("%1 %2H").arg(channel.label, hex(word, 4))));

    // Not every fault has a bit, and "Normal" must not stand beside one.
    Text text = word == 0 ? Text::tr("Normal") : Text("?");
    if (!set.isEmpty()) {
        text = set.join(", ");
    }
    const bool hasFault = !station_.faults().empty();
    if (hasFault && !fault) {
        text = Text::tr("Fault");
    }
    const bool isList = !set.isEmpty() && hasFault == fault;
    readout.value->setFont(boldFont(isList ? 0.95 : 1.45));
    readout.value->setText(text);
    readout.value->setToolTip(plainTip(set.join('\n')));
    setTone(readout.value, hasFault || fault ? Tone::Bad : Tone::Plain);
}

void LiveBar::refresh() {
    const ModuleState* module = station_.linked();
    const std::vector<Channel> channels = station_.shownChannels();
    for (std::size_t i = 0; i < std::min(channels.size(), readouts_.size()); ++i) {
        const Channel& channel = channels[i];
        const Readout& readout = readouts_[i];
        if (module == nullptr || !module->latest) {
            readout.name->setText(channel.label);
            const bool refuses = module != nullptr && m3::CmdStat{module->cmdStat.value_or(0)}.cmdAlm() != 0;
            readout.value->setText(refuses ? "CMD_ALM" : "–");
            readout.value->setToolTip(refuses ? plainTip(noLiveData(station_.address(), module->cmdStat).text())
                                              : QString());
            setTone(readout.value, Tone::Muted);
        } else if (const std::int64_t counts = channel.read(module->latest->sample.payload); channel.isStatus()) {
            showStatus(channel, counts, readout);
        } else {
            const bool isScaled = !channel.bestScale().unit.isEmpty();
            const QString text = station_.valueText(channel);
            const Text assumed = Text::tr(
                "This connection cannot read the scaling, so it is taken from the file or the factory defaults.");
            readout.name->setText(isScaled ? Text("%1 · %2").arg(liveLabel(channel), counts) : liveLabel(channel));
            readout.value->setFont(boldFont(1.45));
            readout.value->setText(text);
            readout.value->setToolTip(text.startsWith("≈") ? plainTip(assumed) : QString());
            setTone(readout.value, Tone::Plain);
        }
    }
}

} // namespace r7::ui
