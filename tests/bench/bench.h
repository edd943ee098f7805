// The parts of r7bench. Each measures a figure beside its baseline, in the same run.
#pragma once

#include "core/trend/recording.h"

#include <QJsonObject>

#include <functional>

namespace r7::bench {

/// The median time of each operation in milliseconds. They take turns, so that drift hits all alike.
std::vector<double> medians(int rounds, const std::vector<std::function<void()>>& operations);
double heapMegabytes();

/// An LC2 at 8 kHz whose three channels are slow waves under heavy noise.
class NoisySource {
public:
    static constexpr Nanoseconds cycle = 125'000;

    static std::unique_ptr<Recording> start(const QString& path);
    /// Calls `also` with each batch.
    void feed(Recording& recording, std::int64_t count, const std::function<void(std::span<const Reading>)>& also = {});

private:
    std::int64_t made_ = 0;
    std::uint64_t state_ = 88172645463325252U;
};

QJsonObject trendSpeed(const QString& folder);
/// At the scaling that this process was started with.
QJsonObject frameTimes(const QString& folder);
QJsonObject pollEfficiency();
QJsonObject endurance(const QString& folder, int hours);
QJsonObject recordingSizes(const QString& folder);
QJsonObject fitting();
QJsonObject analysisSpeed();
QJsonObject controllerSpeed(const QString& folder);
/// Must come first in its process, since it takes the peak of memory.
QJsonObject logReading(const QString& folder);
QJsonObject eventSpeed(const QString& folder);
QJsonObject soak(const QString& folder, int minutes);
QJsonObject idleCost();
QJsonObject largeProject(const QString& folder);
QJsonObject logbookSpeed(const QString& folder);
/// Shows our window, or an empty one with a QCustomPlot, and returns at its first paint.
void paintOnce(bool baseline);

} // namespace r7::bench
