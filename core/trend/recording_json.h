// A recording's tracks and events as JSON. See docs/formats.md.
#pragma once

#include "core/trend/recording.h"

#include <QJsonObject>

namespace r7 {

constexpr std::size_t mostTracks = 0xFFFF;
/// In the order of Event::Kind.
inline const QStringList eventKindNames{"outage", "write", "action", "trigger", "note", "clock", "damaged"};

QJsonObject toJson(const TrackInfo& info);
QJsonObject toJson(const Event& event);

/// None if it names no model that we know.
std::optional<TrackInfo> trackInfoIn(const QJsonObject& json);
/// None if it is of a kind that we do not know.
std::optional<Event> eventIn(const QJsonObject& json);
Nanoseconds timeIn(const QJsonValue& value);

} // namespace r7
