// The amplitude spectrum of a signal, and its peaks.
#pragma once

#include "core/analysis/signal.h"

namespace r7::analysis {

struct Peak {
    double hz = 0;
    double amplitude = 0; // a sine's peak value
    Text name;            // what it is likely to be
};

struct Spectrum {
    double step = 0; // in Hz
    std::vector<double> amplitudes;
    std::vector<Peak> peaks; // the strongest first
};

/// Empty for fewer than 32 samples. The mean and a steady drift are taken out first.
Spectrum spectrumOf(const Signal& signal);
/// Frequency, amplitude and name.
std::vector<QStringList> rowsOf(const Spectrum& spectrum, const Scale& scale);

} // namespace r7::analysis
