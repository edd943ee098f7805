// Where each value of a file stands, and the checklist of those that are left to key in.
#pragma once

#include "core/status/history.h"

namespace r7 {

struct Standing {
    enum class State { ReadNow, Earlier, ByHand, Open, Differs };
    const Descriptor* descriptor = nullptr;
    Value value;
    State state = State::Open;
    std::optional<Proof> proof; // for Earlier and ByHand

    /// With its time and link.
    Text text() const;
    /// For scripts.
    QString name() const;
};
using Standings = std::vector<Standing>;

/// In the manuals' order. What is `read` now goes before any proof.
Standings standingsOf(const ParameterFile& file, const ParameterSet& read, const ReachMap& reach, const Proofs& proofs);
int countOf(const Standings& standings, Standing::State state);
/// "5 read now, 12 verified earlier, 0 entered by hand, 0 open, 0 differ".
Text summaryOf(const Standings& standings);
bool isFinished(const Standings& standings);

/// Those that no link has verified and that this one cannot set.
Standings checklistOf(Standings standings, const ReachMap& reach);
/// Whether the file has the factory's value, and nothing says that the module has another.
bool isLeftAtFactory(const Standing& standing, const Proofs& proofs);
/// Label and value, as they are to be keyed in. A curve has a further row for each point.
std::vector<QStringList> rowsOf(const Model& model, const Standing& standing);
Text checklistAdvice();

struct Checklist {
    Subject subject;
    Standings items;

    QString title() const;
};
QString checklistHtml(const std::vector<Checklist>& lists);

} // namespace r7
