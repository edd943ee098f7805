// What a station ran with before its module was replaced, and what of that a spare takes over.
#pragma once

#include "core/status/stay.h"

namespace r7 {

struct LastRun {
    ParameterFile file; // the old module's serial number, and what it is known to have held
    QDateTime time;     // of the last work on it
    QStringList own;    // see ownKeysOf()

    /// What a spare takes over.
    ParameterSet shared() const;
};

/// None unless the module with `serial` has come after another.
std::optional<Replacement> replacementIn(const StationEntries& station, const QString& serial);
/// The last module before `successor` that was worked on. A spare that was only plugged in never ran the machine.
QString lastWorkedOn(const StationEntries& station, const QString& successor);
/// None if no value is known. A reset that nothing has mended is the fault, not what the machine ran with.
std::optional<LastRun> lastRunIn(const StationEntries& station, const QString& serial);
/// The settings that are right for that module alone: its angle offset, and a trim that was made on it.
QStringList ownKeysOf(const StationEntries& station, const QString& serial);

/// The values of the last run that a spare which now has `held` would not get from the file.
ParameterSet departuresOf(const LastRun& run, const ParameterFile& file, const ParameterSet& held);
/// The old module's own settings that are not the factory's, in its last run or in the file.
QStringList leftBehind(const LastRun& run, const ParameterFile& file);
/// The file for the spare with `serial`, without those. `run` is empty if nothing is known.
ParameterFile handedOver(ParameterFile file, const LastRun& run, const QString& serial);

} // namespace r7
