// A folder of parameter files, which stands for one machine.
#pragma once

#include "core/files/parameter_file.h"

namespace r7 {

/// The parameter files in a folder, by name. Throws if there are none.
QStringList projectFiles(const QString& folder);
/// `paths` with each folder replaced by its parameter files.
QStringList expandFolders(const QStringList& paths);

/// The other parameter files of the machine that `path` is a station's file of.
QStringList filesBeside(const QString& path);
/// One in the folder of `path`, other than that, which is for the station; empty if there is none.
QString otherFileFor(int station, const QString& path);

struct ProjectEntry {
    QString path;
    ParsedFile parsed;
};

/// Reads each file. One whose station an earlier file has gets an error that names both.
std::vector<ProjectEntry> inspectProject(const QStringList& paths);
/// Likewise, but throws every error of every file at once.
std::vector<ProjectEntry> loadProject(const QStringList& paths);
Text duplicateStation(int station, const QString& otherPath);

} // namespace r7
