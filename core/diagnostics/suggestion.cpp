#include "core/diagnostics/suggestion.h"

#include <algorithm>
#include <numeric>

namespace r7 {
namespace {

/// Two swapped letters count as one slip.
qsizetype editDistance(const QString& a, const QString& b) {
    std::vector<std::vector<qsizetype>> cost(a.size() + 1, std::vector<qsizetype>(b.size() + 1));
    std::iota(cost[0].begin(), cost[0].end(), 0);
    for (qsizetype i = 1; i <= a.size(); ++i) {
        cost[i][0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            cost[i][j] =
                std::min({cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1), cost[i - 1][j] + 1, cost[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost.back().back();
}

} // namespace

Text suggest(const QString& word, const QStringList& known) {
    const QString typed = word.left(64).toLower();
    QString best;
    qsizetype bestDistance = std::clamp<qsizetype>(typed.size() / 3, 2, 3) + 1;
    for (const QString& candidate : known) {
        // A right name in the wrong table is as good as a near miss.
        const bool sameName = candidate.section('.', -1) == typed.section('.', -1);
        const qsizetype distance = std::min(editDistance(typed, candidate.toLower()), sameName ? 2 : bestDistance);
        if (distance < bestDistance) {
            bestDistance = distance;
            best = candidate;
        }
    }
    return best.isEmpty() ? Text::tr("Allowed: %1.").arg(known.join(", ")) : Text::tr("Did you mean %1?").arg(best);
}

} // namespace r7
