// What a button can do next for one station. It only opens a page or a dialog, or saves a file.
#pragma once

#include "ui/session/session.h"

namespace r7::ui {

struct NextOffer {
    /// In the order in which a machine's stations are led through them.
    enum class Kind {
        Wait,
        Urgent,
        Connect,
        FindRegisters,
        Save,
        Correct,
        Write,
        Enter,
        Step,
        Unfiled,
        Blocked,
        Optional,
        Done
    };
    enum class Page { None, Parameters, Calibrate };

    Kind kind = Kind::Done;
    Text label;
    std::function<void()> take; // none if there is nothing that the window can do
    Page page = Page::None;     // to show after that
    int channel = 0;            // on the Calibrate tab
    int step = 0;

    /// With "Next:" or "Optional:".
    Text caption() const;
};

/// `window` has the commands. The result must be used before the station changes.
NextOffer nextOfferAt(Session& session, Station& station, QWidget& window);
/// A check that it could have; otherwise of Kind::Done.
NextOffer optionalOfferAt(Session& session, Station& station, QWidget& window);
/// Triggers one of the window's commands.
std::function<void()> commandOf(QWidget& window, const QString& name);

} // namespace r7::ui
