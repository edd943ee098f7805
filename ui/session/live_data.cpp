#include "ui/session/live_data.h"

#include "core/platform/lock_file.h"
#include "core/platform/places.h"
#include "core/platform/safe_file.h"
#include "core/platform/text_file.h"
#include "ui/session/outcome.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QDir>
#include <QStandardPaths>
#include <QStorageInfo>
#include <QUuid>

namespace r7::ui {
namespace {

/// The cache, not the temporary folder, which is often held in memory. Spools that a crash left are removed.
QString newSpoolPath() {
    const QDir folder(ownFolder(QStandardPaths::CacheLocation) + "/spool");
    makeFolder(folder.path());
    for (const QFileInfo& old : folder.entryInfoList({'*' + recordingSuffix}, QDir::Files)) {
        QLockFile lock(old.filePath() + ".lock");
        if (takeLock(lock)) {
            QFile::remove(old.filePath());
        }
    }
    return folder.filePath(QUuid::createUuid().toString(QUuid::Id128) + recordingSuffix);
}

} // namespace

LiveData::~LiveData() {
    dropSpool();
    for (const auto& entry : aside_) {
        QFile::remove(entry.first);
    }
}

void LiveData::useLink(const QString& link) {
    if (spool_ && link_ == link) {
        return;
    }
    setAside();
    link_ = link;
    restart();
}

void LiveData::setAside() {
    if (!spool_ || std::ranges::none_of(spool_->tracks(), [](const auto& track) { return track->size() > 0; })) {
        return;
    }

    const QString path = spool_->path();
    const QString id = "aside" + path;
    aside_[path] = std::move(spoolLock_);
    spool_.reset();

    const auto discard = [this, path, id] {
        QFile::remove(path);
        aside_.erase(path);
        notices_.dismiss(id);
    };
    notices_.post({id,
                   Tone::Accent,
                   Text::tr("The trend of %1 is kept until you quit.").arg(link_),
                   {{Text::tr("Save as…"), [this, path] { saveAside(path); }}, {Text::tr("Discard"), discard}}});
}

void LiveData::saveAside(const QString& spool) {
    QString path = pickSaveName(QApplication::activeWindow(), Text::tr("Record"), "trend" + recordingSuffix,
                                {Text::tr("Recordings (*.r7rec)")});
    if (path.isEmpty()) {
        return;
    }

    runInBackground(
        this,
        [spool, path] {
            copyFile(spool, path);
            return path;
        },
        [this, spool](const QString& saved) {
            notices_.post({"aside" + spool, Tone::Good, Text::tr("Saved %1.").arg(saved)});
        },
        [this](const Error& error) { notices_.post({"recording", Tone::Bad, error.text()}); });
}

void LiveData::dropSpool() {
    const QString path = spool_ ? spool_->path() : QString();
    spool_.reset();
    if (!path.isEmpty()) {
        QFile::remove(path);
    }
    spoolLock_.reset();
}

void LiveData::restart() {
    dropSpool();
    spoolFull_ = false;
    notices_.withdraw("spool");

    try {
        const QString path = newSpoolPath();
        spoolLock_ = std::make_unique<QLockFile>(path + ".lock");
        if (!spoolLock_->tryLock()) {
            throw writeError(path, whyUnwritable(QFileInfo(path).path()));
        }
        spool_ = Recording::create(path, QDateTime::currentDateTimeUtc(), monotonicNow(), /*durable=*/false);
        for (const auto& entry : tracks_) {
            spool_->declare(entry.second);
        }
    } catch (const Error& error) {
        dropSpool();
        notices_.post({"spool",
                       Tone::Bad,
                       Text::tr("The trend has stopped. %1").arg(error.text()),
                       {{Text::tr("Try again"), [this] { restart(); }}}});
    }
    emit layoutChanged();
}

void LiveData::toBoth(const std::function<void(Recording&)>& operation) {
    try {
        if (recording_) {
            operation(*recording_);
        }
    } catch (const Error& error) {
        const bool isThere = recording_->isInPlace();
        recording_.reset();
        const Text stopped = isThere ? Text::tr("Recording has stopped; what was recorded so far can be opened. %1")
                                     : Text::tr("Recording has stopped. %1");
        notices_.post({"recording", Tone::Bad, stopped.arg(error.text())});
        emit recordingChanged();
    }

    try {
        if (spool_ && !spoolFull_) {
            operation(*spool_);
        }
    } catch (const Error& error) {
        spoolFull_ = true;
        notices_.post({.id = "spool",
                       .tone = Tone::Bad,
                       .text = Text::tr("The trend has stopped. %1").arg(error.text()),
                       .choices = {{Text::tr("Clear the trend and continue"), [this] { restart(); }}},
                       .closable = false});
    }
}

void LiveData::declare(const TrackInfo& info) {
    if (std::exchange(tracks_[info.file.station], info) == info) {
        return;
    }
    toBoth([&info](Recording& sink) { sink.declare(info); });
    emit layoutChanged();
}

void LiveData::add(std::span<const Reading> readings) {
    toBoth([readings](Recording& sink) { sink.add(readings); });
    emit added();
}

void LiveData::mark(Event::Kind kind, int station, const QString& detail, Nanoseconds time) {
    mark({kind, station, time, detail});
}

void LiveData::mark(const Event& event) {
    toBoth([&](Recording& sink) {
        if (event.time >= sink.origin() || &sink == spool_.get()) {
            sink.mark(event);
        }
    });
}

void LiveData::linkClosed() {
    std::vector<Reading> silence;
    for (const auto& entry : std::exchange(tracks_, {})) {
        silence.push_back({.station = entry.first, .sample = {monotonicNow()}, .current = false});
    }
    add(silence);
    stopRecording();
}

void LiveData::startRecording(const QString& path) {
    auto started = Recording::create(path, QDateTime::currentDateTimeUtc(), monotonicNow());
    for (const auto& entry : tracks_) {
        started->declare(entry.second);
    }
    recording_ = std::move(started);
    notices_.withdraw("recording");
    emit recordingChanged();
}

Text LiveData::room() const {
    if (!recording_ || !spool_) {
        return {};
    }

    double rate = 0;
    for (const auto& entry : spool_->stations()) {
        const Summary last = entry.second->summary(spool_->end() - 2 * oneSecond, spool_->end());
        rate += last.last > last.first ? static_cast<double>(last.count - 1) / toSeconds(last.last - last.first) : 0;
    }
    const bool sharesDisk =
        QStorageInfo(spool_->path()) == QStorageInfo(recording_->path()); // the trend then takes as much again
    return diskRoom(recording_->path(), rate, sharesDisk ? 2 : 1);
}

void LiveData::stopRecording() {
    if (!recording_) {
        return;
    }
    toBoth([this](Recording& sink) { &sink == recording_.get() ? sink.finish() : sink.flush(); });
    if (recording_) {
        notices_.post({"recording", Tone::Good, Text::tr("Saved %1.").arg(recording_->path())});
    }
    recording_.reset();
    emit recordingChanged();
}

} // namespace r7::ui
