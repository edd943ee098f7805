// Samples a function as a connection would: with jitter and losses.
#pragma once

#include "core/analysis/spectrum.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {

using namespace analysis;

/// Ten seconds. Each sample is up to `jitter` intervals late, and `lost` of them are missing.
inline Signal sampled(double rate, double jitter, double lost, std::mt19937& random,
                      const std::function<double(double)>& shape) {
    std::uniform_real_distribution<double> share;
    Signal signal{.scale = {0.001}};
    for (int i = 0; i < 10 * rate; ++i) {
        if (const double time = (i + jitter * share(random)) / rate; share(random) >= lost) {
            signal.times.push_back(time);
            signal.values.push_back(shape(time));
        }
    }
    survey(signal);
    return signal;
}

} // namespace r7::test
