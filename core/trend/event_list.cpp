#include "core/trend/event_list.h"

#include "core/diagnostics/suggestion.h"
#include "core/files/csv.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

#include <set>

namespace r7 {
namespace {

struct NamedBit {
    Condition condition;
    StatusBit bit;
    bool isConfirmed = false;
};

std::vector<NamedBit> bitsIn(const Recording& recording) {
    std::vector<NamedBit> bits;
    for (const auto& [station, track] : recording.stations()) {
        for (const Channel& channel : track->channels()) {
            for (const StatusBit& bit : channel.bits) {
                if (const auto at = track->info().statusBits.find(bit.name); at != track->info().statusBits.end()) {
                    bits.push_back(
                        {{.trace = {station, channel.id}, .bit = at->second}, bit, track->info().bitsConfirmed});
                }
            }
        }
    }
    return bits;
}

void requireFirmwareFor(const Recording& recording, const QString& name) {
    for (const auto& [station, track] : recording.stations()) {
        for (const Channel& channel : track->channels()) {
            const auto bit = std::ranges::find(channel.bits, name, &StatusBit::name);
            if (bit != channel.bits.end() && bit->firmware > 0) {
                throw Error(
                    ErrorCode::Usage,
                    Text::tr("\"%1\" needs firmware %2 or later.").arg(bit->label, formatDecimal(bit->firmware, 2)));
            }
        }
    }
}

QString unitOfLevel(const Recording& recording, const Trace& trace, const Channel& channel) {
    QString unit = trace.scaleFor(channel).unit;
    if (scaleOf(recording, trace, channel).unit != unit) {
        throw Error(ErrorCode::Usage,
                    Text::tr("%1 has overflowed in this recording, so it cannot be given in %2. Search "
                             "it in counts, or search a channel.")
                        .arg(channel.label, unit));
    }
    return unit;
}

QString signOf(const Condition& condition) {
    if (condition.isInclusive) {
        return condition.isAbove ? "≥" : "≤";
    }
    return condition.isAbove ? ">" : "<";
}

ListedEvent patternOf(const Recording& recording, const Condition& condition, const TracePart& part) {
    ListedEvent event{.kind = condition.bit ? "bit" : "level",
                      .station = condition.trace.station,
                      .scale = part.scale,
                      .detail = condition.trace.channel};
    const QString sign = signOf(condition);
    event.what =
        Text("%1 %2 %3")
            .arg(part.described().label, sign, withUnit(QString::number(condition.level, 'g', 12), part.scale.unit));

    for (const NamedBit& named : bitsIn(recording)) {
        if (named.condition.trace.station == event.station && named.condition.bit == condition.bit) {
            const Text name = named.isConfirmed ? named.bit.label : Text::tr("%1 (bits assumed)").arg(named.bit.label);
            event.what = condition.isAbove ? name : Text::tr("Off: %1").arg(name);
            event.detail = named.bit.name;
        }
    }
    return event;
}

} // namespace

std::vector<ListedEvent> eventsOf(const Recording& recording, const EventSearch& search) {
    const std::vector<TracePart> parts = partsOf(recording, search.condition().trace);
    if (parts.empty() || search.episodes().empty()) {
        return {};
    }

    std::vector<ListedEvent> events(search.episodes().size(), patternOf(recording, search.condition(), parts.back()));
    for (std::size_t i = 0; i < events.size(); ++i) {
        const Episode& episode = search.episodes()[i];
        events[i].time = episode.time;
        events[i].duration = episode.end - episode.time;
        events[i].peak = search.condition().bit ? std::nullopt : std::optional(episode.peak);
    }
    return events;
}

Text describe(const Condition& condition, const Recording& recording) {
    const std::vector<TracePart> parts = partsOf(recording, condition.trace);
    return parts.empty() ? Text() : patternOf(recording, condition, parts.back()).what;
}

Text caveatOf(const EventSearch& search) {
    return sentences(
        {search.jumps() == 0
             ? Text()
             : Text::tr("Not counted, because a wrap-around or a reset caused them: %1.").arg(search.jumps()),
         search.episodes().size() < EventSearch::mostEpisodes
             ? Text()
             : Text::tr("The search has stopped at %1 events.").arg(EventSearch::mostEpisodes),
         search.isPartial() ? Text::tr("The channel had another unit in part of the recording, and that part was not "
                                       "searched. Search in percent or counts.")
                            : Text()});
}

std::vector<ListedEvent> EventList::update(const Recording& recording, const EventSearch* search) {
    std::vector<ListedEvent> events = search != nullptr ? eventsOf(recording, *search) : std::vector<ListedEvent>();
    const auto isSearched = [search](const Condition& fault) {
        return search != nullptr && search->condition().trace.station == fault.trace.station &&
               search->condition().bit == fault.bit && search->condition().isAbove;
    };
    for (const NamedBit& named : bitsIn(recording)) {
        if (named.bit.fault && !isSearched(named.condition)) {
            EventSearch& fault =
                faults_.try_emplace({named.condition.trace.station, named.condition.bit.value_or(0)}, named.condition)
                    .first->second;
            fault.advance(recording);
            std::ranges::move(eventsOf(recording, fault), std::back_inserter(events));
        }
    }

    std::set<std::pair<int, Nanoseconds>> found;
    for (const ListedEvent& event : events) {
        found.emplace(event.station, event.time);
    }
    for (const Event& event : recording.events()) {
        if (event.kind != Event::Kind::Trigger || !found.contains({event.station, event.time})) {
            const Nanoseconds end = event.isGap() ? event.end.value_or(recording.end()) : event.time;
            events.push_back({.kind = event.kindName(),
                              .station = event.station,
                              .time = event.time,
                              .duration = std::max<Nanoseconds>(0, end - event.time),
                              .what = event.label(),
                              .detail = event.detail});
        }
    }
    std::ranges::stable_sort(events, {}, &ListedEvent::time);
    return events;
}

std::vector<Condition> parseConditions(const QString& text, const Recording& recording, Units units) {
    static const QRegularExpression form(R"(\A\s*(!?)\s*(\w+)\s*(?:([<>])(=?)(.+))?\z)");
    const QRegularExpressionMatch match = form.match(normalizeTyped(text).replace("≥", ">=").replace("≤", "<="));
    const bool isLevel = !match.captured(3).isEmpty();
    if (!match.hasMatch() || (isLevel && !match.captured(1).isEmpty())) {
        throw Error(
            ErrorCode::Usage,
            Text::tr("Write the condition like 'ch0>8000' or 'input<=12.5', or name a status bit. Put it in quotes."));
    }

    const QString name = match.captured(2).toLower();
    std::vector<Condition> conditions;
    QStringList known;
    for (const NamedBit& named : isLevel ? std::vector<NamedBit>() : bitsIn(recording)) {
        known << named.bit.name;
        if (named.bit.name == name) {
            conditions.push_back(named.condition);
            conditions.back().isAbove = match.captured(1).isEmpty();
        }
    }
    for (const auto& track : recording.tracks()) {
        for (const Channel& channel : isLevel ? track->channels() : std::vector<Channel>()) {
            const auto isThere = [&track](const Condition& each) { return each.trace.station == track->station(); };
            if (!channel.isStatus() && channel.id == name && std::ranges::none_of(conditions, isThere)) {
                conditions.push_back(
                    {{track->station(), name, units},
                     match.captured(3) == ">",
                     parseReal(withoutUnit(match.captured(5),
                                           unitOfLevel(recording, {track->station(), name, units}, channel))),
                     match.captured(4) == "="});
            }
            known << (channel.isStatus() ? QStringList() : QStringList{channel.id});
        }
    }

    known.removeDuplicates();
    if (conditions.empty()) {
        requireFirmwareFor(recording, name);
        throw Error(ErrorCode::Usage,
                    (isLevel ? Text::tr("The recording has no channel \"%1\". %2")
                             : Text::tr("The recording has no status bit \"%1\". For a channel, give a level too. %2"))
                        .arg(name, known.isEmpty() ? Text() : suggest(name, known)));
    }
    return conditions;
}

QByteArray eventsCsv(const std::vector<ListedEvent>& events, const Recording& recording) {
    QString text = csvRow({"time", "utc", "station", "kind", "event", "duration", "peak", "unit"});
    for (const ListedEvent& event : events) {
        const Nanoseconds elapsed = event.time - recording.origin();
        text += csvRow({QString::number(toSeconds(elapsed), 'f', 6),
                        recording.start().addMSecs(elapsed / 1'000'000).toString(Qt::ISODateWithMs),
                        event.station == 0 ? QString() : hex(event.station), event.kind, event.what,
                        QString::number(toSeconds(event.duration), 'f', 6),
                        event.peak ? QString::number(*event.peak, 'g', 12) : QString(),
                        event.peak ? event.scale.unit : QString()});
    }
    return byteOrderMark + text.toUtf8();
}

} // namespace r7
