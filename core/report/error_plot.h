// The errors of an accuracy check within their tolerance band, drawn once for the window and the report.
#pragma once

#include "core/status/status.h"

#include <QSize>

namespace r7 {

/// As CSS colours. The defaults are for paper.
struct PlotColors {
    QString text = "#333333";
    QString grid = "#999999";
    QString band = "#e3f1e7";
    QString within = "#0b62a8";
    QString beyond = "#bd2323";
};

/// A triangle points the way that its value was approached; one beyond the band is ringed. Without a tolerance there
/// is no band.
QString errorPlotSvg(const AccuracyCheck& check, const QSize& size, const PlotColors& colors = {},
                     const QString& font = "sans-serif", int fontPixels = 11);

/// The checks of that one's channel, in its unit, ending with itself. `last` is one of `checks`.
std::vector<CheckStatus> yearsOf(const std::vector<CheckStatus>& checks, const CheckStatus& last);
/// The largest error of each by its date, within the last one's tolerance band. A check as left is a filled dot.
QString yearsPlotSvg(const std::vector<CheckStatus>& years, const QSize& size, const PlotColors& colors = {},
                     const QString& font = "sans-serif", int fontPixels = 11);

} // namespace r7
