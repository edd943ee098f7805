#include "ui/overview/station_card.h"

#include "core/diagnostics/flags.h"
#include "ui/calibrate/step_list.h"
#include "ui/live/recent_strip.h"

#include <QMouseEvent>
#include <QPainter>
#include <QTimer>

namespace r7::ui {
namespace {

Station::State parameterProgress(const Station& station, const Standings& values) {
    using Is = Standing::State;
    if (!station.hasFile() || values.empty()) {
        return {Tone::Muted, "file", station.hasFile() ? Text::tr("No values") : Text::tr("No file")};
    }
    if (const int different = countOf(values, Is::Differs)) {
        return {Tone::Warning, "differs", Text::tr("Different: %1").arg(different)};
    }

    if (const int open = countOf(values, Is::Open)) {
        return {Tone::Warning, "todo", Text::tr("Not confirmed: %1 of %2").arg(open, values.size())};
    }
    if (const int byHand = countOf(values, Is::ByHand)) {
        return {Tone::Accent, "check", Text::tr("Entered by hand: %1 of %2").arg(byHand, values.size())};
    }
    if (countOf(values, Is::Earlier) > 0) {
        return {Tone::Accent, "history", Text::tr("Verified earlier")};
    }
    return {Tone::Good, "check", Text::tr("Matches")};
}

Station::State calibrationProgress(std::vector<CalibrationStatus> calibrations) {
    using Is = CalibrationStatus::State;
    std::erase_if(calibrations, [](const CalibrationStatus& each) {
        return each.state == Is::Unused || each.state == Is::NotNeeded;
    });
    if (calibrations.empty()) {
        return {Tone::Muted, "minus", Text::tr("Not needed")};
    }

    for (const CalibrationStatus& each : calibrations) {
        if (each.isOpen() && each.state != Is::ToDo) {
            return stateOf(each);
        }
    }
    if (const auto open = std::ranges::count_if(calibrations, &CalibrationStatus::isOpen)) {
        return {Tone::Warning, "todo",
                Text::tr("%1 of %2 done").arg(std::ssize(calibrations) - open, calibrations.size())};
    }
    const auto marked = std::ranges::find_if(calibrations, &CalibrationStatus::isMarked);
    return stateOf(marked != calibrations.end() ? *marked : calibrations.front());
}

/// One channel's pass does not speak for the other.
Station::State checkProgress(const Station& station, const StationStatus& status) {
    Station::State state = stateOf(status.check);
    const Model& model = *station.model();
    const std::vector<Channel> channels = channelsOf(model, station.known());
    int checked = 0;
    const std::vector<int> guided = guidedChannels(model, station.draft().use);
    for (const int channel : guided) {
        checked += lastCheckOf(status, measuredAt(channels, checkedChannel(model, channel)).id) != nullptr ? 1 : 0;
    }

    if (status.check == CheckVerdict::Passed && checked < std::ssize(guided)) {
        state.label = Text::tr("%1 of %2 channels passed").arg(checked, guided.size());
    }

    QDate due;
    for (const CheckStatus& each : status.checks) {
        if (each.due.isValid() && (!due.isValid() || each.due < due)) {
            due = each.due;
        }
    }
    const auto isOnlyOverdue = [](const CheckStatus& each) {
        return !each.counts || each.lapse.isEmpty() || each.isOverdue;
    };
    if (!status.unchecked.isEmpty() && status.check <= CheckVerdict::Passed) {
        state = {Tone::Warning, "todo", Text::tr("To do")};
    } else if (due.isValid() && status.check == CheckVerdict::Passed && checked == std::ssize(guided)) {
        state.label = Text::tr("Next due %1").arg(due.toString(Qt::ISODate));
    } else if (status.check == CheckVerdict::Outdated && std::ranges::all_of(status.checks, isOnlyOverdue)) {
        state.label = Text::tr("Was due %1").arg(due.toString(Qt::ISODate));
    }
    return state;
}

QLabel* yielding(QLabel* text) {
    text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return text;
}

} // namespace

StationCard::StationCard(Session& session, Station& station)
    : session_(session), station_(&station), next_(new NextButton(session, station, /*leads=*/false)) {
    setObjectName("card." + hex(station.address()));
    setProperty("card", true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(px(404)); // a fault takes its room from the charts, so that no button moves
    next_->setObjectName("next." + hex(station.address()));
    next_->setStyleSheet("padding-left: 2px; padding-right: 2px"); // the longest label needs the card's width

    QVBoxLayout* whole = column({content_, next_});
    whole->setStretch(0, 1);
    whole->setContentsMargins(14, 10, 14, 12);
    setLayout(whole);

    connect(&station, &Station::changed, this, &StationCard::noteChange);
    connect(&session, &Session::linkChanged, this, &StationCard::noteChange);
    connect(&session, &Session::faultsChanged, this,
            [this](const Station* changed) { isDescribed_ = isDescribed_ && changed != station_; });
    connect(&session, &Session::liveChanged, this, [this] {
        hasValues_ = false;
        refresh();
    });
    connect(&session.workspace, &Workspace::currentChanged, this, qOverload<>(&QWidget::update));
}

void StationCard::fill() {
    title_ = yielding(heading({}, 1.2));
    model_ = label({}, Tone::Muted);
    condition_ = new Message("card.condition");
    advice_ = paragraph({}, Tone::Plain);
    advice_->setFont(scaledFont(0.9));
    advice_->setAlignment(Qt::AlignTop);
    advice_->setMaximumHeight(5 * advice_->fontMetrics().height());

    QHBoxLayout* head = row({title_, model_});
    head->setStretch(0, 1);
    content_->setSpacing(4);
    content_->addLayout(head);
    content_->addWidget(condition_);
    content_->addWidget(advice_);
    for (int channel = 0; channel < static_cast<int>(maxChannels); ++channel) {
        content_->addWidget(makeValueRow(channel), 1);
    }
    content_->addStretch();
    content_->addSpacing(4);
    content_->addLayout(makeProgressRow(Text::tr("Parameters"), "card.parameters"));
    content_->addLayout(makeProgressRow(Text::tr("Calibration"), "card.calibration"));
    content_->addLayout(makeProgressRow(Text::tr("Accuracy check"), "card.check"));
}

QWidget* StationCard::makeValueRow(int channel) {
    QLabel* name = yielding(label({}, Tone::Muted));
    name->setFont(scaledFont(0.85));
    QLabel* value = yielding(heading({}, 1.3));

    QVBoxLayout* words = column({stretch(), name, value, stretch()});
    words->setSpacing(0);
    QHBoxLayout* line = row({words, makeRecentStrip(session_, *station_, channel, Strip::Glance)});
    line->setStretch(0, 1);
    line->setStretch(1, 1);
    QWidget* made = values_.emplace_back(ValueRow{holding(line), name, value}).row;
    made->setMaximumHeight(px(72));
    return made;
}

QLayout* StationCard::makeProgressRow(const Text& title, const QString& name) {
    QLabel* caption = label(title, Tone::Muted);
    caption->setFixedWidth(px(106));
    const ProgressRow& made = progress_.emplace_back(ProgressRow{new QLabel, yielding(label())});
    made.text->setObjectName(name);

    QHBoxLayout* line = row({caption, made.sign, made.text});
    line->setSpacing(6);
    line->setStretch(2, 1);
    return line;
}

void StationCard::noteChange() {
    isDescribed_ = hasValues_ = false;
    update(); // which, if it is in sight, leads to one refresh for any number of changes
}

void StationCard::refresh() {
    if (!station_ || visibleRegion().isEmpty()) {
        return;
    }
    if (title_ == nullptr) {
        fill();
    }
    if (!std::exchange(isDescribed_, true)) {
        describeStation();
    }
    if (!std::exchange(hasValues_, true)) {
        showValues();
    }
}

void StationCard::describeStation() {
    const Station& station = *station_;
    const Model* model = station.model();
    title_->setText(station.title());
    model_->setText(model != nullptr && !station.draft().name.isEmpty() ? model->shortName : QString());
    setAccessibleName(station.title());

    const Station::State condition = session_.conditionOf(station);
    const QString advice = withoutFlags(condition.detail);
    condition_->say(condition.tone, condition.label);
    advice_->setText(advice);
    advice_->setToolTip(plainTip(advice));
    advice_->setVisible(!advice.isEmpty());
    setTone(advice_, condition.tone == Tone::Muted ? Tone::Muted : Tone::Plain);
    if (std::exchange(hasFault_, condition.tone == Tone::Bad) != hasFault_) {
        update();
    }

    std::vector<Station::State> states(progress_.size(), {Tone::Muted, "minus", Text()});
    if (model != nullptr && station.history) {
        const StationStatus status = station.status();
        states = {parameterProgress(station, status.values), calibrationProgress(status.calibrations),
                  checkProgress(station, status)};
    }
    for (std::size_t i = 0; i < progress_.size(); ++i) {
        progress_[i].sign->setPixmap(icon(states[i].icon, states[i].tone).pixmap(16, 16));
        progress_[i].text->setText(states[i].label);
        setTone(progress_[i].text, states[i].tone);
    }
    next_->refresh();
}

void StationCard::showValues() {
    ++refreshes_;
    const std::vector<Channel> channels = station_->shownChannels();
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const bool isShown = i < channels.size() && !channels[i].isStatus();
        values_[i].row->setVisible(isShown);
        if (isShown) {
            values_[i].name->setText(liveLabel(channels[i]));
            values_[i].value->setText(station_->valueText(channels[i]));
        }
    }
}

void StationCard::paintEvent(QPaintEvent* event) {
    if (!isDescribed_ || !hasValues_) {
        QTimer::singleShot(0, this, &StationCard::refresh);
    }
    QFrame::paintEvent(event);

    // The toolbar acts on the current station, here too.
    const bool isCurrent = station_ == session_.workspace.current();
    if (hasFault_ || isCurrent) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colorOf(hasFault_ ? Tone::Bad : Tone::Accent), hasFault_ ? 2 : 1));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 8, 8);
    }
}

void StationCard::mouseReleaseEvent(QMouseEvent* event) {
    if (station_ && event->button() == Qt::LeftButton && rect().contains(event->position().toPoint())) {
        session_.workspace.select(station_->address());
        emit opened();
    }
}

} // namespace r7::ui
