// The list of a channel's steps, each with where it stands.
#pragma once

#include "ui/session/station.h"

#include <QListWidget>

namespace r7::ui {

/// In a word or two.
Station::State stateOf(const CalibrationStatus& status);
Station::State stateOf(CheckVerdict verdict);

/// Of these calibrations, the first that is open, or else the first.
const CalibrationStatus& leastDoneOf(const StationStatus& status, const QStringList& steps);

/// The last time that any of the step's controls was used, as far as the journal tells; null if never.
const JournalEntry* lastRunOf(const Station& station, const GuidedStep& step, int channel);

class StepList : public QListWidget {
    Q_OBJECT

public:
    StepList(const Station& station, QStringList titles);

    void showChannel(int channel);

private:
    void refresh();

    const Station& station_;
    QStringList titles_;
    int channel_ = 0;
};

} // namespace r7::ui
