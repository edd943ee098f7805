// The module's front: LEDs as far as their state is known, rotary switches and terminals.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace r7::ui {

struct Led {
    QString name;
    std::optional<bool> lit; // none if this link cannot tell
};

/// PWR, ERR, CON, LNK1 and LNK2.
std::vector<Led> statusLeds(const Station& station);
QWidget* makeFrontView(Session& session, const Station& station);

} // namespace r7::ui
