#include "ui/session/live_data.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace r7::ui {
namespace {

/// The cache, not the temporary folder, which is often held in memory. Spools that a crash left are removed.
QString newSpoolPath() {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/spool");
    folder.mkpath(".");
    for (const QFileInfo& old : folder.entryInfoList({'*' + recordingSuffix}, QDir::Files)) {
        QLockFile lock(old.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile::remove(old.filePath());
        }
    }
    return folder.filePath(QUuid::createUuid().toString(QUuid::Id128) + recordingSuffix);
}

} // namespace

LiveData::~LiveData() {
    dropSpool();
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
    try {
        const QString path = newSpoolPath();
        spoolLock_ = std::make_unique<QLockFile>(path + ".lock");
        spoolLock_->tryLock();
        spool_ = Recording::create(path, QDateTime::currentDateTimeUtc(), monotonicNow(), false);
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
        recording_.reset();
        notices_.post(
            {"recording", Tone::Bad,
             Text::tr("Recording has stopped; what was recorded so far can be opened. %1").arg(error.text())});
        emit recordingChanged();
    }
    try {
        if (spool_) {
            operation(*spool_);
        }
    } catch (const Error& error) {
        notices_.post(
            {"spool", Tone::Warning, Text::tr("The trend's history was cleared to make room. %1").arg(error.text())});
        restart();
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
    toBoth([&](Recording& sink) { sink.mark({kind, station, time, detail}); });
}

void LiveData::linkClosed() {
    std::vector<Reading> silence;
    for (const auto& entry : std::exchange(tracks_, {})) {
        silence.push_back({entry.first, {monotonicNow()}, false});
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

void LiveData::stopRecording() {
    if (!recording_) {
        return;
    }
    toBoth([](Recording& sink) { sink.flush(); });
    if (recording_) {
        notices_.post({"recording", Tone::Good, Text::tr("Saved %1.").arg(recording_->path())});
    }
    recording_.reset();
    emit recordingChanged();
}

} // namespace r7::ui
