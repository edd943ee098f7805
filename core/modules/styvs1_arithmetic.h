// The arithmetic of the STYVS1's guided steps.
// It rests on the assumed signal chain; see docs/assumptions.md.
#pragma once

#include "core/modules/model.h"

namespace r7 {

/// The X, in hundredths of a percent, at which the module reads `counts`: scaling, bias, gain and
/// any active table are undone. Throws if a setting is unknown or the reading does not tell.
double inputBehind(double counts, const ParameterSet& known);
/// For drawing: where the reading stands on a flat end of the table, that end's X.
double inputShown(double counts, const ParameterSet& known);
/// The angle span that makes the present position read 100 %.
std::int64_t spanFromPosition(double counts, const ParameterSet& known);

/// The counts at which the module reads a position of `x` percent. Of the two positions that are a turn apart, this
/// takes the one nearer to `reading`.
std::optional<double> inputCountsAt(double x, double reading, const ParameterSet& known);

/// A taught value as typed, in hundredths of a percent. Throws unless a table can hold it.
std::int64_t parsePercent(const QString& text);

/// The output word for a value in volts or milliamperes.
std::int64_t outputCounts(double value, const ParameterSet& known);
/// The output bias and gain that correct what a meter read at 0 % and at 100 %.
ParameterSet trimOutput(double meterLow, double meterHigh, const ParameterSet& known);
/// Counts to volts or milliamperes. Throws unless range and scaling are known.
Scale outputScale(const ParameterSet& known);

/// The settings that inputBehind() and trimOutput() rest on.
inline const QStringList inputChainKeys{"input.zero_scale", "input.full_scale", "input.gain", "input.bias",
                                        "input.linearization"};
inline const QStringList outputTrimKeys{"output.range", "output.gain", "output.bias"};

} // namespace r7
