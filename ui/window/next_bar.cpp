#include "ui/window/next_bar.h"

#include "ui/overview/next_button.h"
#include "ui/review/review_dialog.h"
#include "ui/window/main_window.h"
#include "ui/window/workbench.h"

#include <QShortcut>

namespace r7::ui {

NextBar::NextBar(MainWindow& window)
    : window_(window), session_(window.session()), other_(button({}, "next.other", this,
                                                                 [this] {
                                                                     window_.finishTyping();
                                                                     follow(otherLead(lead()));
                                                                 })),
      next_(button({}, "next", this, [this] {
          window_.finishTyping();
          follow(lead());
      })) {
    new QShortcut(Qt::CTRL | Qt::Key_Return, this, next_, &QPushButton::click);
    next_->setToolTip("Ctrl+Enter");
    next_->setMinimumWidth(px(360));
    for (QPushButton* each : {other_, next_}) {
        each->setStyleSheet("padding-top: 3px; padding-bottom: 3px");
    }
    setLayout(row({other_, next_}));
    layout()->setContentsMargins(0, 0, 10, 0);

    changes_.setSingleShot(true);
    changes_.setInterval(20);
    connect(&changes_, &QTimer::timeout, this, &NextBar::refresh);
    const auto forgetAll = [this] {
        offers_.clear();
        refreshSoon();
    };
    const auto forgetOne = [this](const Station* station) {
        offers_.erase(station->address());
        isReported_ = false;
        refreshSoon();
    };
    connect(&session_, &Session::linkChanged, this, forgetAll);
    connect(&session_.workspace, &Workspace::listChanged, this, forgetAll);
    connect(&session_.workspace, &Workspace::stationChanged, this, forgetOne);
    connect(&session_.workspace, &Workspace::currentChanged, this, &NextBar::refreshSoon);
    connect(&session_.workspace, &Workspace::placeChanged, this, &NextBar::refreshSoon);
    connect(&session_, &Session::overviewToggled, this, &NextBar::refreshSoon);
    connect(&window, &MainWindow::pageChanged, this, &NextBar::refreshSoon);
    connect(&session_, &Session::nextRequested, this, &NextBar::goOn);
    connect(&session_, &Session::reportSaved, this, [this] {
        isReported_ = true;
        refreshSoon();
    });
    refresh();
}

const NextOffer& NextBar::offerAt(Station& station) {
    const auto [kept, isNew] = offers_.try_emplace(station.address());
    if (isNew) {
        kept->second = nextOfferAt(session_, station, window_);
    }
    return kept->second;
}

std::vector<Station*> NextBar::stationsAt(NextOffer::Kind kind) {
    std::vector<Station*> stations;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (offerAt(*station).kind == kind) {
            stations.push_back(station);
        }
    }
    return stations;
}

/// Among equals, the station that the user is at goes first.
NextBar::Lead NextBar::firstOffer() {
    Lead first;
    for (const auto& [address, station] : session_.workspace.stations()) {
        const NextOffer& offer = offerAt(*station);
        if (offer.kind < first.offer.kind ||
            (offer.kind == first.offer.kind && station == session_.workspace.current())) {
            first = {offer, address};
        }
    }
    return first;
}

NextBar::Lead NextBar::reportLead() const {
    if (session_.workspace.unsaved().empty()) {
        return {{isReported_ ? NextOffer::Kind::Done : NextOffer::Kind::Step, Text::tr("Report…"),
                 commandOf(window_, "report")}};
    }

    return {{NextOffer::Kind::Step, Text::tr("Save the files, and make the report…"), [this] {
                 window_.files().saveAll();
                 if (session_.workspace.unsaved().empty()) {
                     window_.files().report();
                 }
             }}};
}

NextBar::Lead NextBar::lead() {
    using enum NextOffer::Kind;
    if (std::ranges::none_of(session_.workspace.stations(),
                             [](const auto& entry) { return entry.second->model() != nullptr; })) {
        if (session_.isConnected() && session_.connection.options().address.watchesFiles()) {
            return {{FindRegisters, Text::tr("Find registers…"), commandOf(window_, "findRegisters")}};
        }
        const bool isConnecting = session_.connection.isOpen() && !session_.isConnected();
        return isConnecting ? Lead{{Wait, Text::tr("Connecting…")}}
                            : Lead{{Connect, Text::tr("Connect…"), commandOf(window_, "connect")}};
    }

    // What can be done for all stations at once is.
    Lead first = firstOffer();
    switch (first.offer.kind) {
    case Connect:
        return {first.offer};
    case Save:
        return {{Save,
                 session_.workspace.folder().isEmpty() ? Text::tr("Choose a folder for the machine…")
                                                       : Text::tr("Save a file for each station"),
                 commandOf(window_, "saveAll")}};
    case Write:
        return {{Write, first.offer.label, [this] {
                     if (ReviewDialog* review = window_.review(stationsAt(Write))) {
                         review->leadOn();
                     }
                 }}};
    case Enter:
        return {{Enter, first.offer.label, [this] { window_.showChecklist(stationsAt(Enter)); }}};
    case Optional:
    case Done:
        return reportLead();
    default:
        return first;
    }
}

NextBar::Lead NextBar::otherLead(const Lead& main) {
    using enum NextOffer::Kind;
    const NextOffer::Kind kind = firstOffer().offer.kind;
    if (kind == Unfiled || kind == Blocked || kind == FindRegisters || (kind == Urgent && !main.offer.take)) {
        return {{Done, Text::tr("Report…"), commandOf(window_, "report")}};
    }
    if (kind == Save && session_.connection.options().address.watchesFiles()) {
        return {{Done, Text::tr("Find another station…"), commandOf(window_, "findRegisters")}};
    }
    if (kind < Optional) {
        return {};
    }

    Lead other;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (other.address != 0 && station != session_.workspace.current()) {
            continue;
        }
        if (const NextOffer offer = optionalOfferAt(session_, *station, window_); offer.kind == Optional) {
            other = {offer, address};
        }
    }
    return other;
}

bool NextBar::isShowing(const Lead& lead) const {
    const Station* station = session_.workspace.current();
    if (session_.showsOverview() || station == nullptr || station->address() != lead.address) {
        return false;
    }
    if (lead.offer.page == NextOffer::Page::Parameters) {
        return window_.tab() == Workbench::Parameters && !station->draft().values.empty();
    }

    const bool asksUse = !station->model()->uses.empty() && station->draft().use.isEmpty();
    const bool isThere = station->place.channel == lead.offer.channel && station->place.step == lead.offer.step;
    return lead.offer.page == NextOffer::Page::Calibrate && window_.tab() == Workbench::Calibrate &&
           (isThere || asksUse);
}

void NextBar::follow(const Lead& lead) {
    if (!lead.offer.take) {
        return;
    }

    session_.workspace.select(lead.address);
    lead.offer.take();
    if (lead.offer.page != NextOffer::Page::None) {
        window_.leadTo(lead.offer.page == NextOffer::Page::Parameters ? Workbench::Parameters : Workbench::Calibrate);
    }
    refresh();
}

/// What was just noted has to be read back first, which takes two turns of the keeper's queue.
void NextBar::goOn() {
    const auto afterKeeper = [this](const std::function<void()>& then) {
        session_.keeper.run(this, [] { return true; }, [then](bool) { then(); }, [](const Error&) {});
    };
    afterKeeper(
        [this, afterKeeper] { afterKeeper([this] { QTimer::singleShot(0, this, [this] { follow(lead()); }); }); });
}

void NextBar::refreshSoon() {
    if (!changes_.isActive()) {
        changes_.start();
    }
}

void NextBar::refresh() {
    const Lead main = lead();
    const bool isThere = isShowing(main);
    const Text where =
        main.address != 0 && main.offer.page != NextOffer::Page::None ? Text("%1 · ").arg(hex(main.address)) : Text();
    NextOffer named = main.offer;
    named.label = Text("%1%2").arg(where, main.offer.label);

    // On its page, the step's own button is the main one.
    present(*next_, isThere ? Text::tr("Now: %1").arg(named.label) : named.caption(),
            main.offer.kind != NextOffer::Kind::Done);
    next_->setEnabled(main.offer.take && !isThere);

    Lead other = otherLead(main);
    other.offer.label =
        other.address != 0 ? Text("%1 · %2").arg(hex(other.address), other.offer.label) : other.offer.label;
    present(*other_, other.offer.caption(), /*standsOut=*/false);
    other_->setVisible(other.offer.take && !isShowing(other));
}

} // namespace r7::ui
