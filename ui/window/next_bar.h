// The one button that leads through the whole machine, up to its saved report, and beside it another way on.
#pragma once

#include "ui/overview/next_offer.h"

#include <QPushButton>
#include <QTimer>

namespace r7::ui {

class MainWindow;

class NextBar : public QWidget {
    Q_OBJECT

public:
    explicit NextBar(MainWindow& window);

private:
    struct Lead {
        NextOffer offer;
        int address = 0; // 0 for the whole machine
    };

    const NextOffer& offerAt(Station& station);
    std::vector<Station*> stationsAt(NextOffer::Kind kind);
    Lead firstOffer();
    Lead lead();
    Lead reportLead() const;
    Lead otherLead(const Lead& main);
    bool isShowing(const Lead& lead) const;
    void follow(const Lead& lead);
    void goOn();
    void refreshSoon();
    void refresh();

    MainWindow& window_;
    Session& session_;
    std::map<int, NextOffer> offers_; // of the stations that have not changed since
    bool isReported_ = false;
    QPushButton* other_;
    QPushButton* next_;
    QTimer changes_;
};

} // namespace r7::ui
