#include "core/analysis/spectrum.h"

#include <bit>
#include <kissfft/kissfft.hh>
#include <numbers>

namespace r7::analysis {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr std::size_t longestSegment = 1 << 17;
constexpr std::size_t mostPeaks = 8;

/// Blackman-Harris. Its peaks are so nearly Gaussian that three bins give frequency and height.
double windowAt(double share) {
    const double c = std::cos(turn * share);
    return 0.35875 - 0.48829 * c + 0.14128 * (2 * c * c - 1) - 0.01168 * (4 * c * c - 3) * c;
}

std::vector<double> withoutDrift(const Signal& signal) {
    const double meanTime = noiseOf(signal.times).mean;
    const double mean = noiseOf(signal.values).mean;
    double products = 0;
    double squares = 0;
    for (std::size_t i = 0; i < signal.size(); ++i) {
        products += (signal.times[i] - meanTime) * (signal.values[i] - mean);
        squares += (signal.times[i] - meanTime) * (signal.times[i] - meanTime);
    }
    std::vector<double> rest(signal.size());
    for (std::size_t i = 0; i < signal.size(); ++i) {
        rest[i] = signal.values[i] - mean - products / squares * (signal.times[i] - meanTime);
    }
    return rest;
}

/// Welch's method. Each sample goes to its nearest slot, and one that is missing has no weight.
Spectrum average(const Signal& signal, const std::vector<double>& values) {
    const double slot = signal.isEven ? signal.duration() / static_cast<double>(signal.size() - 1)
                                      : std::max(signal.interval, signal.duration() / (4 * mostSamples));
    const auto slotOf = [&](std::size_t i) {
        return static_cast<std::size_t>(std::lround((signal.times[i] - signal.times[0]) / slot));
    };
    const std::size_t total = slotOf(signal.size() - 1) + 1;
    const std::size_t length = std::min(total, longestSegment);
    const std::size_t padded = std::bit_ceil(std::max<std::size_t>(length, 1024));
    std::vector<float> window(length);
    for (std::size_t i = 0; i < length; ++i) {
        window[i] = static_cast<float>(windowAt((static_cast<double>(i) + 0.5) / static_cast<double>(length)));
    }

    const kissfft<float> fft(padded / 2, /*inverse=*/false);
    std::vector<float> input(padded);
    std::vector<std::complex<float>> output(padded / 2);
    Spectrum spectrum{1 / (slot * static_cast<double>(padded)), std::vector<double>(padded / 2)};
    const std::size_t segments = (total + length - 1) / length;
    double weights = 0;
    for (std::size_t segment = 0; segment < segments; ++segment) {
        const std::size_t start = segment * (total - length) / std::max<std::size_t>(1, segments - 1);
        std::ranges::fill(input, 0.0F);
        double weight = 0;
        for (auto i = static_cast<std::size_t>(
                 std::ranges::lower_bound(signal.times, signal.times[0] + (static_cast<double>(start) - 0.4) * slot) -
                 signal.times.begin());
             i < signal.size(); ++i) {
            const std::size_t at = slotOf(i) - start;
            if (at >= length) {
                break;
            }
            input[at] += window[at] * static_cast<float>(values[i]);
            weight += window[at];
        }
        fft.transform_real(input.data(), output.data());
        for (std::size_t bin = 1; bin < output.size(); ++bin) {
            spectrum.amplitudes[bin] += std::norm(std::complex<double>(output[bin]));
        }
        weights += weight * weight;
    }
    for (double& amplitude : spectrum.amplitudes) {
        amplitude = 2 * std::sqrt(amplitude / weights);
    }
    return spectrum;
}

/// Slots blur uneven samples, which would lower a fast tone.
double amplitudeAt(const Signal& signal, const std::vector<double>& values, double hz) {
    const std::size_t first = signal.size() - std::min(signal.size(), longestSegment);
    std::complex<double> sum;
    double weight = 0;
    for (std::size_t i = first; i < signal.size(); ++i) {
        const double time = signal.times[i] - signal.times[first];
        const double window = windowAt(time / (signal.times.back() - signal.times[first]));
        sum += window * values[i] * std::polar(1.0, turn * hz * time);
        weight += window;
    }
    return 2 * std::abs(sum) / weight;
}

double medianOf(const std::vector<double>& heights, std::ptrdiff_t first, std::ptrdiff_t end) {
    std::vector<double> part(heights.begin() + std::max<std::ptrdiff_t>(0, first),
                             heights.begin() + std::min(end, std::ssize(heights)));
    std::ranges::nth_element(part, part.begin() + std::ssize(part) / 2);
    return part[part.size() / 2];
}

/// A peak stands well above its band, and above its close neighbours too, since averaging leaves a hill of noise.
std::vector<Peak> peaksOf(const Spectrum& spectrum, double lowestHz, double least) {
    constexpr std::ptrdiff_t band = 128;
    const std::vector<double>& heights = spectrum.amplitudes;
    std::vector<Peak> peaks;
    least = std::max(least, 1e-3 * std::ranges::max(heights));

    for (std::ptrdiff_t first = 0; first < std::ssize(heights); first += band) {
        const double floor = medianOf(heights, first, first + band);
        for (std::ptrdiff_t bin = std::max<std::ptrdiff_t>(2, first);
             bin < std::min(first + band, std::ssize(heights) - 1); ++bin) {
            if (heights[bin] <= std::max(least, 6 * floor) || heights[bin] <= heights[bin - 1] ||
                heights[bin] < heights[bin + 1] || heights[bin] <= 6 * medianOf(heights, bin - 28, bin + 29)) {
                continue;
            }
            const double left = std::log(heights[bin - 1] / heights[bin] + 1e-30);
            const double right = std::log(heights[bin + 1] / heights[bin] + 1e-30);
            const double shift = (left - right) / (2 * (left + right));
            if (const double hz = (static_cast<double>(bin) + shift) * spectrum.step; hz >= lowestHz) {
                peaks.push_back({hz, heights[bin] * std::exp(-shift * (left - right) / 4)});
            }
        }
    }

    std::ranges::sort(peaks, std::greater(), &Peak::amplitude);
    peaks.resize(std::min(peaks.size(), mostPeaks));
    return peaks;
}

Text nameOf(const Peak& peak, const std::vector<Peak>& all, double rate) {
    for (const int times : {1, 2, 3}) {
        for (const int mains : {50, 60}) {
            if (std::abs(peak.hz - times * mains) < 0.3 * times) {
                return times == 1 ? Text::tr("Likely mains hum, %1 Hz").arg(mains)
                                  : Text::tr("Likely %1 × mains hum").arg(times);
            }
        }
    }

    for (const int mains : {50, 60}) {
        if (2 * mains > rate && std::abs(peak.hz - std::abs(std::remainder(mains, rate))) < 0.2) {
            return Text::tr("Perhaps %1 Hz hum, shown too low because sampling is slow").arg(mains);
        }
    }

    for (const Peak& base : all) {
        const double times = std::round(peak.hz / base.hz);
        if (base.amplitude > peak.amplitude && times >= 2 && times <= 8 &&
            std::abs(peak.hz - times * base.hz) < 0.02 * times) {
            return Text::tr("Likely %1 × %2 Hz").arg(static_cast<int>(times), QString::number(base.hz, 'f', 2));
        }
    }
    return Text::tr("Perhaps a part that turns at %1 rpm").arg(QString::number(60 * peak.hz, 'f', peak.hz < 1 ? 1 : 0));
}

} // namespace

Spectrum spectrumOf(const Signal& signal) {
    if (signal.size() < 32 || signal.interval <= 0) {
        return {};
    }
    const std::vector<double> values = withoutDrift(signal);
    Spectrum spectrum = average(signal, values);
    spectrum.peaks = peaksOf(spectrum, 2 / signal.duration(), 0.02 * std::abs(signal.scale.factor));
    for (Peak& peak : spectrum.peaks) {
        peak.amplitude = signal.isEven ? peak.amplitude : amplitudeAt(signal, values, peak.hz);
    }
    std::ranges::sort(spectrum.peaks, std::greater(), &Peak::amplitude);
    for (Peak& peak : spectrum.peaks) {
        peak.name = nameOf(peak, spectrum.peaks, 1 / signal.interval);
    }
    return spectrum;
}

std::vector<QStringList> rowsOf(const Spectrum& spectrum, const Scale& scale) {
    std::vector<QStringList> rows;
    rows.reserve(spectrum.peaks.size());
    for (const Peak& peak : spectrum.peaks) {
        rows.push_back({QString::number(peak.hz, 'f', 2) + " Hz",
                        "±" + withUnit(QString::number(peak.amplitude, 'g', 3), scale.unit), peak.name});
    }
    return rows;
}

} // namespace r7::analysis
