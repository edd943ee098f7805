#include "core/trend/summary.h"

namespace r7 {

void Moments::include(const Moments& other, std::int64_t ownCount, std::int64_t count) {
    const double share = static_cast<double>(count) / static_cast<double>(ownCount + count);
    const double shift = other.mean - mean;
    mean += shift * share;
    squares += other.squares + shift * shift * static_cast<double>(ownCount) * share;
}

void Summary::include(const Summary& later, std::span<const Channel> channels) {
    if (count == 0 || later.count == 0) {
        if (count == 0) {
            *this = later;
        }
        return;
    }
    for (std::size_t c = 0; c < channels.size(); ++c) {
        extents[c].include(later.extents[c], channels[c].isStatus());
        moments[c].include(later.moments[c], count, later.count);
    }
    last = later.last;
    count += later.count;
    missed += later.missed;
}

Summary summarize(std::span<const Sample> samples, std::span<const Channel> channels) {
    if (samples.empty()) {
        return {};
    }

    Summary summary{samples.front().time, samples.back().time, std::ssize(samples)};
    for (const Sample& sample : samples) {
        summary.missed += sample.missed;
    }

    for (std::size_t c = 0; c < channels.size(); ++c) {
        const Channel& channel = channels[c];
        const bool isStatus = channel.isStatus();
        const std::int64_t base = channel.read(samples.front().payload);
        Extent extent{base, base};
        double sum = 0;
        double squares = 0;
        for (const Sample& sample : samples) {
            const std::int64_t value = channel.read(sample.payload);
            extent.include({value, value}, isStatus);
            const auto deviation = static_cast<double>(value - base);
            sum += deviation;
            squares += deviation * deviation;
        }

        const double mean = sum / static_cast<double>(samples.size());
        summary.extents[c] = extent;
        summary.moments[c] = {static_cast<double>(base) + mean, std::max(0.0, squares - mean * sum)};
    }
    return summary;
}

} // namespace r7
