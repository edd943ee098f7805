#include "core/trend/recording_json.h"

#include <QJsonArray>
#include <QVariant>

namespace r7 {

QJsonObject toJson(const TrackInfo& info) {
    QJsonObject bits;
    for (const auto& [name, bit] : info.statusBits) {
        bits[name] = bit;
    }

    return {{"file", renderParameterFile(info.file)},
            {"firmware", info.firmware},
            {"simulated", info.simulated},
            {"status_bits", bits},
            {"bits_confirmed", info.bitsConfirmed},
            {"scale_assumed", info.scaleAssumed},
            {"selection", info.selection},
            {"without_unit", QJsonArray::fromStringList(info.withoutUnit)}};
}

std::optional<TrackInfo> trackInfoIn(const QJsonObject& json) {
    TrackInfo info{.file = parseParameterFile(json["file"].toString()).file,
                   .firmware = json["firmware"].toString(),
                   .simulated = json["simulated"].toBool(),
                   .bitsConfirmed = json["bits_confirmed"].toBool(),
                   .scaleAssumed = json["scale_assumed"].toBool(),
                   .selection = json["selection"].toInt() & 3,
                   .withoutUnit = json["without_unit"].toVariant().toStringList()};

    const QJsonObject bits = json["status_bits"].toObject();
    for (auto bit = bits.begin(); bit != bits.end(); ++bit) {
        info.statusBits[bit.key()] = bit.value().toInt() & 15;
    }
    return info.file.model != nullptr ? std::optional(info) : std::nullopt;
}

QJsonObject toJson(const Event& event) {
    QJsonObject json{
        {"kind", event.kindName()}, {"station", event.station}, {"time", qint64{event.time}}, {"detail", event.detail}};
    if (!event.what.isEmpty()) {
        json["what"] = event.what;
    }
    return json;
}

std::optional<Event> eventIn(const QJsonObject& json) {
    const qsizetype kind = eventKindNames.indexOf(json["kind"].toString());
    if (kind < 0 || static_cast<Event::Kind>(kind) == Event::Kind::Damaged) {
        return std::nullopt;
    }
    return Event{.kind = static_cast<Event::Kind>(kind),
                 .station = json["station"].toInt(),
                 .time = timeIn(json["time"]),
                 .detail = json["detail"].toString(),
                 .what = json["what"].toString()};
}

Nanoseconds timeIn(const QJsonValue& value) {
    return std::clamp<Nanoseconds>(value.toInteger(), 0, latestTime);
}

} // namespace r7
