// How long a spectrum takes.
#include "core/analysis/spectrum.h"
#include "tests/bench/bench.h"

#include <cmath>

namespace r7::bench {

QJsonObject analysisSpeed() {
    const auto timed = [](int count) {
        analysis::Signal signal;
        for (int i = 0; i < count; ++i) {
            signal.times.push_back(i / 8000.0);
            signal.values.push_back(std::round(100 * std::sin(i * 0.04) + i % 7));
        }
        analysis::survey(signal);
        return medians(11, {[&signal] { analysis::spectrumOf(signal); }})[0];
    };
    return {{"spectrum_million_ms", timed(1'000'000)}, {"spectrum_live_ms", timed(1 << 16)}};
}

} // namespace r7::bench
