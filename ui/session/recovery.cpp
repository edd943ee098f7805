#include "ui/session/recovery.h"

#include "core/files/unsaved_edits.h"
#include "core/platform/lock_file.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace r7::ui {

Recovery::Recovery(Session& session)
    : session_(session), folder_(ownFolder(QStandardPaths::AppDataLocation) + "/recovery"),
      path_(folder_ + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".json") {
    delay_.setSingleShot(true);
    delay_.setInterval(400);
    connect(&delay_, &QTimer::timeout, this, &Recovery::saveNow);
    const auto schedule = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&session.workspace, &Workspace::stationChanged, this, schedule);
    connect(&session.workspace, &Workspace::listChanged, this, schedule);
}

bool Recovery::saveNow() {
    std::vector<UnsavedEdit> edits;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (station->isUnsaved() || station->hasUnusedPoints()) {
            edits.push_back(
                {station->path(), station->source(), station->draft(), station->taught, station->taughtUnder});
        }
    }
    if (edits.empty()) {
        discard();
        return true;
    }

    const QByteArray bytes = renderUnsavedEdits(edits);
    if (bytes == written_) {
        return true;
    }
    try {
        makeFolder(folder_);
        if (!lock_) {
            auto lock = std::make_unique<QLockFile>(path_ + ".lock");
            if (!lock->tryLock()) {
                throw writeError(folder_, whyUnwritable(folder_));
            }
            lock_ = std::move(lock);
        }
        writeFile(path_, bytes);
        written_ = bytes;
        session_.notices.withdraw("autosave");
        return true;
    } catch (const Error& error) {
        session_.notices.post(
            {"autosave", Tone::Warning,
             Text::tr("Unsaved edits would be lost in a crash, because they cannot be stored. %1").arg(error.text())});
        return false;
    }
}

void Recovery::discard() {
    delay_.stop();
    if (lock_) {
        QFile::remove(path_);
    }
    lock_.reset();
    written_.clear();
}

void Recovery::offerOrphans() {
    for (const QFileInfo& entry : QDir(folder_).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString path = entry.filePath();
        QLockFile owner(path + ".lock");
        if (!takeLock(owner) && owner.error() == QLockFile::LockFailedError) {
            continue; // its window is still open
        }
        const auto drop = [this, path] {
            QFile::remove(path);
            session_.notices.withdraw("recovery" + path);
        };
        session_.notices.post(
            {"recovery" + path,
             Tone::Warning,
             Text::tr("R7 Studio ended with unsaved edits at %1.").arg(timeText(entry.lastModified())),
             {{Text::tr("Recover"), [this, path] { recover(path); }}, {Text::tr("Discard"), drop}}});
    }
}

void Recovery::recover(const QString& path) {
    try {
        std::vector<std::unique_ptr<Station>> stations;
        for (const UnsavedEdit& saved : parseUnsavedEdits(readBytes(path, 64 << 20), path)) {
            if (const Station* open = session_.workspace.at(saved.edited.station);
                open != nullptr && open->isUnsaved()) {
                throw Error(ErrorCode::Invalid,
                            Text::tr("Station %1 has unsaved edits of its own. Save or close it, then recover.")
                                .arg(hex(open->address())));
            }
            stations.push_back(std::make_unique<Station>(saved.original(), true, saved.path, saved.source));
            stations.back()->setAddress(saved.edited.station);
            stations.back()->edit(Text::tr("Recover"), [&saved](ParameterFile& file) { file = saved.edited; });
            stations.back()->taught = saved.taught;
            stations.back()->taughtUnder = saved.taughtUnder;
        }
        session_.workspace.exchangeFiles({}, std::move(stations));
        if (saveNow()) {
            QFile::remove(path); // otherwise it is still the only copy on the disk
        }
        session_.notices.withdraw("recovery" + path);
    } catch (const Error& error) {
        session_.notices.post({"recovery" + path + ".failed", Tone::Bad, error.text()});
    }
}

} // namespace r7::ui
