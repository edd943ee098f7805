// The window on its Trend tab, and a recording to show there.
#pragma once

#include "tests/ui/driver.h"

namespace r7::test {

using testing::AllOf;

/// 40 s of zeros at 8 kHz, with one spike at 10 s and an outage from 20 to 30 s.
inline std::unique_ptr<Recording> spikeAndOutage(const QString& path) {
    auto recording = Recording::create(path, QDateTime::currentDateTimeUtc(), 0, false);
    recording->declare({{.model = &lc2(), .station = 4}});
    std::vector<Reading> readings;
    for (Nanoseconds time = 0; time <= 40 * oneSecond; time += 125'000) {
        readings.push_back({4, {time}, time <= 20 * oneSecond || time >= 30 * oneSecond});
        putField(readings.back().sample.payload, 6, 2, time == 10 * oneSecond ? 9000 : 0);
    }
    recording->add(readings);
    return recording;
}

class Trend : public testing::Test, protected Driver {
protected:
    Folder folder_;
};

} // namespace r7::test
