// The Calibrate tab: a model's guided steps, one at a time.
#pragma once

#include "ui/calibrate/step.h"

namespace r7::ui {

QWidget* makeCalibratePage(Session& session, Station& station);

std::vector<Step*> styvs1Steps(Session& session, Station& station);
std::vector<Step*> lc2Steps(Session& session, Station& station, int channel);
std::vector<Step*> pa1jSteps(Session& session, Station& station);

} // namespace r7::ui
