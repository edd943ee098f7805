// Writes a range of a recording as CSV, merging the stations in time order.
#include "core/files/csv.h"
#include "core/platform/safe_file.h"
#include "core/platform/text_file.h"
#include "core/trend/sample_csv.h"

#include <set>

namespace r7 {
namespace {

struct Cursor {
    const Track* track = nullptr;
    std::vector<Scale> scales;
    std::int64_t next = 0;
    std::int64_t end = 0;
    Sample sample;
};

std::vector<Scale> scalesOf(const Track& track, const ExportOptions& options) {
    std::vector<Scale> scales;
    for (const Channel& channel : track.channels()) {
        const auto own = std::ranges::find_if(options.custom, [&](const Trace& trace) {
            return trace.station == track.station() && trace.channel == channel.id;
        });
        scales.push_back(own != options.custom.end() ? own->scaleFor(channel) : scaleIn(channel, options.units));
    }
    return scales;
}

void addColumns(std::vector<SampleCsv::Source>& sources, const Cursor& cursor) {
    auto source = std::ranges::find(sources, cursor.track->station(), &SampleCsv::Source::station);
    if (source == sources.end()) {
        source =
            sources.insert(std::ranges::lower_bound(sources, cursor.track->station(), {}, &SampleCsv::Source::station),
                           {cursor.track->station()});
    }
    for (std::size_t c = 0; c < cursor.scales.size(); ++c) {
        const Channel& channel = cursor.track->channels()[c];
        if (!source->columnOf(channel.id, cursor.scales[c].unit)) {
            source->channels.push_back(channel);
            source->scales.push_back(cursor.scales[c]);
        }
    }
}

bool isExported(int station, const ExportOptions& options) {
    return options.stations.empty() || std::ranges::count(options.stations, station) > 0;
}

bool hasSampleAt(const Recording& recording, int station, Nanoseconds time) {
    return std::ranges::any_of(recording.tracks(), [&](const auto& track) {
        return track->station() == station && track->indexAt(time + 1) > track->indexAt(time);
    });
}

/// The user's notes, and ours, which are the same in every language.
std::multimap<Nanoseconds, QString> notesFor(const Recording& recording, const ExportOptions& options,
                                             Nanoseconds lastRow) {
    const auto seconds = [&recording](Nanoseconds time) {
        return QString::number(toSeconds(time - recording.origin()), 'f', 6);
    };

    std::multimap<Nanoseconds, QString> notes;
    for (const Event& event : recording.events()) {
        const Nanoseconds end = event.end.value_or(event.time);
        if (end < options.from || event.time > options.to) {
            continue;
        }

        if (event.kind == Event::Kind::Note) {
            notes.emplace(std::min(event.time, lastRow), event.detail);
        } else if (event.kind == Event::Kind::Clock) {
            notes.emplace(std::min(event.time, lastRow), "clock: corrected by " + event.detail + " s");
        } else if (event.kind == Event::Kind::Damaged && isExported(event.station, options)) {
            // In the row of empty cells that starts the gap, if there is one.
            const bool hasRow = event.time >= options.from && hasSampleAt(recording, event.station, event.time);
            notes.emplace(
                hasRow ? event.time + 1 : std::min(event.time, lastRow),
                QString("damaged: station %1, %2 to %3 s").arg(hex(event.station), seconds(event.time), seconds(end)));
        }
    }
    return notes;
}

} // namespace

std::int64_t exportCsv(const Recording& recording, const QString& path, const ExportOptions& options) {
    std::vector<Cursor> cursors;
    std::vector<SampleCsv::Source> sources;
    std::int64_t total = 0;
    for (const auto& track : recording.tracks()) {
        if (!isExported(track->station(), options)) {
            continue;
        }
        Cursor cursor{track.get(), scalesOf(*track, options), track->indexAt(options.from),
                      options.to == INT64_MAX ? track->size() : track->indexAt(options.to + 1)};
        if (cursor.next >= cursor.end) {
            continue;
        }
        cursor.sample = track->at(cursor.next);
        total += cursor.end - cursor.next;
        addColumns(sources, cursor);
        cursors.push_back(std::move(cursor));
    }
    if (total == 0) {
        throw Error(ErrorCode::Usage, Text::tr("There are no samples in that range. Choose another range or station."));
    }
    Nanoseconds lastRow = 0;
    for (const Cursor& cursor : cursors) {
        lastRow = std::max(lastRow, cursor.track->at(cursor.end - 1).time);
    }
    std::set<std::pair<Nanoseconds, int>> gaps;
    for (const Event& event : recording.events()) {
        if (event.isGap()) {
            gaps.emplace(event.time, event.station);
        }
    }

    SafeFile file(path);
    SampleCsv csv(sources, recording.origin(), "\r\n", recording.start());
    csv.setNotes(notesFor(recording, options, lastRow));
    file.write(byteOrderMark + csv.header());
    std::vector<int> silent; // stations whose outage starts at the present row
    Nanoseconds rowTime = 0;
    const auto markOutages = [&] {
        for (const int station : std::exchange(silent, {})) {
            csv.add(station, rowTime + 1, nullptr, {});
        }
    };
    for (std::int64_t done = 0; !cursors.empty(); ++done) {
        const auto cursor = std::ranges::min_element(cursors, {}, [](const Cursor& each) { return each.sample.time; });
        if (cursor->sample.time != rowTime) {
            markOutages();
            if (csv.pendingBytes() > 1 << 18) {
                file.write(csv.take());
                if (!options.progress(static_cast<double>(done) / static_cast<double>(total))) {
                    throw Error(ErrorCode::Cancelled, Text::tr("Cancelled."));
                }
            }
        }
        rowTime = cursor->sample.time;
        csv.add(cursor->track->station(), rowTime, &cursor->sample, cursor->track->channels(), cursor->scales);
        if (gaps.contains({rowTime, cursor->track->station()})) {
            silent.push_back(cursor->track->station());
        }
        if (++cursor->next == cursor->end) {
            cursors.erase(cursor);
        } else {
            cursor->sample = cursor->track->at(cursor->next);
        }
    }
    markOutages();
    file.write(csv.take());
    recording.requireUnchanged();
    file.commit();
    return csv.rows();
}

Text exportNotice(std::int64_t rows, const QString& path) {
    constexpr std::int64_t excelRows = 1'048'576;
    const Text done = Text::tr("Exported %1 rows to %2.").arg(rows, path);
    return rows < excelRows
               ? done
               : Text::tr("%1 Excel shows only the first %2; export a shorter range for it.").arg(done, excelRows);
}

Text exportCaveat(const Recording& recording, const ExportOptions& options) {
    const bool assumed = std::ranges::any_of(recording.tracks(), [&options](const auto& track) {
        return isExported(track->station(), options) && track->size() > 0 && track->info().scaleAssumed;
    });
    if (!assumed || options.units == Units::Counts) {
        return {};
    }
    return assumedScaleNotice();
}

Text assumedScaleNotice() {
    return Text::tr("The connection could not read the scaling, so the scaled values use the file or the factory "
                    "defaults. Counts are exact.");
}

} // namespace r7
