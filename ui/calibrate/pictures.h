// The drawings that go with the guided steps.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace r7::ui {

/// The synchro's span, with a needle at the shaft.
QWidget* makeDial(Session& session, const Station& station);
/// Phases A and B, with the edges that the count mode counts.
QWidget* makeCountDiagram(const Station& station);
/// Alarm setpoints and hysteresis against the live value.
QWidget* makeAlarmGauge(Session& session, const Station& station);

} // namespace r7::ui
