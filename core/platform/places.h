// Where the program keeps its own files. XDG_DATA_HOME and XDG_CACHE_HOME move them, on Windows too.
#pragma once

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace r7 {

inline QString ownFolder(QStandardPaths::StandardLocation location) {
    const QString moved =
        qEnvironmentVariable(location == QStandardPaths::CacheLocation ? "XDG_CACHE_HOME" : "XDG_DATA_HOME");
    return QDir::isAbsolutePath(moved) ? QDir::cleanPath(moved + '/' + QCoreApplication::applicationName())
                                       : QStandardPaths::writableLocation(location);
}

} // namespace r7
