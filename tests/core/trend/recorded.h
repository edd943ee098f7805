// Makes recordings for the tests.
#pragma once

#include "core/trend/recording.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {

inline const QDateTime recordingStart({2026, 1, 2}, {3, 4, 5}, Qt::UTC);

inline Reading reading(int station, Nanoseconds time, int offset, int width, std::int64_t value) {
    Reading result{station, {time}};
    putField(result.sample.payload, offset, width, value);
    return result;
}

inline std::unique_ptr<Recording> record(const QString& path, const ParameterFile& file,
                                         const std::vector<Reading>& readings) {
    auto recording = Recording::create(path, recordingStart, 0, false);
    recording->declare({file});
    for (const Reading& each : readings) {
        recording->add({&each, 1});
    }
    recording->flush();
    return recording;
}

inline std::vector<Reading> unevenNoise(int count) {
    std::mt19937 random(5);
    std::vector<Reading> readings;
    for (Nanoseconds time = 0; std::ssize(readings) < count;
         time += random() % 5000 == 0 ? 300'000'000 : 100'000 + random() % 50'000) {
        readings.push_back(reading(5, time, 6, 4, random() % 9000 == 0 ? random() : 4'000'000'000 + random() % 100));
        putField(readings.back().sample.payload, 10, 2, random() % 7000 == 0 ? 2 : 1);
        readings.back().sample.missed = random() % 3;
    }
    return readings;
}

/// Of all its tracks, in order.
inline std::vector<Sample> samplesOf(const Recording& recording, int station) {
    std::vector<Sample> samples;
    for (const auto& track : recording.tracks()) {
        for (std::int64_t i = 0; track->station() == station && i < track->size(); ++i) {
            samples.push_back(track->at(i));
        }
    }
    return samples;
}

inline std::vector<Event> eventsOfKind(const Recording& recording, Event::Kind kind) {
    std::vector<Event> events;
    std::ranges::copy_if(recording.events(), std::back_inserter(events),
                         [kind](const Event& event) { return event.kind == kind; });
    return events;
}

/// Two samples, an outage, a change of span, and two more.
inline std::unique_ptr<Recording> story(const QString& path) {
    auto recording =
        record(path, fileOf(styvs1(), 3, ""),
               {reading(3, 0, 4, 2, 1000), reading(3, oneSecond, 4, 2, 3000), {3, {2 * oneSecond}, false}});
    recording->declare({fileOf(styvs1(), 3, "input.angle_span=100")});
    recording->add(std::array{reading(3, 5 * oneSecond, 4, 2, 1000), reading(3, 6 * oneSecond, 4, 2, 9000)});
    recording->flush();
    return Recording::open(path);
}

inline Reading readingAt(int station, double seconds, int offset, std::int64_t value) {
    Reading reading{station, {std::llround(seconds * oneSecond)}};
    putField(reading.sample.payload, offset, 2, value);
    return reading;
}

} // namespace r7::test
