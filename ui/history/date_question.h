// Asks when a calibration that is marked as done elsewhere was really made.
#pragma once

#include "ui/session/session.h"

namespace r7::ui {

/// True if the `marks` have got a date.
bool askForDate(Session& session, Station& station, const std::vector<JournalEntry>& marks, QWidget* parent);

} // namespace r7::ui
