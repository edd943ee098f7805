// Notices when an open file changes on disk. It never reloads unasked: the next write would send the change.
#pragma once

#include "ui/session/session.h"

#include <QFileSystemWatcher>

namespace r7::ui {

class FileWatch : public QObject {
    Q_OBJECT

public:
    explicit FileWatch(Session& session);

private:
    void follow();
    void check();
    void reload(const QString& path);

    Session& session_;
    std::unique_ptr<QFileSystemWatcher> watcher_;
    QTimer settle_;
};

/// Whether the station's file is no longer what was read or saved.
bool changedOnDisk(const Station& station);

} // namespace r7::ui
