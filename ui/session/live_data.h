// Where readings go: a spool on disk that feeds the trend, and the user's recording if one is running.
#pragma once

#include "core/trend/recording.h"
#include "ui/session/notices.h"

#include <QLockFile>

namespace r7::ui {

class LiveData : public QObject {
    Q_OBJECT

public:
    explicit LiveData(Notices& notices) : notices_(notices) {}
    ~LiveData() override;

    /// Null until the first link.
    Recording* spool() const { return spool_.get(); }
    const Recording* recording() const { return recording_.get(); }

    /// Throws the history away.
    void restart();
    /// Goes on with the history if it is this link's. Another link's is set aside, with an offer to save it.
    void useLink(const QString& link);
    void declare(const TrackInfo& info);
    void add(std::span<const Reading> readings);
    void mark(Event::Kind kind, int station, const QString& detail, Nanoseconds time = monotonicNow());
    void mark(const Event& event);
    /// Starts an outage for every station.
    void linkClosed();

    void startRecording(const QString& path);
    void stopRecording();
    /// For how long the recording can go on at the present rate.
    Text room() const;

signals:
    /// The spool has been replaced, or has a new track.
    void layoutChanged();
    void added();
    void recordingChanged();

private:
    void toBoth(const std::function<void(Recording&)>& operation);
    void dropSpool();
    void setAside();
    void saveAside(const QString& spool);

    Notices& notices_;
    std::map<int, TrackInfo> tracks_;
    std::unique_ptr<QLockFile> spoolLock_;
    std::unique_ptr<Recording> spool_;
    std::unique_ptr<Recording> recording_;
    QString link_;
    bool spoolFull_ = false;
    std::map<QString, std::unique_ptr<QLockFile>> aside_; // by path
};

} // namespace r7::ui
