// The button for one station's next step.
#pragma once

#include "core/status/next_step.h"
#include "ui/overview/next_offer.h"

#include <QPointer>
#include <QPushButton>

namespace r7::ui {

class NextButton : public QPushButton {
    Q_OBJECT

public:
    /// With `leads`, it stands out while the station is not finished.
    NextButton(Session& session, Station& station, bool leads);

    void refresh();

signals:
    void parametersRequested();
    void calibrationRequested();

private:
    NextOffer offer();

    Session& session_;
    QPointer<Station> station_;
    bool leads_;
};

/// Gives a button its text, and the primary look or the plain one.
void present(QPushButton& button, const Text& text, bool standsOut);

} // namespace r7::ui
