// The button for a station's next step. Apart from cancelling an output, it only opens a page or a dialog.
#pragma once

#include "core/status/next_step.h"
#include "ui/session/session.h"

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
    struct Offer {
        Text label;
        std::function<void()> take; // none while there is nothing to offer
        bool isNeeded = true;
    };

    Offer offer();
    Offer offerWithoutModule();
    std::function<void()> taking(const NextStep& next);
    /// Triggers one of the window's commands.
    std::function<void()> command(const QString& name);

    Session& session_;
    QPointer<Station> station_;
    bool leads_;
};

} // namespace r7::ui
