// A parameter file with what a module held, and comments that say where it is from.
#pragma once

#include "core/device/device.h"
#include "core/files/parameter_file.h"

#include <QDateTime>

namespace r7 {

struct Backup {
    QString path;
    QDateTime time;
    ParameterFile file;
    QString link; // empty in a backup that does not say
    bool simulated = false;
    int number = 0;         // counts the unit's backups, whatever the clock said; 0 in one that does not say
    bool automatic = false; // saved before a write, and neither renamed nor edited since
};

/// Values that the link reads coarsely, or not at all, are named in comments, so that no restore writes a guess.
QByteArray renderBackup(const DeviceInfo& device, const ParameterFile& values, qint64 number);
/// For a parameter file that is about to be replaced.
QByteArray renderKeptFile(const QString& source);
/// Unlike loadParameterFile(), accepts values that break a rule: a backup holds what the module held.
Backup loadBackup(const QString& path);

/// Those in these folders, each once, newest first. Within a unit, that is the order of saving, with users' copies
/// last. With `serial`, only that unit's.
std::vector<Backup> backupsIn(const QStringList& folders, const std::optional<QString>& serial = {});

/// "serial AB123456 on m3://plc1:502", marked if simulated.
Text originOf(const Backup& backup);
/// Why the backup may be the wrong one for this module; empty if nothing says so.
Text cautionAbout(const Backup& backup, const DeviceInfo& device);

} // namespace r7
