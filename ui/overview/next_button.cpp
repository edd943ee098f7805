#include "ui/overview/next_button.h"

#include "core/diagnostics/text.h"

#include <QAction>
#include <QStyle>

namespace r7::ui {

NextButton::NextButton(Session& session, Station& station, bool leads)
    : session_(session), station_(&station), leads_(leads) {
    setAutoDefault(false);
    connect(this, &QPushButton::clicked, this, [this] {
        if (const std::function<void()> take = offer().take) {
            session_.workspace.select(station_->address());
            take();
        }
    });
}

void NextButton::refresh() {
    const Offer now = offer();
    setText(now.label.str().replace('&', "&&"));
    setEnabled(now.take != nullptr);
    if (const bool standsOut = leads_ && now.isNeeded; property("primary").toBool() != standsOut) {
        setProperty("primary", standsOut);
        style()->unpolish(this);
        style()->polish(this);
    }
}

std::function<void()> NextButton::command(const QString& name) {
    return [this, name] { window()->findChild<QAction*>(name)->trigger(); };
}

NextButton::Offer NextButton::offerWithoutModule() {
    if (!session_.isConnected() && session_.connection.isOpen()) {
        return {Text::tr("Connecting…")};
    }
    if (station_->module || (session_.isConnected() && !session_.mayLackStations())) {
        return {Text::tr("Look for the module again"), command("readAll")};
    }
    if (station_->history && (station_->history->question || !station_->status().gaps.empty())) {
        const NextStep next = logbookStepOf(station_->status(), *station_->history).value_or(NextStep());
        return {next.label, taking(next)};
    }
    if (station_->history && station_->status().isFinished) {
        return {Text::tr("Report…"), command("report"), false};
    }
    return {Text::tr("Next: %1").arg(Text::tr("Connect…")), command("connect")};
}

NextButton::Offer NextButton::offer() {
    using Kind = NextStep::Kind;
    if (!station_ || station_->model() == nullptr) {
        return {Text::tr("Nothing to do")};
    }
    const Station& station = *station_;
    if (station.linked() == nullptr || (station.module->failure && !station.module->interrupted)) {
        return offerWithoutModule();
    }
    if (!station.history) {
        return {Text::tr("Working…")};
    }

    const Text lead = Text::tr("Next: %1");
    const NextStep next =
        nextStepOf(station.draft(), station.known(), station.status(), station.reach(), *station.history);
    if (next.kind == Kind::CancelOutput || next.kind == Kind::Recover || next.kind == Kind::Answer ||
        next.kind == Kind::AcceptGaps) {
        return {next.label, taking(next)};
    }
    if (hasErrors(station.problems())) {
        return {lead.arg(Text::tr("Correct the parameters")), taking({Kind::SetParameters})};
    }

    // A calibration may change the file again, so saving waits for the last one. Without a file, nothing is kept.
    const bool isAdjusted = next.kind == Kind::Check || next.kind == Kind::None;
    if ((isAdjusted && station.isUnsaved()) ||
        (station.path().isEmpty() && (isAdjusted || next.kind == Kind::Calibrate))) {
        return {lead.arg(Text::tr("Save the file")), command("save")};
    }
    if (next.kind == Kind::None) {
        return next.label.isEmpty() ? Offer{Text::tr("Report…"), taking(next), false}
                                    : Offer{lead.arg(next.label), nullptr, false};
    }
    return {(next.isOptional ? Text::tr("Optional: %1") : lead).arg(next.label), taking(next), !next.isOptional};
}

std::function<void()> NextButton::taking(const NextStep& next) {
    using Kind = NextStep::Kind;
    switch (next.kind) {
    case Kind::CancelOutput:
        return [this] {
            if (session_.isHolding()) {
                session_.release();
            } else {
                session_.cancelForced(station_->history->unit, station_->history->forced.front());
            }
        };
    case Kind::Recover:
        return [this] { session_.recover(station_->address(), true); };
    case Kind::Answer:
        return [this] { session_.askWhichMachine(OpenQuestion(*station_->history->question)); };
    case Kind::AcceptGaps:
        return [this] { session_.askAboutGaps(*station_); };
    case Kind::Replace:
        return [this] { emit session_.replacementRequested(station_->address()); };
    case Kind::SetParameters:
        return [this] { emit parametersRequested(); };
    case Kind::Write:
        return command("write");
    case Kind::Enter:
        return command("checklist");
    case Kind::SetUnit:
        return command("calculators");
    case Kind::Calibrate:
    case Kind::Check:
        return [this, next] {
            if (next.kind == Kind::Check) {
                // It comes after the adjustments, unless it is only due again.
                const int live = checkedChannel(*station_->model(), next.channel);
                const StationStatus status = station_->status();
                const CheckStatus* last = lastCheckOf(status, measuredAt(station_->channels(), live).id);
                if (AccuracyCheck& check = station_->checks[live]; check.points.empty()) {
                    check.asLeft = last == nullptr || !last->isOverdue;
                }
            }
            station_->place.channel = next.channel;
            station_->place.step = next.step;
            emit station_->placeChanged();
            emit calibrationRequested();
        };
    case Kind::None:
        break;
    }
    return command("report");
}

} // namespace r7::ui
