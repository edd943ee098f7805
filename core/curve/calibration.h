// The arithmetic of the STYVS1's guided steps, and a judge of steadiness.
// It rests on the assumed signal chain; see docs/assumptions.md.
#pragma once

#include "core/files/parameter_file.h"
#include "core/modules/model.h"

#include <span>

namespace r7 {

/// The X, in hundredths of a percent, at which the module reads `counts`: scaling, bias, gain and
/// any active table are undone. Throws if a setting is unknown or the reading does not tell.
double inputBehind(double counts, const ParameterSet& known);
/// For drawing: where the reading stands on a flat end of the table, that end's X.
double inputShown(double counts, const ParameterSet& known);
/// The angle span that makes the present position read 100 %.
std::int64_t spanFromPosition(double counts, const ParameterSet& known);

/// A taught value as typed, in hundredths of a percent. Throws unless a table can hold it.
std::int64_t parsePercent(const QString& text);

/// The output word for a value in volts or milliamperes.
std::int64_t outputCounts(double value, const ParameterSet& known);
/// The output bias and gain that correct what a meter read at 0 % and at 100 %.
ParameterSet trimOutput(double meterLow, double meterHigh, const ParameterSet& known);
/// Counts to volts or milliamperes. Throws unless range and scaling are known.
Scale outputScale(const ParameterSet& known);

struct Steadiness {
    double mean = 0;
    double spread = 0; // peak to peak, in counts
    bool steady = false;
};

/// Steady means three readings or more, within 0.25 % of the span, or 2 counts where there is no span.
Steadiness judge(std::span<const std::int64_t> readings, const Channel& channel);

/// Why `channel` tells nothing true in this response: it is at a limit, or a status bit reports a fault of the input.
std::vector<Text> readingFaults(const std::vector<Channel>& channels, const Channel& channel,
                                const std::map<QString, int>& statusBits, const Payload& response);

/// Added to the name of a CSV of taught points, for the file that holds their basis.
inline const QString basisSuffix = ".basis";
/// What the X of a taught point depends on: the unit, and its offset, span and direction as far as they are known.
ParameterFile teachingBasis(const Model& model, const QString& serial, const ParameterSet& known);
/// Throws with the figures unless points taught under `then` still hold `now`.
void requireSameBasis(const ParameterFile& then, const ParameterFile& now);

/// The settings that inputBehind() and trimOutput() rest on.
inline const QStringList inputChainKeys{"input.zero_scale", "input.full_scale", "input.gain", "input.bias",
                                        "input.linearization"};
inline const QStringList outputTrimKeys{"output.range", "output.gain", "output.bias"};

} // namespace r7
