// A model's calculators: units, and settings worked out from them.
#pragma once

#include "ui/session/session.h"

class QWidget;

namespace r7::ui {

/// The result goes into the station's values as one undo step, and on to the review if the module is there.
void showCalculators(Session& session, Station& station, QWidget* parent);

} // namespace r7::ui
