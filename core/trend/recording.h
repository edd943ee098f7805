// Tracks and events in one file. The live trend's spool and a user's recording are the same thing.
#pragma once

#include "core/trend/track.h"

#include <QDateTime>

namespace r7 {

inline const QString recordingSuffix = ".r7rec";

struct Event {
    /// `Damaged` is never stored: opening finds it. A `Clock` has the correction in seconds as its detail.
    enum class Kind { Outage, Write, Action, Trigger, Note, Clock, Damaged };

    Kind kind = Kind::Outage;
    int station = 0;
    Nanoseconds time = 0;
    QString detail;                 // keys, or an action's key: the same in every language. Of a note, its text.
    std::optional<Nanoseconds> end; // of a gap, once data has come back
    QString what;                   // that has set a trigger off, in the language of the day

    /// A stretch without samples, which starts at the last sample before it.
    bool isGap() const { return kind == Kind::Outage || kind == Kind::Damaged; }
    Text label() const;
    QString kindName() const;
};

class Recording {
public:
    /// `origin` is the monotonic time at `start`. A `durable` recording is also flushed to the disk as it grows.
    static std::unique_ptr<Recording> create(const QString& path, const QDateTime& start, Nanoseconds origin,
                                             bool durable = true);
    /// Opens all that a cut or damage has left.
    static std::unique_ptr<Recording> open(const QString& path);
    ~Recording();

    /// Starts a new track for the station unless its present one has this very info.
    void declare(const TrackInfo& info);
    /// Ignores stations that were not declared. Throws if the disk is full, or a durable recording's file is
    /// gone; what was written stays readable.
    void add(std::span<const Reading> readings);
    /// Also in a recording that was opened, unless it was cut short. It is on the disk then when this returns.
    void mark(const Event& event);
    void flush();
    /// Returns once everything is on the disk, or throws. Only then may the recording be called saved.
    void finish();

    QString path() const { return file_.path(); }
    /// False once its file has been found deleted, replaced or written into.
    bool isInPlace() const { return file_.isInPlace(); }
    qint64 bytes() const { return file_.size(); }
    /// By the PC's clock as it was last corrected during the recording.
    const QDateTime& start() const { return start_; }
    Nanoseconds origin() const { return origin_; }
    /// The time of the last sample or sign of an outage.
    Nanoseconds end() const { return end_; }
    bool wasCut() const { return !file_.endedCleanly(); }
    bool isDamaged() const { return isDamaged_; }
    /// What a reader must be told about the state of the file; empty if it is whole.
    Text damageNotice() const;
    /// False for a recording of format 2 that is still running, or whose recorder was killed.
    bool isClosed() const { return isClosed_; }
    /// Throws if samples were asked for that the file has lost since it was opened.
    void requireUnchanged() const;
    /// Oldest first.
    const std::vector<std::unique_ptr<Track>>& tracks() const { return tracks_; }
    /// The newest track of each station.
    const std::map<int, Track*>& stations() const { return newest_; }
    const std::vector<Event>& events() const { return events_; }
    /// When each of the station's gaps starts, in order.
    std::vector<Nanoseconds> gapsOf(int station) const;

private:
    Recording(const QString& path, ChunkFile::Mode mode) : file_(path, mode) {}
    Recording(const QString& path, const QByteArray& start) : file_(path, ChunkType::Start, start) {}

    /// A chunk that all others depend on, or that cannot be told from its neighbours, is written again further on.
    struct Repeat {
        ChunkType type = ChunkType::Start;
        int track = 0;
        QByteArray content;
        bool isNeededByAll = false; // and so is written once more, further still
    };
    class Reader;

    void appendJson(ChunkType type, int track, const QJsonObject& json);
    void writeDueRepeats();
    void writeAllRepeats();
    void close();
    void addTrack(std::unique_ptr<Track> track);
    void addEvent(const Event& event);
    void store(const Event& event);
    void endOutage(int station, Nanoseconds time);
    bool followSelection(Track*& track, const Sample& sample);
    void addSample(Track*& track, const Reading& reading, Nanoseconds time);
    void noteClockCorrection();

    ChunkFile file_;
    std::shared_ptr<UnpackedCache> cache_ = std::make_shared<UnpackedCache>();
    bool writable_ = false;
    bool durable_ = false;
    std::shared_ptr<void> awake_;
    bool isDamaged_ = false;
    bool lacksTracks_ = false;
    bool lacksEvents_ = false;
    bool isClosed_ = false;
    Nanoseconds storedEnd_ = 0; // as far as the file tells it
    std::map<int, Nanoseconds> writtenAt_;
    std::multimap<qint64, Repeat> repeats_; // by the file size at which each is due
    qint64 storedEvents_ = 0;
    std::optional<qint64> clockOffset_; // the time of day less the monotonic time, in ms
    QDateTime start_;
    Nanoseconds origin_ = 0;
    Nanoseconds end_ = 0;
    Nanoseconds flushed_ = 0;
    std::vector<std::unique_ptr<Track>> tracks_;
    std::map<int, Track*> newest_;
    std::map<int, Nanoseconds> lastSample_;
    std::map<int, Nanoseconds> selectionSeen_; // when a station last sent the value that its track is for
    std::map<int, std::uint32_t> skipped_;     // samples since then
    std::vector<Event> events_;
    std::map<int, std::size_t> openOutages_;
};

/// A note that belongs to no station. Throws if it is empty or too long.
Event noteAt(Nanoseconds time, const QString& text);
/// For how long the disk of `path` can take samples at this rate.
Text diskRoom(const QString& path, double samplesPerSecond, int copies = 1);

/// The time of day at a moment of monotonicNow().
inline QDateTime utcAt(Nanoseconds time) {
    return QDateTime::currentDateTimeUtc().addMSecs((time - monotonicNow()) / 1'000'000);
}

} // namespace r7
