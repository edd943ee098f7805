// Hours of samples: nothing lost, little memory, and quick to open.
#include "tests/bench/bench.h"

#include <QElapsedTimer>

#include <cmath>

namespace r7::bench {

std::unique_ptr<Recording> NoisySource::start(const QString& path) {
    auto recording = Recording::create(path, QDateTime::currentDateTimeUtc(), 0, false);
    recording->declare({{.model = &lc2(), .station = 4}});
    return recording;
}

void NoisySource::feed(Recording& recording, std::int64_t count,
                       const std::function<void(std::span<const Reading>)>& also) {
    std::vector<Reading> batch;
    for (const std::int64_t end = made_ + count; made_ < end;) {
        batch.assign(std::min<std::int64_t>(200, end - made_), {4}); // 25 ms, as the link worker delivers
        const double phase = 20.0 * static_cast<double>(made_) / static_cast<double>(count);
        const std::array waves{std::sin(phase), std::sin(phase + 2), std::sin(phase + 4)};
        for (Reading& reading : batch) {
            state_ ^= state_ << 13;
            state_ ^= state_ >> 7;
            state_ ^= state_ << 17;
            reading.sample.time = made_++ * cycle;
            for (int c = 0; c < 3; ++c) {
                putField(reading.sample.payload, 4 + 2 * c, 2,
                         static_cast<std::int64_t>(4000 * waves.at(c)) +
                             static_cast<std::int64_t>(state_ >> (16 * c) & 2047) - 1024);
            }
        }

        recording.add(batch);
        if (also) {
            also(batch);
        }
    }
}

QJsonObject endurance(const QString& folder, int hours) {
    const QString path = folder + "/endurance";
    const std::int64_t samples = std::int64_t{hours} * 3600 * 8000;
    const auto mixIn = [](std::uint64_t& sum, const Sample& sample) {
        sum = sum * 31 + static_cast<std::uint64_t>(sample.time) + wordAt(sample.payload, 6);
    };
    std::uint64_t fed = 0;
    auto recording = NoisySource::start(path);
    QElapsedTimer timer;
    timer.start();
    NoisySource().feed(*recording, samples, [&](std::span<const Reading> batch) {
        for (const Reading& reading : batch) {
            mixIn(fed, reading.sample);
        }
    });
    const double feedSeconds = static_cast<double>(timer.elapsed()) / 1000;
    const double heap = heapMegabytes();
    recording.reset();
    const double openMs = medians(3, {[&] { recording = Recording::open(path); }})[0];
    const Track& track = *recording->tracks().front();
    std::uint64_t found = 0;
    for (std::int64_t i = 0; i < track.size(); ++i) {
        mixIn(found, track.at(i));
    }
    if (found != fed || track.size() != samples) {
        throw std::runtime_error("the recording does not hold the samples that were fed to it");
    }

    const QJsonObject figures{{"endurance_hours", hours},
                              {"endurance_feed_s", feedSeconds},
                              {"endurance_heap_mb", heap},
                              {"endurance_disk_mb", static_cast<double>(recording->bytes()) / 1e6},
                              {"endurance_lost_samples", qint64{samples - track.size()}},
                              {"endurance_checksum_ok", found == fed ? 1 : 0},
                              {"endurance_open_ms", openMs}};
    QFile::remove(path);
    return figures;
}

} // namespace r7::bench
