#include "tests/support/recording_format1.h"

#include "core/trend/packing.h"
#include "core/trend/recording_json.h"

#include <QJsonDocument>

namespace r7::test {
namespace {

QByteArray plainChunk(std::uint16_t type, std::size_t track, const QByteArray& content) {
    return "R7CK" + rawBytes(type) + rawBytes(static_cast<std::uint16_t>(track)) +
           rawBytes(static_cast<std::uint32_t>(content.size())) + content;
}

QByteArray plainChunk(std::uint16_t type, const QJsonObject& json) {
    return plainChunk(type, 0, QJsonDocument(json).toJson(QJsonDocument::Compact));
}

std::vector<Sample> samplesOf(const Track& track, std::int64_t first, std::int64_t end) {
    std::vector<Sample> samples(end - first);
    track.read(first, samples);
    return samples;
}

QByteArray summariesBefore(const Track& track, std::int64_t end) {
    QByteArray bytes;
    for (const std::int64_t size : {1024, 64}) {
        for (std::int64_t first = end - 16384; first < end; first += size) {
            bytes += rawBytes(summarize(samplesOf(track, first, first + size), track.channels()));
        }
    }
    return bytes;
}

} // namespace

QByteArray asFormat1(const Recording& recording) {
    const auto& tracks = recording.tracks();
    QByteArray bytes("R7REC\r\n\x1A\x01\0\0\0", 12);
    bytes +=
        plainChunk(1, {{"utc", recording.start().toString(Qt::ISODateWithMs)}, {"origin", qint64{recording.origin()}}});
    for (const auto& track : tracks) {
        bytes += plainChunk(2, toJson(track->info()));
    }

    constexpr Nanoseconds flushEvery = oneSecond * 2 / 5;
    for (Nanoseconds from = recording.origin(); from <= recording.end(); from += flushEvery) {
        for (std::size_t number = 0; number < tracks.size(); ++number) {
            const Track& track = *tracks[number];
            const std::int64_t last = track.indexAt(from + flushEvery);
            for (std::int64_t first = track.indexAt(from), end = 0; first < last; first = end) {
                end = std::min(last, (first / 16384 + 1) * 16384);
                const std::vector<Sample> samples = samplesOf(track, first, end);
                bytes += plainChunk(3, number, {reinterpret_cast<const char*>(samples.data()), 24 * (end - first)});
                bytes += end % 16384 == 0 ? plainChunk(4, number, summariesBefore(track, end)) : QByteArray();
            }
        }
        for (const Event& event : recording.events()) {
            bytes += event.time >= from && event.time < from + flushEvery ? plainChunk(5, toJson(event)) : QByteArray();
        }
    }
    return bytes;
}

} // namespace r7::test
