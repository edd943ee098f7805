// The accuracy check's part of the job: its points all come from one unit, under one set of settings.
#pragma once

#include "core/operate/observation.h"
#include "core/operate/situation.h"
#include "core/status/status.h"

namespace r7 {

/// A check without points. Throws if there is no such channel, or if its reading is not the machine's.
AccuracyCheck beginCheck(const Situation& situation, const QString& channel);
/// Why the points so far no longer apply; empty if they do.
Text whyVoid(const AccuracyCheck& check, const Situation& situation);
/// Throws unless the check still applies, and the reading is steady and free of faults.
void addPoint(AccuracyCheck& check, const Situation& situation, double applied, const Look& look);
/// Confirms the unit and its settings, and notes the check, or throws. Returns why it does not count, if it does not.
Text saveCheck(Device& device, const Situation& situation, const AccuracyCheck& check, const BackupStore& store);

} // namespace r7
