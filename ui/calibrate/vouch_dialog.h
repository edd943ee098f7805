// Asks, in place, for the settings that a step rests on and that the link cannot read.
#pragma once

#include "ui/session/station.h"

#include <QWidget>

namespace r7::ui {

/// Returns at once if the link reads all `keys`, or the user has vouched for them already. False if cancelled.
bool vouchFor(QWidget* parent, Station& station, const QStringList& keys);

} // namespace r7::ui
