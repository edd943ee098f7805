// The Calibrate tab: a model's guided steps, one at a time.
#pragma once

#include "ui/calibrate/step.h"

namespace r7::ui {

QWidget* makeCalibratePage(Session& session, Station& station);

/// The model's own, and the accuracy check. `channel` is that of the actions.
std::vector<Step*> guidedSteps(Session& session, Station& station, int channel = 0);
Step* accuracyStep(Session& session, Station& station, int liveChannel);
void addTeaching(Step& host, const Procedure& procedure);
/// A row for each position of the procedure's weight. `main` takes the last reading, and runs it.
void addPositions(Step& step, const Procedure& procedure, const std::vector<QLineEdit*>& fields, QPushButton* main);
/// Asks how the station's channels are used, and puts the answer into its file.
QWidget* makeUseQuestion(Station& station);

inline std::vector<Step*> styvs1Steps(Session& session, Station& station) {
    return guidedSteps(session, station);
}
inline std::vector<Step*> lc2Steps(Session& session, Station& station, int channel) {
    return guidedSteps(session, station, channel);
}
inline std::vector<Step*> pa1jSteps(Session& session, Station& station) {
    return guidedSteps(session, station);
}

/// Shows on `step` where one of the model's calibrations stands, and lets the user mark it.
void addCalibrationStatus(Step& step, const QString& calibration);
/// The same for several that one step makes.
void addCalibrationStatus(Step& step, const QStringList& calibrations);
/// For a step that is no such calibration: when it was last used, with its readings.
void addLastRun(Step& step, const GuidedStep& described, int channel);

} // namespace r7::ui
