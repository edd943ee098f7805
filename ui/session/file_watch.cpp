#include "ui/session/file_watch.h"

#include "core/files/toml_document.h"
#include "core/platform/text_file.h"

#include <QFileInfo>

namespace r7::ui {

bool changedOnDisk(const Station& station) {
    try {
        return !station.path().isEmpty() && readText(station.path(), tomlSizeLimit) != station.source();
    } catch (const Error&) {
        return true;
    }
}

FileWatch::FileWatch(Session& session) : session_(session) {
    settle_.setSingleShot(true);
    settle_.setInterval(150); // editors save in several steps
    connect(&settle_, &QTimer::timeout, this, &FileWatch::check);
    connect(&session.workspace, &Workspace::listChanged, this, &FileWatch::follow);
    connect(&session.workspace, &Workspace::stationChanged, this, [this](const Station* station) {
        if (!station->path().isEmpty() && (!watcher_ || !watcher_->files().contains(station->path()))) {
            follow();
        }
    });
}

void FileWatch::follow() {
    QStringList wanted;
    for (const auto& entry : session_.workspace.stations()) {
        // An atomic save replaces the file, which only its folder sees.
        if (const QString& path = entry.second->path(); !path.isEmpty()) {
            wanted << path << QFileInfo(path).path();
        }
    }

    if (!watcher_ && !wanted.isEmpty()) {
        watcher_ = std::make_unique<QFileSystemWatcher>();
        connect(watcher_.get(), &QFileSystemWatcher::fileChanged, &settle_, qOverload<>(&QTimer::start));
        connect(watcher_.get(), &QFileSystemWatcher::directoryChanged, &settle_, qOverload<>(&QTimer::start));
    }
    if (!watcher_) {
        return;
    }

    const QStringList watched = watcher_->files() + watcher_->directories();
    for (const QString& path : watched) {
        if (!wanted.contains(path)) {
            watcher_->removePath(path);
            session_.notices.withdraw("disk" + path + '|');
        }
    }

    wanted.removeDuplicates();
    wanted.removeIf([&watched](const QString& path) { return watched.contains(path) || !QFileInfo::exists(path); });
    if (!wanted.isEmpty()) {
        watcher_->addPaths(wanted);
    }
}

void FileWatch::check() {
    follow();
    for (const auto& entry : session_.workspace.stations()) {
        const QString path = entry.second->path();
        const QString id = "disk" + path + '|';
        const QString name = QFileInfo(path).fileName();
        if (!changedOnDisk(*entry.second)) {
            session_.notices.withdraw(id);
        } else if (!QFileInfo::exists(path)) {
            session_.notices.post(
                {id, Tone::Warning, Text::tr("%1 was deleted or moved. Save it to keep its values.").arg(name)});
        } else {
            session_.notices.post({id,
                                   Tone::Warning,
                                   Text::tr("%1 has changed on disk.").arg(name),
                                   {{Text::tr("Reload"), [this, path] { reload(path); }}}});
        }
    }
}

void FileWatch::reload(const QString& path) {
    const auto& stations = session_.workspace.stations();
    const auto found = std::ranges::find(stations, path, [](const auto& entry) { return entry.second->path(); });
    session_.notices.withdraw("disk" + path + '|');
    if (found == stations.end()) {
        return;
    }

    try {
        Station& station = *found->second;
        const ParsedFile parsed = inspectParameterFile(path);
        if (!parsed.complete) {
            throwIfErrors(parsed.problems, ErrorCode::File, path);
        }
        if (parsed.file.model->deviceCode != station.model()->deviceCode) {
            throw Error(ErrorCode::WrongModel,
                        Text::tr("%1 is for another model now. Close it and open it again.").arg(path));
        }
        session_.workspace.move(station, parsed.file.station);
        station.reload(parsed);
    } catch (const Error& error) {
        session_.notices.post({"disk" + path + '|', Tone::Bad, error.text()});
    }
}

} // namespace r7::ui
