// All that a calibration or a check starts from: the unit, its file, its settings and its history.
#pragma once

#include "core/machine/record.h"
#include "core/operate/known_settings.h"

namespace r7 {

/// A plain value, so it can cross threads.
struct Situation {
    DeviceInfo device;
    Subject subject;
    KnownSettings settings;
    History history;
    QStringList lacked; // "file" and "into", if r7ctl was given no such file

    const Model& model() const { return *subject.file.model; }
    ParameterSet known() const { return settings.values(model()); }
    std::vector<Channel> channels() const { return channelsOf(subject.file, known()); }
    bool isScaleAssumed() const { return r7::isScaleAssumed(model(), settings.read, known()); }
    /// Why the scaling may be another than the module's, if the reason is that no file was given.
    Text lackOfFile() const;
    /// What to note of the settings that something rests on. Unknown ones are left out.
    ParameterSet basisFor(const Grounds& grounds) const;
};

/// Throws unless a result from `unit` belongs into `file`. Another station's file may pass; another model's never.
void requireTarget(const ParameterFile& file, const Identity& unit, bool isAnyStation);

/// Reads the module and its history. `warning` is set if the module was found changed, or that could not be noted.
Situation survey(Device& device, Subject subject, ParameterSet stated, const BackupStore& store, Text& warning);
/// The same once more, since a question may have been open for minutes. Throws if another unit answers now.
Situation surveyAgain(Device& device, const Situation& earlier, const BackupStore& store, Text& warning);

/// The file's factory values that a calibration done elsewhere has replaced in the module, where they cannot be read.
QStringList keysOvertakenBy(const Situation& situation, const QString& step);

/// Notes the user's word on one of the model's calibrations: DoneElsewhere, NotNeeded or Reopened. It needs no link.
/// Throws if it cannot be kept.
void markCalibration(const Situation& situation, const QString& step, JournalEntry::Result mark,
                     const BackupStore& store);

} // namespace r7
