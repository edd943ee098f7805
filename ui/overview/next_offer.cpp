#include "ui/overview/next_offer.h"

#include "core/status/next_step.h"

#include <QAction>
#include <QWidget>

namespace r7::ui {
namespace {

class Offering {
public:
    Offering(Session& session, Station& station, QWidget& window)
        : session_(session), station_(station), window_(window) {}

    NextOffer offer() const {
        if (station_.model() == nullptr) {
            return {Kind::Done, Text::tr("Nothing to do")};
        }
        if (station_.linked() == nullptr || (station_.module->failure && !station_.module->interrupted)) {
            return withoutModule();
        }
        if (!station_.history) {
            return {Kind::Wait, Text::tr("Working…")};
        }

        const NextStep next =
            nextStepOf(station_.draft(), station_.known(), station_.status(), station_.reach(), *station_.history);
        if (const std::optional<NextOffer> urgent = urgently(next)) {
            return *urgent;
        }
        if (hasErrors(station_.problems())) {
            return {Kind::Correct, Text::tr("Correct the parameters"), [] {}, Page::Parameters};
        }

        // Without a file, nothing is kept. A calibration may change it again, so saving waits for the last one.
        const bool isAlone =
            !station_.hasFile() && session_.workspace.unfiled().size() < session_.workspace.stations().size();
        if (station_.path().isEmpty()) {
            return {isAlone ? Kind::Unfiled : Kind::Save, Text::tr("Save the file"), command("save")};
        }
        if (station_.isUnsaved() && (next.kind == NextStep::Kind::Check || next.kind == NextStep::Kind::None)) {
            const bool isLast = next.isOptional || next.kind == NextStep::Kind::None;
            return {isLast ? Kind::Done : Kind::Step, Text::tr("Save the file"), command("save")};
        }
        return usually(next);
    }

    /// The check that could be made, though the station is finished without it.
    NextOffer optionalCheck() const {
        const bool isKnown = station_.model() != nullptr && station_.linked() != nullptr && station_.history;
        const NextStep next = isKnown ? nextStepOf(station_.draft(), station_.known(), station_.status(),
                                                   station_.reach(), *station_.history)
                                      : NextStep();
        return next.isOptional ? usually(next) : NextOffer();
    }

private:
    using Kind = NextOffer::Kind;
    using Page = NextOffer::Page;

    std::function<void()> command(const QString& name) const { return commandOf(window_, name); }

    NextOffer withoutModule() const {
        const LinkAddress& address = session_.connection.options().address;
        if (!session_.isConnected() && session_.connection.isOpen()) {
            return {Kind::Wait, Text::tr("Connecting…")};
        }
        if (session_.reader.isLost()) {
            return {Kind::Blocked, Text::tr("Waiting for the connection…")};
        }
        if (station_.module || (session_.isConnected() && !session_.mayLackStations())) {
            return {Kind::Blocked, Text::tr("Look for station %1 again").arg(hex(station_.address())),
                    command("readAll")};
        }

        const StationStatus status = station_.status();
        if (const auto step = station_.history ? logbookStepOf(status, *station_.history) : std::nullopt) {
            return urgently(*step).value_or(NextOffer());
        }
        if (session_.isConnected() && address.watchesFiles() && !station_.draft().registers) {
            return {Kind::FindRegisters, Text::tr("Find the registers of station %1…").arg(hex(station_.address())),
                    command("findRegisters")};
        }
        if (station_.history && status.isFinished) {
            return {Kind::Done, Text::tr("Report…"), command("report")};
        }
        if (session_.isConnected()) {
            return {Kind::Blocked, Text::tr("Connect to station %1…").arg(hex(station_.address())), command("connect")};
        }
        return {Kind::Connect, Text::tr("Connect…"), command("connect")};
    }

    std::optional<NextOffer> urgently(const NextStep& next) const {
        Session& session = session_;
        const Station& station = station_;
        switch (next.kind) {
        case NextStep::Kind::CancelOutput:
            return NextOffer{Kind::Urgent, Text::tr("Output forced")}; // its banner has the button
        case NextStep::Kind::Recover:
            return NextOffer{Kind::Urgent, next.label,
                             [&session, &station] { session.recover(station.address(), /*finish=*/true); }};
        case NextStep::Kind::Answer:
            return NextOffer{Kind::Urgent, next.label,
                             [&session, question = *station.history->question] { session.askWhichMachine(question); }};
        case NextStep::Kind::AcceptGaps:
            return NextOffer{Kind::Urgent, next.label, [&session, &station] { session.askAboutGaps(station); }};
        case NextStep::Kind::Replace:
            return NextOffer{Kind::Urgent, next.label,
                             [&session, &station] { emit session.replacementRequested(station.address()); }};
        default:
            return std::nullopt;
        }
    }

    NextOffer usually(const NextStep& next) const {
        switch (next.kind) {
        case NextStep::Kind::SetParameters:
            if (station_.draft().values.empty()) {
                return {Kind::Correct, Text::tr("Start from the factory defaults"), command("defaults"),
                        Page::Parameters};
            }
            return {Kind::Correct, next.label, [] {}, Page::Parameters};
        case NextStep::Kind::Write:
            return {Kind::Write, next.label, command("write")};
        case NextStep::Kind::Enter:
            return {Kind::Enter, next.label, command("checklist")};
        case NextStep::Kind::SetUnit:
            return {Kind::Step, next.label, command("calculators")};
        case NextStep::Kind::Calibrate:
        case NextStep::Kind::Check:
            return stepping(next);
        default:
            return next.label.isEmpty() ? NextOffer{Kind::Done, Text::tr("Report…"), command("report")}
                                        : NextOffer{Kind::Blocked, next.label};
        }
    }

    NextOffer stepping(const NextStep& next) const {
        const auto goThere = [&station = station_, next] {
            if (next.kind == NextStep::Kind::Check) {
                // It comes after the adjustments, unless it is only due again.
                const int live = checkedChannel(*station.model(), next.channel);
                const StationStatus status = station.status();
                const CheckStatus* last = lastCheckOf(status, measuredAt(station.channels(), live).id);
                if (AccuracyCheck& check = station.checks[live]; check.points.empty()) {
                    check.asLeft = last == nullptr || !last->isOverdue;
                }
            }
            station.place.channel = next.channel;
            station.place.step = next.step;
            emit station.placeChanged();
        };

        const bool asksUse = !station_.model()->uses.empty() && station_.draft().use.isEmpty();
        const bool isOnlyMarked =
            next.kind == NextStep::Kind::Calibrate && !asksUse && station_.module->device.actions.empty();
        const Text label = isOnlyMarked ? Text::tr("%1, in R7CFG").arg(next.label) : next.label;
        return {
            next.isOptional ? Kind::Optional : Kind::Step, label, goThere, Page::Calibrate, next.channel, next.step};
    }

    Session& session_;
    Station& station_;
    QWidget& window_;
};

} // namespace

Text NextOffer::caption() const {
    if (kind == Kind::Optional) {
        return Text::tr("Optional: %1").arg(label);
    }
    return kind == Kind::Done || !take ? label : Text::tr("Next: %1").arg(label);
}

NextOffer nextOfferAt(Session& session, Station& station, QWidget& window) {
    return Offering(session, station, window).offer();
}

NextOffer optionalOfferAt(Session& session, Station& station, QWidget& window) {
    return Offering(session, station, window).optionalCheck();
}

std::function<void()> commandOf(QWidget& window, const QString& name) {
    return [&window, name] { window.findChild<QAction*>(name)->trigger(); };
}

} // namespace r7::ui
