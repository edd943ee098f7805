#include "ui/session/recovery.h"

#include "core/files/unsaved_edits.h"
#include "core/platform/lock_file.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "ui/session/machine_files.h"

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
        const std::vector<UnsavedEdit> edits = parseUnsavedEdits(readBytes(path, 64 << 20), path);
        std::map<int, QString> taken;
        QString someFile;
        for (const UnsavedEdit& saved : edits) {
            taken[saved.edited.station] = saved.path;
            someFile = saved.path.isEmpty() ? someFile : saved.path;
        }

        // The edits come back in their machine, in place of any other.
        const bool changesMachine =
            !someFile.isEmpty() && QFileInfo(someFile).absolutePath() != session_.workspace.folder();
        std::vector<int> closing;
        for (const auto& [address, open] : session_.workspace.stations()) {
            const bool isDisplaced = taken.contains(address) || (changesMachine && open->hasFile());
            if (isDisplaced && open->isUnsaved()) {
                throw Error(ErrorCode::Invalid,
                            Text::tr("Station %1 has unsaved edits of its own. Save or close it, then recover.")
                                .arg(hex(address)));
            }
            if (isDisplaced && open->hasFile()) {
                closing.push_back(address);
            }
        }

        std::vector<std::unique_ptr<Station>> stations;
        for (const UnsavedEdit& saved : edits) {
            stations.push_back(std::make_unique<Station>(saved.original(), /*isFile=*/true, saved.path, saved.source));
            stations.back()->setAddress(saved.edited.station);
            stations.back()->edit(Text::tr("Recover"), [&saved](ParameterFile& file) { file = saved.edited; });
            stations.back()->taught = saved.taught;
            stations.back()->taughtUnder = saved.taughtUnder;
        }
        for (const ProjectEntry& entry :
             changesMachine ? restOfMachine(session_, someFile, taken) : std::vector<ProjectEntry>()) {
            if (std::ranges::count(edits, entry.path, &UnsavedEdit::path) == 0) {
                stations.push_back(stationOf(entry, session_.notices));
            }
        }

        session_.workspace.exchangeFiles(closing, std::move(stations));
        if (saveNow()) {
            QFile::remove(path); // otherwise it is still the only copy on the disk
        }
        session_.notices.withdraw("recovery" + path);
    } catch (const Error& error) {
        session_.notices.post({"recovery" + path + ".failed", Tone::Bad, error.text()});
    }
}

} // namespace r7::ui
