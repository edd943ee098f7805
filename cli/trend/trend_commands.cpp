// monitor.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "cli/trend/sample_printer.h"
#include "cli/trend/trend_options.h"
#include "core/device/access.h"
#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"

namespace r7::cli {
namespace {

using namespace std::chrono;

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

std::vector<int> stationsToWatch(const Arguments& arguments, CommandLink& connection) {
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

class Monitor {
public:
    explicit Monitor(const Arguments& arguments)
        : arguments_(arguments), duration_(arguments.seconds("duration")),
          connection_(arguments, CommandLink::Purpose::Watch),
          interval_(arguments.integer("interval", connection_.address().intervalMs, 0, 3'600'000)),
          keepsEveryCycle_(connection_.link().keepsEveryCycle()),
          poller_(connection_.link(), milliseconds(keepsEveryCycle_ ? 10 : interval_)) {}

    ExitStatus run() {
        std::vector<Identity> units;
        for (const int station : stationsToWatch(arguments_, connection_)) {
            units.push_back(addStation(station));
        }
        poller_.watch(units);
        if (interval_ == 0 || arguments_.has("snapshot")) {
            connection_.link().follow(poller_.stations());
        }

        catchInterrupts();
        return arguments_.has("snapshot") ? printSnapshot() : follow();
    }

private:
    Identity addStation(int station) {
        const auto device = connection_.open(station);
        const Identity unit = device->info().identity;
        profiles_[station] = device->info().profile;
        TrackInfo& track =
            tracks_.emplace_back(trackInfo(device->info(), *unit.model, {}, connection_.knownSettings(*device)));
        track.file.units = connection_.fileFor(unit).units;

        SampleCsv::Source& source =
            sources_.emplace_back(SampleCsv::Source{station, channelsOf(track.file, track.file.values)});
        if (arguments_.has("units")) {
            for (const Channel& channel : source.channels) {
                source.scales.push_back(scaleIn(channel, unitsOption(arguments_)));
            }
        }
        if (unitsOption(arguments_) != Units::Counts && track.scaleAssumed) {
            tell(Text("%1: %2").arg(hex(station), assumedScaleNotice()));
        }
        return unit;
    }

    void startAt(Nanoseconds origin) {
        origin_ = origin;
        end_ = duration_ ? origin + nanos(*duration_) : INT64_MAX;
        connection_.hurryFrom(end_);
        const bool isThinned = keepsEveryCycle_ && arguments_.has("interval");
        printer_.emplace(arguments_, sources_, profiles_, origin, isThinned ? Nanoseconds{interval_} * 1'000'000 : 0);

        if (arguments_.has("record")) {
            recording_ = Recording::create(arguments_.value("record"), utcAt(origin), origin);
            for (const TrackInfo& track : tracks_) {
                recording_->declare(track);
            }
        }
    }

    /// Leaves in `readings` those that fall within --count.
    void put(std::vector<Reading>& readings) {
        readings.resize(printer_->add(readings));
        if (recording_) {
            recording_->add(readings);
        }
    }

    void finishRecording() {
        if (recording_) {
            recording_->finish();
        }
    }

    ExitStatus printSnapshot() {
        std::vector<Reading> snapshot =
            takeSnapshot(connection_.link(), poller_, arguments_.integer("snapshot", 0, 1, 65'000));
        startAt(snapshot.empty() ? monotonicNow() : snapshot.front().sample.time);
        put(snapshot);
        finishRecording();
        return snapshot.empty() ? LinkFailure : Done;
    }

    ExitStatus follow() {
        startAt(monotonicNow());
        mentionDiskRoom();

        std::vector<Reading> readings;
        for (bool isLast = false; !isLast && isWanted();) {
            waitUntil(duration_ ? std::min(poller_.due(), steady_clock::now() + nanoseconds(end_ - monotonicNow()))
                                : poller_.due());
            isLast = interrupted() || monotonicNow() >= end_;
            poll(readings);
            put(readings);
            hasData_ = hasData_ || std::ranges::any_of(readings, &Reading::current);
            checkLink(readings);
        }

        finishRecording();
        if (printer_->dropped() > 0) {
            tell(Text::tr("%1 samples were left out of the output. A recording (--record) keeps them all.")
                     .arg(printer_->dropped()));
        }
        return isDown_ || (!hasData_ && !interrupted() && duration_.value_or(1) > 0) ? LinkFailure : Done;
    }

    void mentionDiskRoom() {
        constexpr double fastestCycle = 125e-6;
        if (recording_) {
            const double cycle =
                keepsEveryCycle_ ? toSeconds(connection_.address().cycle) : std::max(fastestCycle, interval_ / 1000.0);
            tellIfAny(diskRoom(recording_->path(), static_cast<double>(tracks_.size()) / cycle));
        }
    }

    /// Whether anything still takes the samples.
    bool isWanted() {
        if (printer_->finished() || !printer_->readerGone()) {
            return !printer_->finished();
        }
        if (recording_ && !std::exchange(saidReaderGone_, true)) {
            tell(Text::tr("Nothing reads the output any more. The recording continues; Ctrl-C ends it."));
        }
        return recording_ != nullptr;
    }

    void poll(std::vector<Reading>& readings) {
        readings.clear();
        poller_.poll(readings);
        std::erase_if(readings, [this](const Reading& reading) {
            return reading.sample.time < origin_ || (reading.sample.time > end_ && reading.current);
        });

        for (const Reading& reading : readings) {
            const bool refuses = !reading.current && m3::CmdStat{reading.cmdStat.value_or(0)}.cmdAlm() != 0;
            if (refuses && alarmed_.insert(reading.station).second) {
                tell(noLiveData(reading.station, reading.cmdStat).text());
            }
        }
    }

    /// Tells what has become of the link, and throws if monitoring cannot go on.
    void checkLink(const std::vector<Reading>& readings) {
        if (!saidShortage_) {
            const Text shortage = laneShortage(connection_.link(), poller_.stations());
            tellIfAny(shortage);
            saidShortage_ = !shortage.isEmpty();
        }

        const std::optional<Error>& trouble = poller_.trouble();
        if (trouble && trouble->code() == ErrorCode::Contended) {
            finishRecording();
            throw Error(
                ErrorCode::Contended,
                sentences({trouble->text(),
                           Text::tr("If there is no other client, add reconnect=always to the link address.")}));
        }
        if (!hasData_ && !readings.empty() && monotonicNow() > origin_ + 3 * oneSecond) {
            throw trouble.value_or(noLiveData(readings.front().station, readings.front().cmdStat));
        }

        if (std::exchange(isDown_, trouble.has_value()) != trouble.has_value()) {
            tell(trouble ? Text::tr("%1 Reconnecting…").arg(trouble->text()) : Text::tr("The connection is restored."));
        }
        if (!poller_.exchanged().empty()) {
            throw Error(ErrorCode::OtherUnit,
                        Text::tr("A different module answers at station %1 now, so monitoring has stopped.")
                            .arg(hex(*poller_.exchanged().begin())));
        }
    }

    const Arguments& arguments_;
    std::optional<double> duration_;
    CommandLink connection_;
    int interval_;
    bool keepsEveryCycle_;
    Poller poller_;

    std::map<int, Profile> profiles_;
    std::vector<TrackInfo> tracks_;
    std::vector<SampleCsv::Source> sources_;
    Nanoseconds origin_ = 0;
    Nanoseconds end_ = INT64_MAX;
    std::optional<SamplePrinter> printer_;
    std::unique_ptr<Recording> recording_;

    bool isDown_ = false;
    bool hasData_ = false;
    bool saidShortage_ = false;
    bool saidReaderGone_ = false;
    std::set<int> alarmed_;
};

} // namespace

ExitStatus runMonitor(const Arguments& arguments) {
    if (arguments.has("record")) {
        requireNew(arguments, arguments.value("record"));
    }
    return Monitor(arguments).run();
}

} // namespace r7::cli
