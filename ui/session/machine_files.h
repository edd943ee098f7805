// Turns a machine's files into stations.
#pragma once

#include "core/files/project.h"
#include "ui/session/session.h"

namespace r7::ui {

/// Posts its warnings, and marks its illegal values.
std::unique_ptr<Station> stationOf(const ProjectEntry& entry, Notices& notices);
/// False for a backup, which belongs to no folder's machine.
bool isStationFile(const Session& session, const QString& path);
/// The other files of the machine that `path` belongs to, but for the `taken` stations. What is left out gets a banner.
std::vector<ProjectEntry> restOfMachine(Session& session, const QString& path, const std::map<int, QString>& taken);

} // namespace r7::ui
