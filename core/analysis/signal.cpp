#include "core/analysis/signal.h"

#include "core/parameters/decimal.h"

#include <cmath>
#include <numeric>

namespace r7::analysis {
namespace {

double medianInterval(const std::vector<double>& times) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < times.size(); i += 1 + times.size() / 4096) {
        steps.push_back(times[i] - times[i - 1]);
    }
    std::erase(steps, 0);
    if (steps.empty()) {
        return 0;
    }
    std::ranges::nth_element(steps, steps.begin() + std::ssize(steps) / 2);
    return steps[steps.size() / 2];
}

void keepLongestStretch(Signal& signal) {
    const double outage = std::max(0.5, 20 * signal.interval);
    std::ptrdiff_t first = 0;
    std::ptrdiff_t count = 0;
    for (std::ptrdiff_t start = 0, i = 1; i <= std::ssize(signal.times); ++i) {
        if (i == std::ssize(signal.times) || signal.times[i] - signal.times[i - 1] > outage) {
            if (i - start > count) {
                first = start;
                count = i - start;
            }
            start = i;
        }
    }

    if (count == std::ssize(signal.times)) {
        return;
    }

    for (std::vector<double>* numbers : {&signal.times, &signal.values}) {
        *numbers = std::vector(numbers->begin() + first, numbers->begin() + first + count);
    }
    signal.caveats.push_back(Text::tr("The data has gaps, so only its longest part of %1 s is used.")
                                 .arg(QString::number(signal.duration(), 'g', 4)));
}

Scale finer(const Scale& scale) {
    return {1, 0, scale.unit, std::min(9, scale.decimals + 2)};
}

} // namespace

void survey(Signal& signal) {
    signal.interval = medianInterval(signal.times);
    keepLongestStretch(signal);
    double longest = 0;
    for (std::size_t i = 1; i < signal.size(); ++i) {
        const double step = signal.times[i] - signal.times[i - 1];
        longest = std::max(longest, step);
        signal.isEven = signal.isEven && std::abs(step - signal.interval) < 0.001 * signal.interval;
    }

    if (signal.missed > 0) {
        signal.caveats.push_back(Text::tr("%1 cycles were missed.").arg(signal.missed));
    }
    if (!signal.isEven) {
        signal.caveats.push_back(
            Text::tr("The samples are uneven: usually %1 ms apart, at most %2 ms. Peaks are measured at the real "
                     "sample times, but weak peaks may be false.")
                .arg(QString::number(1000 * signal.interval, 'g', 3), QString::number(1000 * longest, 'g', 3)));
    }
}

Signal signalOf(const Recording& recording, const Trace& trace, Nanoseconds from, Nanoseconds to, std::int64_t most,
                const std::function<Scale(const TracePart&)>& scaleOf) {
    const std::vector<TracePart> parts = partsOf(recording, trace);
    const auto rangeOf = [&](const TracePart& part) {
        return std::pair(part.track->indexAt(from),
                         part.track->indexAt(std::max(from, std::min(to, recording.end()) + 1)));
    };
    std::int64_t surplus = -most;
    for (const TracePart& part : parts) {
        surplus += rangeOf(part).second - rangeOf(part).first;
    }

    Signal signal;
    if (surplus > 0) {
        signal.caveats.push_back(Text::tr("Only the last %1 samples are used.").arg(most));
    }
    std::vector<Sample> samples;
    JumpCount jumps;
    bool isScaleAssumed = false;
    bool isAnalog = false;
    for (const TracePart& part : parts) {
        auto [first, end] = rangeOf(part);
        const std::int64_t skipped = std::clamp<std::int64_t>(surplus, 0, end - first);
        surplus -= skipped;
        if (first + skipped == end) {
            continue;
        }
        const Scale scale = scaleOf ? scaleOf(part) : part.scale;
        if (signal.size() > 0 && scale.unit != signal.scale.unit) {
            signal = {.caveats = {Text::tr("The unit changes within the range, so only what follows is used.")}};
        }
        signal.scale = scale;
        samples.resize(end - first - skipped);
        part.track->read(first + skipped, samples);
        const Channel& channel = part.track->channels()[part.channel];
        Unwrapper path(channel.jumps);
        for (const Sample& sample : samples) {
            signal.missed += signal.size() > 0 ? sample.missed : 0;
            signal.times.push_back(toSeconds(sample.time - recording.origin()));
            signal.values.push_back(path.next(static_cast<double>(channel.read(sample.payload))));
        }

        const std::span<double> own = std::span(signal.values).last(samples.size());
        const auto [low, high] = std::ranges::minmax(own);
        const double shift =
            path.recentring(low, high, std::reduce(own.begin(), own.end()) / static_cast<double>(own.size()));
        std::ranges::transform(own, own.begin(), [&](double counts) { return scale.apply(counts + shift); });
        jumps.include(path.count());
        isAnalog = channel.percent.has_value();
        isScaleAssumed = isScaleAssumed || (part.track->info().scaleAssumed && !scale.unit.isEmpty());
    }

    survey(signal);
    if (!jumps.isEmpty()) {
        signal.caveats.push_back(jumps.describe());
    }
    if (isScaleAssumed) {
        signal.caveats.push_back(
            Text::tr("This connection cannot read the scaling, so it is taken from the file or the factory defaults."));
    }
    if (isAnalog && signal.hidesMains()) {
        signal.caveats.push_back(Text::tr("At %1 samples a second, mains hum of 50 or 60 Hz can be invisible, or "
                                          "appear at a lower frequency. A clean result does not rule it out.")
                                     .arg(QString::number(1 / signal.interval, 'f', 0)));
    }
    return signal;
}

Noise noiseOf(std::span<const double> values) {
    if (values.empty()) {
        return {};
    }
    const auto count = static_cast<double>(values.size());
    const double mean = std::reduce(values.begin(), values.end()) / count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    const auto [low, high] = std::ranges::minmax(values);
    return {mean, std::sqrt(squares / std::max(1.0, count - 1)), high - low};
}

Text describe(const Noise& noise, const Scale& scale) {
    const auto counts = [&scale](double size) { return QString::number(size / std::abs(scale.factor), 'f', 1); };
    const Scale shown = finer(scale);
    return Text::tr("Mean %1. Standard deviation %2 (%3 counts). Peak to peak %4 (%5 counts).")
        .arg(shown.format(noise.mean), shown.format(noise.deviation), counts(noise.deviation),
             shown.format(noise.peakToPeak), counts(noise.peakToPeak));
}

Series histogramOf(const Signal& signal) {
    if (signal.size() == 0) {
        return {};
    }

    const auto [low, high] = std::ranges::minmax(signal.values);
    const double count = std::abs(signal.scale.factor);
    const double width = count * std::ceil((std::round((high - low) / count) + 1) / 64);
    const auto binOf = [&, first = low](double value) {
        return static_cast<std::size_t>((value - first + count / 2) / width);
    };

    Series bins{{}, std::vector<double>(binOf(high) + 1)};
    for (const double value : signal.values) {
        ++bins.y[binOf(value)];
    }

    for (std::size_t i = 0; i < bins.y.size(); ++i) {
        bins.x.push_back(low + width * static_cast<double>(i) + (width - count) / 2);
    }
    return bins;
}

Series rateOf(const Signal& signal) {
    Series rate;
    const auto reach = static_cast<std::size_t>(
        std::clamp(0.1 / std::max(1e-9, signal.interval), 1.0, std::max(1.0, static_cast<double>(signal.size()) / 4)));
    for (std::size_t i = reach; i < signal.size(); i += 1 + reach / 4) {
        if (const double time = signal.times[i] - signal.times[i - reach]; time > 0) {
            rate.x.push_back(signal.times[i] - time / 2);
            rate.y.push_back((signal.values[i] - signal.values[i - reach]) / time);
        }
    }
    return rate;
}

Series pairsOf(const Signal& x, const Signal& y) {
    Series pairs;
    for (std::size_t i = 0, k = 1; i < x.size() && k < y.size(); ++i) {
        const double time = x.times[i];
        while (k + 1 < y.size() && y.times[k] < time) {
            ++k;
        }
        if (time >= y.times[k - 1] && time <= y.times[k] && y.times[k] > y.times[k - 1]) {
            pairs.x.push_back(x.values[i]);
            pairs.y.push_back(
                std::lerp(y.values[k - 1], y.values[k], (time - y.times[k - 1]) / (y.times[k] - y.times[k - 1])));
        }
    }
    return pairs;
}

std::vector<Smoothing> smoothingOf(const Signal& signal, const ParameterFile& file, const Channel& channel) {
    const std::int64_t present = numberOf(file.values, channel.averagedBy).value_or(0);
    if (present < 1 || signal.size() < 16 || signal.duration() <= 0) {
        return {};
    }

    const auto samples = static_cast<double>(signal.size() - 1);
    const double cycles = samples + static_cast<double>(signal.missed);
    std::vector<Smoothing> estimates;
    for (const Choice& choice : file.model->parameter(channel.averagedBy).choices) {
        // The mean of N conversions is that of N / present values, which lie `present` conversions apart.
        const double window = static_cast<double>(choice.value) * samples / cycles;
        if (choice.value < present || 4 * window > samples) {
            continue;
        }

        const auto terms = static_cast<std::size_t>(
            std::clamp(std::round(window), 1.0, static_cast<double>(choice.value) / static_cast<double>(present)));
        const auto stride = static_cast<std::size_t>(std::max(1.0, std::round(window / static_cast<double>(terms))));
        std::vector<double> means;
        for (std::size_t i = 0; i + terms * stride < signal.size(); i += 1 + signal.size() / 4096) {
            double sum = 0;
            for (std::size_t k = 0; k < terms; ++k) {
                sum += signal.values[i + k * stride];
            }
            means.push_back(sum / static_cast<double>(terms));
        }
        estimates.push_back({choice.value, noiseOf(means).deviation,
                             static_cast<double>(choice.value - 1) / 2 * signal.duration() / cycles});
    }
    return estimates;
}

std::vector<QStringList> rowsOf(const std::vector<Smoothing>& estimates, const Scale& scale) {
    std::vector<QStringList> rows;
    rows.reserve(estimates.size());
    for (const Smoothing& each : estimates) {
        rows.push_back({QString::number(each.count), "≈ " + finer(scale).format(each.deviation),
                        "≈ " + QString::number(1000 * each.delay, 'g', 4) + " ms"});
    }
    return rows;
}

Text smoothingCaveat() {
    return Text::tr("This is an estimate for a constant signal. The manuals give no conversion rate, so one conversion "
                    "in each communication cycle is assumed.");
}

} // namespace r7::analysis
