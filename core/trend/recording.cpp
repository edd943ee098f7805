#include "core/trend/recording.h"

#include "core/platform/power.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStorageInfo>
#include <QVariant>

namespace r7 {
namespace {

constexpr Nanoseconds flushInterval = oneSecond * 2 / 5;
constexpr std::size_t mostTracks = 0xFFFF;
const QStringList kindNames{"outage", "write", "action", "trigger", "note"};

Nanoseconds timeIn(const QJsonValue& value) {
    return std::clamp<Nanoseconds>(value.toInteger(), 0, Nanoseconds{1} << 60);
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
    constexpr double bytesPerSample = 26.2; // with its share of the summaries
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    if (!disk.isValid() || disk.bytesAvailable() < 0 || samplesPerSecond <= 0) {
        return {};
    }

    const double hours =
        static_cast<double>(disk.bytesAvailable()) / (copies * bytesPerSample * samplesPerSecond * 3600);
    return Text::tr("The disk has room for about %1 hours, at %2 samples a second.")
        .arg(QString::number(hours, 'f', hours < 10 ? 1 : 0), QString::number(samplesPerSecond, 'f', 0));
}

QString Event::kindName() const {
    return kindNames[static_cast<int>(kind)];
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
    std::unique_ptr<Recording> recording(new Recording(path, QJsonDocument(first).toJson(QJsonDocument::Compact)));
    recording->durable_ = durable;
    recording->awake_ = durable ? stayAwake() : nullptr;
    recording->start_ = start.toUTC();
    recording->origin_ = recording->end_ = recording->flushed_ = origin;

    recording->writable_ = true;
    return recording;
}

std::unique_ptr<Recording> Recording::open(const QString& path) {
    std::unique_ptr<Recording> recording(new Recording(path, ChunkFile::Mode::Read));
    while (const auto chunk = recording->file_.nextChunk()) {
        recording->cut_ = !recording->restore(*chunk);
        if (recording->cut_) {
            break;
        }
    }
    recording->cut_ = recording->cut_ || !recording->file_.endedCleanly();
    if (!recording->start_.isValid()) {
        throw Error(ErrorCode::File, Text::tr("%1 ends before the recording starts, so it holds no data.").arg(path));
    }
    for (const auto& track : recording->tracks_) {
        track->finishRestoring();
        if (track->size() > 0) {
            recording->end_ = std::max(recording->end_, track->summary(0, INT64_MAX).last);
        }
    }
    return recording;
}

Recording::~Recording() {
    try {
        flush();
    } catch (const Error& error) {
        qDebug("%s", error.what()); // whoever needs to know calls flush() first
    }
}

bool Recording::restore(const Chunk& chunk) {
    if (chunk.type == ChunkType::Samples || chunk.type == ChunkType::Summaries) {
        if (chunk.track >= std::ssize(tracks_) || !tracks_[chunk.track]->restore(chunk)) {
            return false;
        }
        if (chunk.type == ChunkType::Samples && chunk.size >= qint64{sizeof(Sample)} &&
            openOutages_.contains(tracks_[chunk.track]->station())) {
            Sample first;
            file_.read(chunk.offset, &first, sizeof first);
            endOutage(tracks_[chunk.track]->station(), timeIn(qint64{first.time}));
        }
        return true;
    }
    QByteArray bytes(chunk.size, '\0');
    file_.read(chunk.offset, bytes.data(), bytes.size());
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    if (json.isEmpty()) {
        return false;
    }
    if (chunk.type == ChunkType::Start) {
        start_ = QDateTime::fromString(json["utc"].toString(), Qt::ISODateWithMs);
        origin_ = end_ = timeIn(json["origin"]);
    } else if (chunk.type == ChunkType::Track) {
        TrackInfo info{parseParameterFile(json["file"].toString()).file,
                       json["firmware"].toString(),
                       json["simulated"].toBool(),
                       {},
                       json["bits_confirmed"].toBool()};
        info.scaleAssumed = json["scale_assumed"].toBool();
        info.selection = json["selection"].toInt() & 3;
        info.withoutUnit = json["without_unit"].toVariant().toStringList();
        const QJsonObject bits = json["status_bits"].toObject();
        for (auto bit = bits.begin(); bit != bits.end(); ++bit) {
            info.statusBits[bit.key()] = bit.value().toInt() & 15;
        }
        if (info.file.model == nullptr || tracks_.size() == mostTracks) {
            return false;
        }
        addTrack(std::move(info));
    } else if (const qsizetype kind = kindNames.indexOf(json["kind"].toString());
               chunk.type == ChunkType::Event && kind >= 0) {
        addEvent({static_cast<Event::Kind>(kind),
                  json["station"].toInt(),
                  timeIn(json["time"]),
                  json["detail"].toString(),
                  {},
                  json["what"].toString()});
    }
    return true;
}

void Recording::appendJson(ChunkType type, const QJsonObject& json) {
    const QByteArray bytes = QJsonDocument(json).toJson(QJsonDocument::Compact);
    file_.append(type, 0, bytes.constData(), bytes.size());
}

void Recording::addTrack(TrackInfo info) {
    tracks_.push_back(std::make_unique<Track>(file_, static_cast<int>(tracks_.size()), std::move(info)));
    newest_[tracks_.back()->station()] = tracks_.back().get();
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
    QJsonObject bits;
    for (const auto& [name, bit] : info.statusBits) {
        bits[name] = bit;
    }
    appendJson(ChunkType::Track, {{"file", renderParameterFile(info.file)},
                                  {"firmware", info.firmware},
                                  {"simulated", info.simulated},
                                  {"status_bits", bits},
                                  {"bits_confirmed", info.bitsConfirmed},
                                  {"scale_assumed", info.scaleAssumed},
                                  {"selection", info.selection},
                                  {"without_unit", QJsonArray::fromStringList(info.withoutUnit)}});
    addTrack(info);
}

void Recording::addEvent(const Event& event) {
    if (event.kind == Event::Kind::Outage) {
        openOutages_[event.station] = events_.size();
    }
    events_.push_back(event);
}

void Recording::mark(const Event& event) {
    if (cut_) {
        throw Error(ErrorCode::File,
                    Text::tr("%1 ends early, so nothing can be added to it. Keep the note elsewhere.").arg(path()));
    }
    if (!writable_) {
        file_.openToAppend();
    }

    flush(); // an outage ends at the first sample that follows it in the file
    QJsonObject json{
        {"kind", event.kindName()}, {"station", event.station}, {"time", qint64{event.time}}, {"detail", event.detail}};
    if (!event.what.isEmpty()) {
        json["what"] = event.what;
    }
    appendJson(ChunkType::Event, json);
    if (!writable_) {
        file_.syncNow();
    }
    addEvent(event);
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
            if (track->second->info().selectBit < 0) {
                track->second->append({last, reading.sample.payload, reading.sample.missed});
            } else if (followSelection(track->second, reading.sample)) {
                const std::uint32_t skipped = std::exchange(skipped_[reading.station], 0);
                track->second->append({last, reading.sample.payload, reading.sample.missed + skipped});
            } else {
                skipped_[reading.station] += reading.sample.missed + 1;
            }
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
    if (durable_) {
        file_.sync();
    }
}

void Recording::finish() {
    flush();
    if (writable_) {
        file_.syncNow();
    }
}

} // namespace r7
