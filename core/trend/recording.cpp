#include "core/trend/recording.h"

#include "core/platform/power.h"
#include "core/trend/packing.h"
#include "core/trend/recording_json.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QScopeGuard>
#include <QStorageInfo>

namespace r7 {
namespace {

constexpr Nanoseconds flushInterval = oneSecond * 2 / 5;
constexpr qint64 nearRepeat = 4 << 10;
constexpr qint64 farRepeat = 256 << 10;
constexpr Nanoseconds longestUnstored = 5 * oneSecond; // of an outage, in which no sample tells the time

/// None if this thread was held up between the two clocks.
std::optional<qint64> clockOffsetNow() {
    const Nanoseconds before = monotonicNow();
    const qint64 timeOfDay = QDateTime::currentMSecsSinceEpoch();
    if (monotonicNow() - before > oneSecond / 100) {
        return std::nullopt;
    }
    return timeOfDay - before / 1'000'000;
}

} // namespace

Event noteAt(Nanoseconds time, const QString& text) {
    constexpr int longest = 500;
    if (text.simplified().isEmpty() || text.size() > longest) {
        throw Error(ErrorCode::Usage, Text::tr("Write a note of 1 to %1 characters.").arg(longest));
    }
    return {Event::Kind::Note, 0, time, text.simplified()};
}

Text diskRoom(const QString& path, double samplesPerSecond, int copies) {
    const double bytesPerSample = samplesPerSecond < 2000 ? 12 : 6; // more than heavy noise takes; see docs/speed.md
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    if (!disk.isValid() || disk.bytesAvailable() < 0 || samplesPerSecond <= 0) {
        return {};
    }

    const double hours =
        static_cast<double>(disk.bytesAvailable()) / (copies * bytesPerSample * samplesPerSecond * 3600);
    return Text::tr("The disk has room for about %1 hours, at %2 samples a second. Quiet signals take less room.")
        .arg(QString::number(hours, 'f', hours < 10 ? 1 : 0), QString::number(samplesPerSecond, 'f', 0));
}

QString Event::kindName() const {
    return eventKindNames[static_cast<int>(kind)];
}

Text Event::label() const {
    switch (kind) {
    case Kind::Outage:
        return Text::tr("No data");
    case Kind::Write:
        return Text::tr("Write");
    case Kind::Trigger:
        return what.isEmpty() ? Text::tr("Trigger") : Text("%1").arg(what);
    case Kind::Note:
        return Text("%1").arg(detail);
    case Kind::Clock:
        return Text::tr("The PC's clock was corrected by %1 s").arg(detail);
    case Kind::Damaged:
        return Text::tr("Damaged");
    case Kind::Action:
        break;
    }

    for (const Model* model : allModels()) {
        const auto action = std::ranges::find(model->actions, detail.section('.', -1), &Action::id);
        if (action != model->actions.end()) {
            return action->label;
        }
    }
    return detail;
}

std::unique_ptr<Recording> Recording::create(const QString& path, const QDateTime& start, Nanoseconds origin,
                                             bool durable) {
    const QJsonObject first{{"utc", start.toUTC().toString(Qt::ISODateWithMs)}, {"origin", qint64{origin}}};
    const QByteArray content = packText(QJsonDocument(first).toJson(QJsonDocument::Compact));
    std::unique_ptr<Recording> recording(new Recording(path, content));
    recording->repeats_.emplace(nearRepeat,
                                Repeat{.type = ChunkType::Start, .content = content, .isNeededByAll = true});
    recording->start_ = start.toUTC();
    recording->origin_ = recording->end_ = recording->flushed_ = recording->storedEnd_ = origin;
    recording->clockOffset_ = clockOffsetNow();

    if (durable) {
        recording->file_.claim();
        recording->awake_ = stayAwake();
    }
    recording->durable_ = durable;
    recording->writable_ = true;
    return recording;
}

Recording::~Recording() {
    try {
        close();
    } catch (const Error& error) {
        qDebug("%s", error.what()); // whoever needs to know calls finish() first
    }
}

std::vector<Nanoseconds> Recording::gapsOf(int station) const {
    std::vector<Nanoseconds> starts;
    for (const Event& event : events_) {
        if (event.isGap() && event.station == station) {
            starts.push_back(event.time);
        }
    }
    std::ranges::sort(starts);
    return starts;
}

void Recording::appendJson(ChunkType type, int track, const QJsonObject& json) {
    const QByteArray text = QJsonDocument(json).toJson(QJsonDocument::Compact);
    if (file_.format() == RecordingFormat::Plain) {
        file_.append(type, track, text.constData(), text.size());
        return;
    }

    const QByteArray content = packText(text);
    file_.append(type, track, content.constData(), content.size());
    if (type != ChunkType::End) {
        repeats_.emplace(
            file_.size() + nearRepeat,
            Repeat{.type = type, .track = track, .content = content, .isNeededByAll = type == ChunkType::Track});
    }
}

void Recording::writeDueRepeats() {
    while (!repeats_.empty() && repeats_.begin()->first <= file_.size()) {
        Repeat repeat = repeats_.extract(repeats_.begin()).mapped();
        file_.append(repeat.type, repeat.track, repeat.content.constData(), repeat.content.size());
        if (std::exchange(repeat.isNeededByAll, false)) {
            repeats_.emplace(file_.size() + farRepeat, repeat);
        }
    }
}

void Recording::writeAllRepeats() {
    for (const auto& [due, repeat] : std::exchange(repeats_, {})) {
        file_.append(repeat.type, repeat.track, repeat.content.constData(), repeat.content.size());
    }
}

void Recording::close() {
    flush();
    if (writable_ && (!isClosed_ || storedEnd_ != end_)) {
        appendJson(ChunkType::End, 0, {{"time", qint64{end_}}, {"closed", true}});
        isClosed_ = true;
        storedEnd_ = end_;
    }
    writeAllRepeats();
}

void Recording::addTrack(std::unique_ptr<Track> track) {
    newest_[track->station()] = track.get();
    tracks_.push_back(std::move(track));
}

void Recording::declare(const TrackInfo& info) {
    const auto present = newest_.find(info.file.station);
    if (present != newest_.end() && present->second->info() == info) {
        return;
    }
    if (tracks_.size() == mostTracks) {
        throw Error(ErrorCode::File,
                    Text::tr("The recording has reached its limit of %1 changes of parameters. Start a new one.")
                        .arg(mostTracks));
    }

    flush();
    const int number = static_cast<int>(tracks_.size());
    appendJson(ChunkType::Track, number, toJson(info));
    addTrack(std::make_unique<Track>(file_, number, info, cache_));
}

void Recording::addEvent(const Event& event) {
    if (event.kind == Event::Kind::Outage) {
        openOutages_[event.station] = events_.size();
    }
    if (event.kind == Event::Kind::Clock) {
        constexpr double mostSeconds = 1e10;
        start_ = start_.addMSecs(
            std::llround(1000 * std::fmin(std::fmax(event.detail.toDouble(), -mostSeconds), mostSeconds)));
    }
    events_.push_back(event);
}

void Recording::store(const Event& event) {
    QJsonObject json = toJson(event);
    json["number"] = storedEvents_++;
    appendJson(ChunkType::Event, 0, json);
}

void Recording::mark(const Event& event) {
    if (wasCut()) {
        throw Error(ErrorCode::File,
                    Text::tr("%1 ends early, so nothing can be added to it. Keep the note elsewhere.").arg(path()));
    }

    if (writable_) {
        flush(); // the file stays in the order of time
        store(event);
    } else {
        const auto release = qScopeGuard([this] { file_.release(); });
        file_.openToAppend();
        store(event);
        writeAllRepeats();
        file_.syncNow();
    }

    addEvent(event);
    if (event.kind == Event::Kind::Write) {
        writtenAt_[event.station] = event.time;
    }
}

void Recording::noteClockCorrection() {
    constexpr qint64 least = 1000; // ms
    const std::optional<qint64> offset = clockOffsetNow();
    clockOffset_ = clockOffset_ ? clockOffset_ : offset;
    if (!offset || std::abs(*offset - *clockOffset_) < least) {
        return;
    }

    const double seconds = static_cast<double>(*offset - *clockOffset_) / 1000;
    const Event event{.kind = Event::Kind::Clock, .time = end_, .detail = QString::asprintf("%+.1f", seconds)};
    store(event);
    addEvent(event);
    clockOffset_ = offset;
}

void Recording::endOutage(int station, Nanoseconds time) {
    if (auto outage = openOutages_.extract(station)) {
        events_[outage.mapped()].end = time;
    }
}

/// What a module sends in place of its first channel is another quantity, so it gets a track of its own. A controller
/// may switch every cycle; so that tracks do not multiply, such a value must last, and is skipped until it has.
bool Recording::followSelection(Track*& track, const Sample& sample) {
    constexpr Nanoseconds mustLast = oneSecond / 10;
    const int selection = selectionIn(*track->info().file.model, track->info().selectBit, sample.payload);
    Nanoseconds& seen = selectionSeen_.try_emplace(track->station(), sample.time - mustLast).first->second;

    if (selection != track->info().selection) {
        if (selection != 0 && sample.time - seen < mustLast) {
            return false;
        }
        TrackInfo info = track->info();
        info.selection = selection;
        declare(info); // which updates `track`
    }
    seen = sample.time;
    return true;
}

void Recording::addSample(Track*& track, const Reading& reading, Nanoseconds time) {
    if (track->size() > 0 && track->info().selectBit < 0) {
        track->append({time, reading.sample.payload, reading.sample.missed});
        return;
    }

    // A controller's buffer delivers the cycles of a write after it. Nothing tells under which values each was taken.
    const auto written = writtenAt_.find(reading.station);
    const bool isOfWrite = track->size() == 0 && written != writtenAt_.end() && time <= written->second;
    std::uint32_t& skipped = skipped_[reading.station];
    if (isOfWrite || (track->info().selectBit >= 0 && !followSelection(track, reading.sample))) {
        skipped += reading.sample.missed + 1;
    } else {
        track->append({time, reading.sample.payload, reading.sample.missed + std::exchange(skipped, 0)});
    }
}

void Recording::add(std::span<const Reading> readings) {
    for (const Reading& reading : readings) {
        const auto track = newest_.find(reading.station);
        const Nanoseconds time = reading.sample.time;
        if (track == newest_.end() || time < origin_) {
            continue;
        }

        Nanoseconds& last = lastSample_.try_emplace(reading.station, time).first->second;
        end_ = std::max(end_, time);
        if (reading.current) {
            if (!openOutages_.empty()) {
                endOutage(reading.station, time);
            }
            last = std::max(last, time);
            addSample(track->second, reading, last);
        } else if (!openOutages_.contains(reading.station)) {
            mark({Event::Kind::Outage, reading.station, last});
        }
    }

    if (end_ - flushed_ >= flushInterval) {
        flush();
    }
}

void Recording::flush() {
    if (!writable_) {
        return;
    }
    for (const auto& entry : newest_) {
        entry.second->flush();
    }
    flushed_ = end_;
    noteClockCorrection();
    if (!openOutages_.empty() && end_ - storedEnd_ >= longestUnstored) {
        appendJson(ChunkType::End, 0, {{"time", qint64{end_}}});
        storedEnd_ = end_;
    }
    writeDueRepeats();

    if (durable_) {
        file_.requireInPlace();
        file_.sync();
    }
}

void Recording::finish() {
    close();
    if (writable_) {
        file_.syncNow();
        file_.release();
    }
}

} // namespace r7
