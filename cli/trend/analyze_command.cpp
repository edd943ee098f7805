// analyze: noise and tones in a recording.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/analysis/spectrum.h"
#include "core/files/project.h"

#include <QJsonArray>
#include <QJsonObject>

namespace r7::cli {
namespace {

using namespace analysis;

/// The recording's own file, in the units of the one among `given` that is for its station.
ParameterFile withGivenUnits(ParameterFile file, const std::vector<ProjectEntry>& given) {
    for (const ProjectEntry& entry : given) {
        if (const ParameterFile& other = entry.parsed.file;
            other.station == file.station && other.model->deviceCode == file.model->deviceCode) {
            file.units = other.units;
        }
    }
    return file;
}

QJsonObject signalToJson(const Signal& signal, const Spectrum& spectrum, const std::vector<Smoothing>& estimates) {
    QJsonArray peaks;
    for (const Peak& peak : spectrum.peaks) {
        peaks.push_back(QJsonObject{{"hz", peak.hz}, {"amplitude", peak.amplitude}, {"name", peak.name.english()}});
    }
    QJsonArray averaging;
    for (const Smoothing& each : estimates) {
        averaging.push_back(QJsonObject{{"count", qint64{each.count}}, {"std", each.deviation}, {"delay", each.delay}});
    }
    const Noise noise = noiseOf(signal.values);
    return {{"unit", signal.scale.unit},       {"mean", noise.mean},
            {"std", noise.deviation},          {"peaks", peaks},
            {"averaging", averaging},          {"samples", qint64{std::ssize(signal.values)}},
            {"missed", qint64{signal.missed}}, {"even", signal.isEven}};
}

void show(const QString& title, const Signal& signal, const Spectrum& spectrum,
          const std::vector<Smoothing>& estimates) {
    print(title + ": " + describe(noiseOf(signal.values), signal.scale).str());
    printTable(rowsOf(spectrum, signal.scale), "  ");
    if (!estimates.empty()) {
        std::vector<QStringList> rows = rowsOf(estimates, signal.scale);
        rows.insert(rows.begin(), {Text::tr("Averaging"), Text::tr("Std. dev."), Text::tr("Delay")});
        printTable(rows, "  ");
        print("  " + smoothingCaveat().str());
    }
}

} // namespace

ExitStatus runAnalyze(const Arguments& arguments) {
    const std::unique_ptr<Recording> recording = Recording::open(arguments.operands[0]);
    tellIfAny(recording->damageNotice());
    const std::vector<ProjectEntry> given = loadProject(arguments.values("file"));
    const auto timeOf = [&](const QString& option, Nanoseconds fallback) {
        const auto seconds = arguments.seconds(option);
        return seconds ? recording->origin() + std::llround(*seconds * oneSecond) : fallback;
    };
    const auto scaleOf = [&given](const TracePart& part) {
        const TrackInfo& info = part.track->info();
        return withSelection(channelsOf(withGivenUnits(info.file, given), info.file.values), info.selection)
            .at(part.channel)
            .bestScale();
    };

    QJsonArray json;
    bool missesHum = false;
    for (const auto& [station, track] : recording->stations()) {
        for (const Channel& channel : track->channels()) {
            if (channel.isStatus() ||
                (arguments.has("station") && parseStation(arguments.value("station")) != station)) {
                continue;
            }
            Signal signal = signalOf(*recording, {station, channel.id}, timeOf("from", recording->origin()),
                                     timeOf("to", recording->end()), mostSamples, scaleOf);
            recording->requireUnchanged();
            if (signal.size() == 0) {
                continue;
            }
            missesHum = missesHum || (channel.percent && signal.hidesMains());
            const Spectrum spectrum = spectrumOf(signal);
            const std::vector<Smoothing> estimates = smoothingOf(signal, track->info().file, channel);
            const QString title = hex(station) + ' ' + channel.id;
            QJsonObject entry = signalToJson(signal, spectrum, estimates);
            entry["station"] = station;
            entry["id"] = channel.id;
            entry["caveats"] = sentences(signal.caveats).english();
            json.push_back(entry);
            if (!arguments.json()) {
                show(title, signal, spectrum, estimates);
            }
            if (!signal.caveats.empty()) {
                tell(title + ": " + sentences(signal.caveats).str());
            }
        }
    }
    if (json.isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("There are no samples in this range."));
    }
    if (missesHum) {
        tell(Text::tr("To look for hum, record one station for a few seconds at the connection's full rate:").str() +
             "\n  r7ctl monitor --station S --interval 0 --duration 5 --record hum.r7rec");
    }
    if (arguments.json()) {
        printJson(QJsonObject{{"channels", json}});
    }
    return Done;
}

} // namespace r7::cli
