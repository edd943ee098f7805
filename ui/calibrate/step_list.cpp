#include "ui/calibrate/step_list.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace r7::ui {
namespace {

constexpr int stepToneRole = Qt::UserRole;

/// The first line of the text is the step, and the second where it stands.
class StepDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, 2 * option.fontMetrics.height() + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, washOf(Tone::Accent));
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), colorOf(Tone::Accent));
        }
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, QRect(option.rect.left() + 9, option.rect.center().y() - 8, 18, 18));

        const QStringList lines = index.data().toString().split('\n');
        QRect line(option.rect.left() + 36, option.rect.top() + 6, option.rect.width() - 40,
                   option.fontMetrics.height());
        for (qsizetype i = 0; i < lines.size(); ++i) {
            painter->setFont(scaledFont(i == 0 ? 1 : 0.88));
            painter->setPen(colorOf(i == 0 ? Tone::Plain : static_cast<Tone>(index.data(stepToneRole).toInt())));
            painter->drawText(line, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(lines[i], Qt::ElideRight, line.width()));
            line.translate(0, line.height());
        }
        painter->restore();
    }
};

Station::State dated(Station::State state, const QDateTime& time) {
    if (time.isValid()) {
        state.label = Text("%1 · %2").arg(state.label, time.toLocalTime().date().toString(Qt::ISODate));
    }
    return state;
}

Station::State stateOfStep(const Station& station, const StationStatus& status, const GuidedStep& step, int channel) {
    if (const QStringList made = calibrationsOf(*station.model(), step, channel); !made.isEmpty()) {
        const CalibrationStatus& shown = leastDoneOf(status, made);
        return dated(stateOf(shown), shown.entry.doneOn.isValid() ? shown.entry.doneOn.startOfDay() : shown.time);
    }
    if (const JournalEntry* last = lastRunOf(station, step, channel)) {
        return dated({Tone::Muted, "history", Text::tr("Last used")}, last->time);
    }
    return {Tone::Muted, "minus", Text::tr("Optional")};
}

Station::State stateOfCheck(const Station& station, const StationStatus& status, int channel) {
    const int live = checkedChannel(*station.model(), channel);
    if (const auto running = station.checks.find(live);
        running != station.checks.end() && !running->second.points.empty()) {
        return {Tone::Warning, "todo", Text::tr("Not saved yet")};
    }
    const CheckStatus* last = lastCheckOf(status, measuredAt(channelsOf(*station.model(), station.known()), live).id);
    return last != nullptr ? dated(stateOf(last->verdict()), last->entry.time) : stateOf(CheckVerdict::None);
}

} // namespace

Station::State stateOf(const CalibrationStatus& status) {
    using enum CalibrationStatus::State;
    switch (status.state) {
    case ToDo:
        return {Tone::Warning, "todo", Text::tr("To do")};
    case Unused:
        return {Tone::Muted, "minus", Text::tr("Optional")};
    case Done:
        return {Tone::Good, "check", Text::tr("Done")};
    case DoneElsewhere:
        return {Tone::Accent, "check", Text::tr("Done elsewhere")};
    case NotNeeded:
        return {Tone::Muted, "minus", Text::tr("Not needed")};
    case Outdated:
        return {Tone::Warning, "warning", Text::tr("Outdated")};
    case ToEnter:
        return {Tone::Warning, "todo", Text::tr("To enter by hand")};
    case Off:
    case Unknown:
        break;
    }
    return {Tone::Bad, "error", Text::tr("To repeat")};
}

Station::State stateOf(CheckVerdict verdict) {
    switch (verdict) {
    case CheckVerdict::Passed:
        return {Tone::Good, "check", Text::tr("Passed")};
    case CheckVerdict::Outdated:
        return {Tone::Warning, "warning", Text::tr("Outdated")};
    case CheckVerdict::Failed:
        return {Tone::Bad, "error", Text::tr("Not passed")};
    case CheckVerdict::None:
        break;
    }
    return {Tone::Muted, "todo", Text::tr("Not checked")};
}

const CalibrationStatus& leastDoneOf(const StationStatus& status, const QStringList& steps) {
    const auto isAmong = [&steps](const CalibrationStatus& each) { return steps.contains(each.step); };
    const auto open = std::ranges::find_if(
        status.calibrations, [&](const CalibrationStatus& each) { return isAmong(each) && each.isOpen(); });
    return open != status.calibrations.end() ? *open : *std::ranges::find_if(status.calibrations, isAmong);
}

const JournalEntry* lastRunOf(const Station& station, const GuidedStep& step, int channel) {
    if (!station.history) {
        return nullptr;
    }

    QStringList events;
    for (const std::vector<Control>& row : step.rows) {
        for (const Control& control : row) {
            const int first = std::max(0, step.channel.value_or(channel));
            events << (control.kind == Control::Kind::Run ? actionKey(station.model()->action(control.id), first)
                                                          : control.id);
        }
    }
    const std::vector<JournalEntry>& journal = station.history->journal;
    const auto last = std::find_if(journal.rbegin(), journal.rend(),
                                   [&events](const JournalEntry& entry) { return events.contains(entry.event); });
    return last == journal.rend() ? nullptr : &*last;
}

StepList::StepList(const Station& station, QStringList titles) : station_(station), titles_(std::move(titles)) {
    setObjectName("steps");
    setAccessibleName(Text::tr("Calibrate"));
    setProperty("steps", true);
    setItemDelegate(new StepDelegate(this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addItems(titles_);
    connect(&station, &Station::changed, this, &StepList::refresh);
}

void StepList::showChannel(int channel) {
    channel_ = channel;
    refresh();
}

void StepList::refresh() {
    const StationStatus status = station_.status();
    const std::vector<GuidedStep> guide = guideOf(*station_.model(), station_.draft().use);
    for (int row = 0; row < count(); ++row) {
        Station::State state{Tone::Muted, "todo", "–"};
        if (station_.history) {
            state = row < std::ssize(guide) ? stateOfStep(station_, status, guide[row], channel_)
                                            : stateOfCheck(station_, status, channel_);
        }
        item(row)->setText(QString::number(row + 1) + "  " + titles_[row] + '\n' + state.label.str());
        item(row)->setIcon(icon(state.icon, state.tone));
        item(row)->setData(stepToneRole, static_cast<int>(state.tone));
    }
}

} // namespace r7::ui
