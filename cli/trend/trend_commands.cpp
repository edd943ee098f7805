// monitor.
#include "cli/commands/commands.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "cli/terminal/output_queue.h"
#include "cli/trend/trend_options.h"
#include "core/device/access.h"
#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"

#include <QJsonDocument>

namespace r7::cli {
namespace {

using namespace std::chrono;

/// Turns readings into lines for stdout, and accounts for every one that it leaves out.
class Printer {
public:
    Printer(const Arguments& arguments, const std::vector<SampleCsv::Source>& sources,
            const std::map<int, Profile>& profiles, Nanoseconds origin, Nanoseconds spacing)
        : json_(arguments.json()),
          limit_(arguments.has("count") ? arguments.integer("count", 1, 1, INT32_MAX) : INT64_MAX), origin_(origin),
          spacing_(spacing), csv_(sources, origin, "\n") {
        for (const SampleCsv::Source& source : sources) {
            stations_[source.station].channels = source.channels;
            stations_[source.station].scales = source.scales;
            stations_[source.station].profile = profiles.at(source.station);
        }
        if (!json_) {
            output_.push(csv_.header());
        }
    }

    /// Returns how many of the readings fall within --count.
    std::size_t add(std::span<const Reading> readings) {
        const bool isRead = !output_.readerGone();
        const bool room = !isRead || output_.hasRoom();
        std::size_t used = 0;
        for (const Reading& reading : readings) {
            if (rows_ == limit_ && reading.sample.time != rowTime_) {
                break;
            }
            ++used;
            Station& station = stations_.at(reading.station);
            if (!reading.current) {
                if (!std::exchange(station.silent, true)) {
                    emitLine(reading.station, reading.sample.time, nullptr);
                }
                continue;
            }
            station.silent = false;
            station.unseen += reading.sample.missed;
            if (const bool early = reading.sample.time < station.due; early || !room) {
                ++station.unseen;
                dropped_ += early ? 0 : 1;
                continue;
            }
            station.due = spacing_ > 0 ? reading.sample.time + spacing_ : 0;
            const Sample sample{reading.sample.time, reading.sample.payload, std::exchange(station.unseen, 0)};
            emitLine(reading.station, sample.time, &sample);
            rows_ += std::exchange(rowTime_, sample.time) != sample.time ? 1 : 0;
        }
        const QByteArray text = json_ ? std::exchange(lines_, {}) : csv_.take();
        if (isRead) {
            output_.push(text);
        }
        if (dropped_ > 0 && !std::exchange(warned_, true)) {
            tell(Text::tr("The program that reads the output is too slow, so samples are left out. The column "
                          "\"missed\" counts them."));
        }
        return used;
    }

    bool finished() const { return rows_ == limit_; }
    bool readerGone() { return output_.readerGone(); }
    std::int64_t dropped() const { return dropped_; }

private:
    struct Station {
        std::vector<Channel> channels;
        std::vector<Scale> scales;
        Profile profile;
        std::uint32_t unseen = 0;
        Nanoseconds due = 0;
        bool silent = false;
    };

    void emitLine(int station, Nanoseconds time, const Sample* sample) {
        const Station& source = stations_.at(station);
        const bool selects =
            sample != nullptr && selectionIn(*source.profile.model, source.profile.selectBit(), sample->payload) != 0;
        const std::vector<Channel> selected =
            selects ? channelsIn(sample->payload, source.profile, source.channels) : std::vector<Channel>();
        const std::vector<Channel>& channels = selects ? selected : source.channels;
        if (selects && !std::exchange(saidSelected_, true)) {
            tell(Text::tr("Station %1: the controller has selected \"%2\", so %3 is left empty.")
                     .arg(hex(station), channels.front().label, source.channels.front().id));
        }
        if (!json_) {
            csv_.add(station, time, sample, channels, source.scales);
            return;
        }
        QJsonObject line{{"time", toSeconds(time - origin_)},
                         {"station", station},
                         {"missed", sample != nullptr ? QJsonValue(qint64{sample->missed}) : QJsonValue()}};
        line[source.channels.front().id] = QJsonValue();
        for (std::size_t c = 0; c < channels.size(); ++c) {
            const Scale scale = source.scales.empty() ? Scale() : source.scales[c];
            line[channels[c].id] = sample != nullptr
                                       ? QJsonValue(scale.apply(static_cast<double>(channels[c].read(sample->payload))))
                                       : QJsonValue();
        }
        lines_ += QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
    }

    bool json_;
    std::int64_t limit_;
    Nanoseconds origin_;
    Nanoseconds spacing_;
    SampleCsv csv_;
    QByteArray lines_;
    std::map<int, Station> stations_;
    std::int64_t rows_ = 0;
    Nanoseconds rowTime_ = 0;
    std::int64_t dropped_ = 0;
    bool warned_ = false;
    bool saidSelected_ = false;
    OutputQueue output_{printBytes, 32 << 20, [] {
                            tell(Text::tr("The program that reads the output has stopped, so the last rows are lost."));
                            std::_Exit(LinkFailure); // an orderly exit would wait for stdout too
                        }};
};

/// Lets the controller gather `count` cycles, then fetches them.
std::vector<Reading> takeSnapshot(Link& link, Poller& poller, int count) {
    if (poller.stations().size() != 1) {
        throw Error(ErrorCode::Usage, Text::tr("A snapshot is of one station. Choose it with --station."));
    }

    const int station = poller.stations().front();
    std::int64_t cycles = 0;
    for (std::vector<Reading> seen; cycles <= count && !interrupted(); seen.clear()) {
        waitUntil(poller.due());
        poller.poll(seen);
        if (!link.isFollowing(station)) {
            break; // snapshot() says why
        }
        for (const Reading& reading : seen) {
            if (!reading.current) {
                throw poller.trouble().value_or(noLiveData(station, reading.cmdStat));
            }
            cycles += 1 + reading.sample.missed;
        }
    }

    std::vector<Reading> readings = link.snapshot(station, count);
    if (std::ssize(readings) < count) {
        tell(Text::tr("The controller had only %1 consecutive cycles.").arg(readings.size()));
    }
    return readings;
}

std::vector<int> stationsToWatch(const Arguments& arguments, Connection& connection) {
    std::set<int> stations;
    for (const QString& text : arguments.values("station")) {
        stations.insert(parseStation(text));
    }
    if (stations.empty()) {
        for (const ScanEntry& entry : scan(connection.link())) {
            if (entry.failure) {
                tell(entry.failure->text());
            }
            if (entry.info.identity.model != nullptr) {
                stations.insert(entry.info.identity.station);
            }
        }
    }
    if (stations.empty()) {
        throw Error(ErrorCode::NoStation,
                    Text::tr("The connection has no R7G4HML3 modules. Check the controller's network setup."));
    }
    return {stations.begin(), stations.end()};
}

/// Empty unless some stations have a lane of the controller's sample buffer, and others have none.
Text laneShortage(const Link& link, const std::vector<int>& stations) {
    QStringList without;
    for (const int station : stations) {
        if (!link.isFollowing(station)) {
            without << hex(station);
        }
    }
    if (without.isEmpty() || without.size() == std::ssize(stations)) {
        return {};
    }
    return Text::tr("The controller's sample buffer has no room for these stations, so they are read only a few times "
                    "a second: %1. For every cycle, choose fewer with --station.")
        .arg(without.join(", "));
}

} // namespace

ExitStatus runMonitor(const Arguments& arguments) {
    const std::optional<double> duration = arguments.seconds("duration");
    if (arguments.has("record")) {
        requireNew(arguments, arguments.value("record"));
    }
    Connection connection(arguments, Connection::Purpose::Watch);
    std::map<int, Profile> profiles;
    std::vector<Identity> units;
    std::vector<TrackInfo> tracks;
    std::vector<SampleCsv::Source> sources;
    for (const int station : stationsToWatch(arguments, connection)) {
        const auto device = connection.open(station);
        const Model& model = *device->info().identity.model;
        units.push_back(device->info().identity);
        profiles[station] = device->info().profile;
        tracks.push_back(trackInfo(device->info(), model, {}, connection.knownSettings(*device)));
        tracks.back().file.units = connection.fileFor(units.back()).units;

        sources.push_back({station, channelsOf(tracks.back().file, tracks.back().file.values)});
        for (const Channel& channel : arguments.has("units") ? sources.back().channels : std::vector<Channel>()) {
            sources.back().scales.push_back(scaleIn(channel, unitsOption(arguments)));
        }
        if (unitsOption(arguments) != Units::Counts && tracks.back().scaleAssumed) {
            tell(Text("%1: %2").arg(hex(station), assumedScaleNotice()));
        }
    }
    const int interval = arguments.integer("interval", connection.address().intervalMs, 0, 3'600'000);
    const bool everyCycle = connection.link().keepsEveryCycle();
    Poller poller(connection.link(), milliseconds(everyCycle ? 10 : interval));
    poller.watch(units);

    if (interval == 0 || arguments.has("snapshot")) {
        connection.link().follow(poller.stations());
    }

    catchInterrupts();
    const int snapshotSize = arguments.integer("snapshot", 0, 1, 65'000);
    const std::vector<Reading> snapshot =
        snapshotSize > 0 ? takeSnapshot(connection.link(), poller, snapshotSize) : std::vector<Reading>();
    const Nanoseconds origin = snapshot.empty() ? monotonicNow() : snapshot.front().sample.time;
    const Nanoseconds end = duration ? origin + nanos(*duration) : INT64_MAX;
    connection.hurryFrom(end);
    Printer printer(arguments, sources, profiles, origin,
                    everyCycle && arguments.has("interval") ? Nanoseconds{interval} * 1'000'000 : 0);
    const std::unique_ptr<Recording> recording =
        arguments.has("record") ? Recording::create(arguments.value("record"), utcAt(origin), origin) : nullptr;
    for (const TrackInfo& track : tracks) {
        if (recording) {
            recording->declare(track);
        }
    }
    if (snapshotSize > 0) {
        const std::size_t used = printer.add(snapshot);
        if (recording) {
            recording->add(std::span(snapshot).first(used));
            recording->finish();
        }
        return snapshot.empty() ? LinkFailure : Done;
    }

    if (recording) {
        constexpr double fastestCycle = 125e-6;
        const double cycle =
            everyCycle ? toSeconds(connection.address().cycle) : std::max(fastestCycle, interval / 1000.0);
        tellIfAny(diskRoom(recording->path(), static_cast<double>(units.size()) / cycle));
    }

    bool wasDown = false;
    bool gotData = false;
    bool saidShortage = false;
    bool saidReaderGone = false;
    std::set<int> alarmed;
    std::vector<Reading> readings;
    for (bool last = false; !last && !printer.finished() && (recording || !printer.readerGone());) {
        if (recording && printer.readerGone() && !std::exchange(saidReaderGone, true)) {
            tell(Text::tr("Nothing reads the output any more. The recording continues; Ctrl-C ends it."));
        }
        waitUntil(duration ? std::min(poller.due(), steady_clock::now() + nanoseconds(end - monotonicNow()))
                           : poller.due());
        last = interrupted() || monotonicNow() >= end;
        readings.clear();
        poller.poll(readings);
        std::erase_if(readings, [&](const Reading& reading) {
            return reading.sample.time < origin || (reading.sample.time > end && reading.current);
        });
        for (const Reading& reading : readings) {
            const bool refuses = !reading.current && m3::CmdStat{reading.cmdStat.value_or(0)}.cmdAlm() != 0;
            if (refuses && alarmed.insert(reading.station).second) {
                tell(noLiveData(reading.station, reading.cmdStat).text());
            }
        }
        readings.resize(printer.add(readings));
        gotData = gotData || std::ranges::any_of(readings, &Reading::current);
        if (recording) {
            recording->add(readings);
        }
        if (const Text shortage = saidShortage ? Text() : laneShortage(connection.link(), poller.stations());
            !shortage.isEmpty()) {
            tell(shortage);
            saidShortage = true;
        }
        if (poller.trouble() && poller.trouble()->code() == ErrorCode::Contended) {
            if (recording) {
                recording->finish();
            }
            throw Error(
                ErrorCode::Contended,
                sentences({poller.trouble()->text(),
                           Text::tr("If there is no other client, add reconnect=always to the link address.")}));
        }
        if (!gotData && !readings.empty() && monotonicNow() > origin + 3 * oneSecond) {
            throw poller.trouble().value_or(noLiveData(readings.front().station, readings.front().cmdStat));
        }
        if (const bool down = poller.trouble().has_value(); std::exchange(wasDown, down) != down) {
            tell(down ? Text::tr("%1 Reconnecting…").arg(poller.trouble()->text())
                      : Text::tr("The connection is restored."));
        }
        if (!poller.exchanged().empty()) {
            throw Error(ErrorCode::OtherUnit,
                        Text::tr("A different module answers at station %1 now, so monitoring has stopped.")
                            .arg(hex(*poller.exchanged().begin())));
        }
    }
    if (recording) {
        recording->finish();
    }
    if (printer.dropped() > 0) {
        tell(Text::tr("%1 samples were left out of the output. A recording (--record) keeps them all.")
                 .arg(printer.dropped()));
    }
    return wasDown || (!gotData && !interrupted() && duration.value_or(1) > 0) ? LinkFailure : Done;
}

} // namespace r7::cli
