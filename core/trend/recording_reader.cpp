// Opens a recording of either format, and works out what damage has cost it.
#include "core/trend/packing.h"
#include "core/trend/plain_samples.h"
#include "core/trend/recording_json.h"

#include <QJsonDocument>

namespace r7 {

class Recording::Reader {
public:
    explicit Reader(Recording& recording)
        : recording_(recording), file_(recording.file_), isPlain_(file_.format() == RecordingFormat::Plain) {}

    void run() {
        while (const auto chunk = file_.nextChunk()) {
            if (!take(*chunk)) {
                senseless_.push_back(chunk->offset);
            }
        }
        requireStart();

        std::ranges::merge(file_.scanned().damage(), senseless_, std::back_inserter(damage_));
        for (const auto& entry : events_) {
            if (entry.second) {
                recording_.addEvent(*entry.second);
            }
        }
        recording_.lacksEvents_ = std::ssize(events_) < recording_.storedEvents_ || file_.scanned().endsInDamage();
        recording_.isClosed_ = recording_.isClosed_ || isPlain_;
        if (isPlain_) {
            restorePlainTracks();
        }

        finishTracks();
        for (const auto& entry : byStation_) {
            addDamagedGaps(entry.second);
        }
        endOutages();
        recording_.isDamaged_ = recording_.isDamaged_ || !damage_.empty() || file_.hasDamagedHead();
    }

private:
    struct Found {
        std::unique_ptr<Track> owned; // null until its description is found
        Track* track = nullptr;
        std::vector<Chunk> waiting;
        qint64 describedAt = 0;
        qint64 lastSeenAt = 0;
        Nanoseconds lastTime = 0; // of its samples
    };

    bool take(const Chunk& chunk) {
        if (chunk.type == ChunkType::Samples || chunk.type == ChunkType::Summaries) {
            return takeSamples(chunk);
        }

        const QJsonObject json = jsonIn(chunk);
        if (chunk.type == ChunkType::Track && isPlain_) {
            plainTracks_.emplace_back(chunk.offset, trackInfoIn(json));
            return plainTracks_.back().second || isCut(chunk);
        }
        if (json.isEmpty()) {
            return isCut(chunk);
        }

        switch (chunk.type) {
        case ChunkType::Start:
            recording_.start_ = QDateTime::fromString(json["utc"].toString(), Qt::ISODateWithMs);
            recording_.origin_ = timeIn(json["origin"]);
            recording_.end_ = std::max(recording_.end_, recording_.origin_);
            return true;
        case ChunkType::Track:
            return found_[chunk.track].track != nullptr || describe(chunk.track, trackInfoIn(json), chunk.offset);
        case ChunkType::Event:
            takeEvent(json);
            return true;
        case ChunkType::End:
            recording_.end_ = std::max(recording_.end_, timeIn(json["time"]));
            recording_.isClosed_ = recording_.isClosed_ || json["closed"].toBool();
            return true;
        default:
            return true; // a later release may add kinds
        }
    }

    bool isCut(const Chunk& chunk) const { return !chunk.whole && chunk.offset + chunk.size == file_.size(); }

    QJsonObject jsonIn(const Chunk& chunk) const {
        QByteArray bytes(chunk.size, '\0');
        file_.read(chunk.offset, bytes.data(), bytes.size());
        return QJsonDocument::fromJson(isPlain_ ? bytes : unpackText(bytes).value_or(QByteArray())).object();
    }

    bool takeSamples(const Chunk& chunk) {
        if (isPlain_ && chunk.type == ChunkType::Summaries) {
            return true;
        }

        Found& found = found_[chunk.track];
        found.lastSeenAt = chunk.offset;
        if (found.track != nullptr) {
            return found.track->restore(chunk);
        }
        found.waiting.push_back(chunk);
        return true;
    }

    void takeEvent(const QJsonObject& json) {
        const qint64 number =
            isPlain_ ? recording_.storedEvents_ : std::clamp<qint64>(json["number"].toInteger(), 0, INT32_MAX);
        recording_.storedEvents_ = std::max(recording_.storedEvents_, number + 1);
        events_.try_emplace(number, eventIn(json));
    }

    bool describe(int number, const std::optional<TrackInfo>& info, qint64 offset) {
        if (!info) {
            return false;
        }
        Found& found = found_[number];
        found.owned = std::make_unique<Track>(file_, number, *info, recording_.cache_);
        found.track = found.owned.get();
        found.describedAt = found.waiting.empty() ? offset : std::min(offset, found.waiting.front().offset);
        found.lastSeenAt = std::max(found.lastSeenAt, found.describedAt);

        if (isPlain_) {
            restorePlainSamples(file_, found.waiting, recording_.origin_, recording_.gapsOf(info->file.station),
                                *found.track);
        } else {
            for (const Chunk& chunk : found.waiting) {
                found.track->restore(chunk);
            }
        }
        found.waiting = {};
        return true;
    }

    /// Format 1 numbers its tracks by their order, so one that is lost with its head shifts all later ones.
    void restorePlainTracks() {
        const std::vector<qint64>& skipped = file_.scanned().damage();
        const int used = found_.empty() ? 0 : found_.rbegin()->first + 1;
        const int lost = std::max(0, used - static_cast<int>(plainTracks_.size()));

        for (int number = 0; number < std::ssize(plainTracks_) && std::cmp_less(number, mostTracks); ++number) {
            const auto& [offset, info] = plainTracks_[number];
            if (lost == 0 || skipped.empty() || offset < skipped.front()) {
                describe(number, info, offset);
            } else if (offset > skipped.back()) {
                describe(number + lost, info, offset);
            }
        }
    }

    void requireStart() const {
        if (recording_.start_.isValid()) {
            return;
        }
        const bool isDamaged = !file_.scanned().damage().empty() || !senseless_.empty();
        const Text text =
            isDamaged ? Text::tr("The beginning of %1 is damaged, so the rest cannot be read. Use another copy of it.")
                      : Text::tr("%1 ends before the recording starts, so it holds no data.");
        throw Error(ErrorCode::File, text.arg(file_.path()));
    }

    void finishTracks() {
        for (auto& [number, found] : found_) {
            if (found.track == nullptr) {
                recording_.lacksTracks_ = recording_.isDamaged_ = true;
                continue;
            }

            found.track->finishRestoring();
            if (found.track->size() > 0) {
                found.lastTime = found.track->summary(0, INT64_MAX).last;
                recording_.end_ = std::max(recording_.end_, found.lastTime);
            }
            byStation_[found.track->station()].push_back(&found);
            recording_.addTrack(std::move(found.owned));
        }
    }

    /// A chunk at the end of a track leaves no hole in its numbers, so any damage after its last may have been one.
    bool mayHaveLostItsEnd(const Found& found, const Found* next) const {
        const auto place = std::ranges::upper_bound(damage_, found.lastSeenAt);
        return place != damage_.end() && (next == nullptr || *place <= next->describedAt);
    }

    /// Takes one station's tracks.
    void addDamagedGaps(const std::vector<const Found*>& tracks) {
        const int station = tracks.front()->track->station();
        const std::vector<Nanoseconds> outages = recording_.gapsOf(station);
        Nanoseconds last = recording_.origin_;
        bool isInGap = false;
        const auto addGap = [&](Nanoseconds from, Nanoseconds to) {
            recording_.addEvent({.kind = Event::Kind::Damaged, .station = station, .time = from, .end = to});
            recording_.isDamaged_ = true;
        };

        for (std::size_t i = 0; i < tracks.size(); ++i) {
            const Track& track = *tracks[i]->track;
            const std::vector<std::int64_t>& losses = track.losses();
            isInGap = isInGap || (!losses.empty() && losses.front() == 0);
            if (track.size() > 0 && std::exchange(isInGap, false)) {
                addGap(last, track.at(0).time);
            }
            for (const std::int64_t index : losses) {
                if (index > 0 && index < track.size()) {
                    addGap(track.at(index - 1).time, track.at(index).time);
                }
            }

            last = track.size() > 0 ? tracks[i]->lastTime : last;
            const bool endsInOutage = std::ranges::binary_search(outages, last);
            const Found* next = i + 1 < tracks.size() ? tracks[i + 1] : nullptr;
            isInGap = isInGap || (!losses.empty() && losses.back() == track.size()) ||
                      (!endsInOutage && mayHaveLostItsEnd(*tracks[i], next));
        }
        if (isInGap) {
            addGap(last, recording_.end_);
        }
    }

    /// Each ends at its station's next sample.
    void endOutages() {
        std::map<int, std::map<Nanoseconds, const Track*>> byLastTime;
        for (const auto& [number, found] : found_) {
            if (found.track != nullptr && found.track->size() > 0) {
                byLastTime[found.track->station()].try_emplace(found.lastTime, found.track);
            }
        }

        for (Event& event : recording_.events_) {
            const auto& tracks = byLastTime[event.station];
            const auto next = tracks.upper_bound(event.time);
            if (event.kind == Event::Kind::Outage && next != tracks.end()) {
                const Track& track = *next->second;
                event.end = track.at(std::min(track.indexAt(event.time + 1), track.size() - 1)).time;
            }
        }
    }

    Recording& recording_;
    ChunkFile& file_;
    bool isPlain_;
    std::map<int, Found> found_;
    std::map<int, std::vector<const Found*>> byStation_;
    std::vector<std::pair<qint64, std::optional<TrackInfo>>> plainTracks_; // with their offsets
    std::map<qint64, std::optional<Event>> events_;
    std::vector<qint64> senseless_;
    std::vector<qint64> damage_;
};

std::unique_ptr<Recording> Recording::open(const QString& path) {
    std::unique_ptr<Recording> recording(new Recording(path, ChunkFile::Mode::Read));
    Reader(*recording).run();
    return recording;
}

Text Recording::damageNotice() const {
    std::vector<Text> parts;
    if (file_.scanned().isCut()) {
        parts.push_back(
            Text::tr("The recording ends early, perhaps after a crash. All samples up to that point were read."));
    }
    if (!isClosed_ && !writable_ && file_.scanned().endsInDamage()) {
        parts.push_back(Text::tr("The end of the file cannot be read, so the recording may have lasted longer."));
    } else if (!isClosed_ && !writable_ && parts.empty()) {
        parts.push_back(Text::tr("The recording was not closed: it is still running, or was cut off."));
    }
    if (!isDamaged_) {
        return sentences(parts);
    }

    const auto gaps = std::ranges::count(events_, Event::Kind::Damaged, &Event::kind);
    if (gaps > 0) {
        parts.push_back(Text::tr("The file is damaged. Gaps where samples are or may be missing: %1. They are listed "
                                 "among the events as \"Damaged\".")
                            .arg(gaps));
    } else if (!lacksTracks_) {
        parts.push_back(Text::tr("The file is damaged, but all its samples were read."));
    }
    if (lacksEvents_) {
        parts.push_back(Text::tr("Notes or other events may be lost."));
    }
    if (lacksTracks_) {
        parts.push_back(Text::tr("Some samples cannot be shown, because the description of their station is damaged."));
    }
    if (file_.format() == RecordingFormat::Plain) {
        parts.push_back(Text::tr("It is from an earlier R7 Studio, whose files cannot reveal a changed value or a "
                                 "lost event."));
    }
    return sentences(parts);
}

void Recording::requireUnchanged() const {
    if (file_.hasChanged()) {
        throw Error(ErrorCode::File, Text::tr("%1 has changed or become unreadable since it was opened, so its values "
                                              "cannot be trusted. Open it again.")
                                         .arg(path()));
    }
}

} // namespace r7
