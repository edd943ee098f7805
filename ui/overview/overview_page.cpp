#include "ui/overview/overview_page.h"

namespace r7::ui {

OverviewPage::OverviewPage(Session& session) : session_(session) {
    setObjectName("overview");
    summary_->keepToOneLine();
    grid_->setSpacing(10);
    QVBoxLayout* cards = column({empty_, grid_, stretch()});
    cards->setContentsMargins(0, 0, 4, 0);
    QHBoxLayout* top = row({heading(Text::tr("Overview"), 1.45), summary_});
    top->setSpacing(20);
    top->setStretch(1, 1);
    QVBoxLayout* content = column({top, scrolling(cards)});
    content->setContentsMargins(16, 10, 10, 8);
    setLayout(content);

    changes_.setSingleShot(true);
    const auto sumUpSoon = [this] {
        if (isVisible() && !changes_.isActive()) {
            changes_.start(30);
        }
    };
    connect(&changes_, &QTimer::timeout, this, &OverviewPage::sumUp);
    connect(&session.workspace, &Workspace::stationChanged, this, sumUpSoon);
    connect(&session, &Session::faultsChanged, this, sumUpSoon);
    connect(&session, &Session::linkChanged, this, sumUpSoon);
    connect(&session.workspace, &Workspace::listChanged, this, &OverviewPage::takeStations);
}

void OverviewPage::showEvent(QShowEvent* /*event*/) {
    takeStations();
}

void OverviewPage::takeStations() {
    const auto gone = std::erase_if(cards_, [this](const auto& entry) {
        if (entry.second.station && entry.second.station == session_.workspace.at(entry.first)) {
            return false;
        }
        grid_->removeWidget(entry.second.card);
        entry.second.card->hide();
        entry.second.card->deleteLater();
        return true;
    });
    if (gone > 0) {
        columns_ = 0;
    }
    if (!isVisible()) {
        return;
    }

    empty_->setVisible(session_.workspace.stations().empty());
    summary_->clear();
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (cards_.contains(address)) {
            continue;
        }
        auto* card = new StationCard(session_, *station);
        connect(card, &StationCard::opened, this, [this] { session_.showOverview(false); });
        connect(card->nextButton(), &NextButton::parametersRequested, this, &OverviewPage::parametersRequested);
        connect(card->nextButton(), &NextButton::calibrationRequested, this, &OverviewPage::calibrationRequested);
        cards_[address] = {station, card};
        columns_ = 0;
    }
    arrange();
    sumUp();
}

void OverviewPage::arrange() {
    const int columns = std::max(1, (width() - 30) / px(320));
    if (std::exchange(columns_, columns) == columns) {
        return;
    }
    for (int i = 0; i < std::max(columns, grid_->columnCount()); ++i) {
        grid_->setColumnStretch(i, i < columns ? 1 : 0);
    }

    int at = 0;
    QWidget* before = nullptr;
    for (const auto& [address, entry] : cards_) {
        grid_->removeWidget(entry.card);
        grid_->addWidget(entry.card, at / columns, at % columns);
        if (before != nullptr) {
            setTabOrder(before, entry.card->nextButton());
        }
        before = entry.card->nextButton();
        ++at;
    }
}

void OverviewPage::sumUp() {
    if (session_.workspace.stations().empty()) {
        return;
    }

    QStringList faulty;
    int ours = 0;
    int finished = 0;
    int live = 0;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (session_.conditionOf(*station).tone == Tone::Bad) {
            faulty << hex(address);
        }
        if (station->model() != nullptr) {
            ++ours;
            finished += station->hasFile() && station->history && station->status().isFinished ? 1 : 0;
            live += station->latest() ? 1 : 0;
        }
    }

    const Text progress = Text::tr("Stations finished: %1 of %2.").arg(finished, ours);
    if (session_.reader.isLost()) {
        summary_->say(Tone::Muted, Text::tr("Not connected, so faults cannot be seen."));
    } else if (!faulty.isEmpty()) {
        summary_->say(Tone::Bad, sentences({Text::tr("Fault at station %1.").arg(faulty.join(", ")), progress}));
    } else if (!session_.isConnected()) {
        summary_->say(Tone::Muted, sentences({Text::tr("Not connected, so faults cannot be seen."), progress}));
    } else if (live < ours) {
        summary_->say(Tone::Accent,
                      sentences({Text::tr("Stations without live data: %1.").arg(ours - live), progress}));
    } else {
        summary_->say(finished == ours && ours > 0 ? Tone::Good : Tone::Accent,
                      sentences({Text::tr("No fault seen."), progress}));
    }
}

} // namespace r7::ui
