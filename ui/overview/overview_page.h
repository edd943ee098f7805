// The whole machine: a line that sums it up, and a card for each station.
#pragma once

#include "ui/overview/station_card.h"

#include <QGridLayout>
#include <QTimer>

namespace r7::ui {

class OverviewPage : public QWidget {
    Q_OBJECT

public:
    explicit OverviewPage(Session& session);

signals:
    /// For the current station.
    void parametersRequested();
    void calibrationRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

private:
    struct Entry {
        QPointer<Station> station;
        StationCard* card = nullptr;
    };

    void takeStations();
    void arrange();
    void sumUp();

    Session& session_;
    Message* summary_ = new Message("overview.summary");
    QWidget* empty_ = emptyState(
        "overview", Text::tr("This machine has no stations yet"),
        Text::tr("Follow the button at the bottom right to take them from the machine, or add one with File > New."));
    QGridLayout* grid_ = new QGridLayout;
    std::map<int, Entry> cards_;
    int columns_ = 0;
    QTimer changes_;
};

} // namespace r7::ui
