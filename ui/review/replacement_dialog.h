// The first step with a new module: which values it gets. The review of the write follows.
#pragma once

#include "ui/session/session.h"

namespace r7::ui {

void showReplacement(Session& session, Station& station, QWidget* parent);

} // namespace r7::ui
