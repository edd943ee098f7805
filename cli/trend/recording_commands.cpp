// export and events.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "cli/trend/trend_options.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "core/status/journal.h"
#include "core/trend/event_list.h"
#include "core/trend/sample_csv.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

/// Those of --station. Names each that the recording lacks, whose silence would pass for an answer.
std::vector<int> stationsAskedFor(const Arguments& arguments, const Recording& recording) {
    std::vector<int> stations;
    for (const QString& text : arguments.values("station")) {
        stations.push_back(parseStation(text));
        if (!recording.stations().contains(stations.back())) {
            tell(Text::tr("Warning: %1").arg(Text::tr("The recording has no station %1.").arg(hex(stations.back()))));
        }
    }
    return stations;
}

void describeRecording(const Recording& recording, bool asJson) {
    QJsonArray tracks;
    std::vector<QStringList> rows{
        {Text::tr("Station"), Text::tr("Model"), Text::tr("Serial number"), Text::tr("Samples"), Text::tr("Missed")}};
    for (const auto& track : recording.tracks()) {
        const ParameterFile& file = track->info().file;
        const Summary all = track->summary(0, INT64_MAX);
        QJsonObject json = r7::toJson(file);
        json["samples"] = qint64{all.count};
        json["missed"] = qint64{all.missed};
        json["simulated"] = track->info().simulated;
        tracks.push_back(json);
        rows.push_back({hex(file.station),
                        (track->info().simulated ? Text::tr("%1 (simulated)") : Text("%1")).arg(file.model->shortName),
                        file.serial, QString::number(all.count), QString::number(all.missed)});
    }

    const double seconds = toSeconds(recording.end() - recording.origin());
    if (asJson) {
        printJson(QJsonObject{{"start", recording.start().toString(Qt::ISODateWithMs)},
                              {"duration", seconds},
                              {"truncated", recording.wasCut()},
                              {"damaged", recording.isDamaged()},
                              {"tracks", tracks}});
    } else {
        print(timeText(recording.start()) + ", " + QString::number(seconds, 'f', 3) + " s");
        printTable(rows);
    }
}

void printEvents(const std::vector<ListedEvent>& events, const Recording& recording, bool asJson) {
    QJsonArray list;
    std::vector<QStringList> rows{{Text::tr("Elapsed (s)"), Text::tr("Time"), Text::tr("Station"), Text::tr("Event"),
                                   Text::tr("Duration (s)"), Text::tr("Peak")}};
    for (const ListedEvent& event : events) {
        const Nanoseconds elapsed = event.time - recording.origin();
        list.push_back(QJsonObject{{"station", event.station},
                                   {"time", toSeconds(elapsed)},
                                   {"duration", toSeconds(event.duration)},
                                   {"peak", event.peak ? QJsonValue(*event.peak) : QJsonValue()},
                                   {"kind", event.kind},
                                   {"detail", event.detail}});
        rows.push_back({QString::number(toSeconds(elapsed), 'f', 4),
                        timeText(recording.start().addMSecs(elapsed / 1'000'000)),
                        event.station == 0 ? QString() : hex(event.station), event.what,
                        QString::number(toSeconds(event.duration), 'f', 4), event.peakText()});
    }

    if (asJson) {
        printJson(QJsonObject{{"events", list}});
    } else if (!events.empty()) {
        printTable(rows);
    }
    tell(Text::tr("Events: %1").arg(events.size()));
}

} // namespace

ExitStatus runExport(const Arguments& arguments) {
    const std::unique_ptr<Recording> recording = Recording::open(arguments.operands[0]);
    tellIfAny(recording->damageNotice());
    if (!arguments.has("output")) {
        describeRecording(*recording, arguments.json());
        return Done;
    }

    const QString path = arguments.value("output");
    if (QFileInfo(path).suffix().toLower() != "csv") {
        throw Error(ErrorCode::Usage, Text::tr("The export's name must end in .csv."));
    }

    ExportOptions options{.from = recording->origin() + nanos(arguments.seconds("from").value_or(0)),
                          .progress = [shown = 0](double share) mutable {
                              if (const int tenths = static_cast<int>(share * 10);
                                  std::exchange(shown, tenths) != tenths) {
                                  tell(QString::number(10 * tenths) + " %");
                              }
                              return !interrupted();
                          }};
    if (const auto to = arguments.seconds("to")) {
        options.to = recording->origin() + nanos(*to);
    }

    options.stations = stationsAskedFor(arguments, *recording);
    options.units = unitsOption(arguments);
    catchInterrupts();

    const std::int64_t rows = exportCsv(*recording, path, options);
    tell(sentences({exportNotice(rows, path), exportCaveat(*recording, options)}));
    if (arguments.json()) {
        printJson(QJsonObject{{"file", path}, {"rows", qint64{rows}}});
    }
    return Done;
}

ExitStatus runEvents(const Arguments& arguments) {
    const std::unique_ptr<Recording> recording = Recording::open(arguments.operands[0]);
    tellIfAny(recording->damageNotice());
    if (arguments.has("note")) {
        const Nanoseconds time = recording->origin() + nanos(arguments.seconds("at").value_or(0));
        if (time > recording->end()) {
            throw Error(ErrorCode::Usage,
                        Text::tr("The recording lasts only %1 s.")
                            .arg(QString::number(toSeconds(recording->end() - recording->origin()), 'f', 3)));
        }
        recording->mark(noteAt(time, arguments.value("note")));
    }

    const std::vector<int> stations = stationsAskedFor(arguments, *recording);
    const auto isWanted = [&stations](int station) {
        return stations.empty() || station == 0 || std::ranges::count(stations, station) > 0;
    };
    std::vector<ListedEvent> events =
        arguments.has("when") ? std::vector<ListedEvent>() : EventList().update(*recording);
    std::erase_if(events, [&](const ListedEvent& event) { return !isWanted(event.station); });

    for (const QString& text : arguments.values("when")) {
        std::vector<Condition> conditions = parseConditions(text, *recording, unitsOption(arguments));
        std::erase_if(conditions, [&](const Condition& condition) { return !isWanted(condition.trace.station); });
        if (conditions.empty()) {
            throw Error(ErrorCode::Usage, Text::tr("This station has no channel or status bit that fits \"%1\". Choose "
                                                   "another station, or leave out --station.")
                                              .arg(text));
        }
        for (Condition& condition : conditions) {
            condition.hysteresis = arguments.has("hysteresis")
                                       ? std::optional(std::abs(parseReal(arguments.value("hysteresis"))))
                                       : std::nullopt;
            EventSearch search(condition);
            search.advance(*recording);
            std::ranges::move(eventsOf(*recording, search), std::back_inserter(events));
            tellIfAny(caveatOf(search));
        }
    }
    std::ranges::stable_sort(events, {}, &ListedEvent::time);
    recording->requireUnchanged();

    tellIfAny(exportCaveat(*recording, {.stations = stations, .units = unitsOption(arguments)}));
    if (arguments.has("output")) {
        requireNew(arguments, arguments.value("output"));
        writeFile(arguments.value("output"), eventsCsv(events, *recording));
    }
    printEvents(events, *recording, arguments.json());
    return Done;
}

} // namespace r7::cli
