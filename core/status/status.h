// The one answer to "where does this station stand, and what is left to do?"
#pragma once

#include "core/modules/faults.h"
#include "core/status/accuracy.h"
#include "core/status/standing.h"

namespace r7 {

struct CalibrationStatus {
    enum class State {
        ToDo,
        Unused, // it is not required, and was never made
        Done,
        DoneElsewhere,
        NotNeeded,
        Outdated,
        Off,
        Unknown,
        ToEnter, // its values were left for the checklist, and the module is last known to hold others
    };

    QString step;
    Text label;
    State state = State::ToDo;
    QDateTime time;
    Text lapse;     // what has outdated it
    QString before; // the readings, where they are known
    QString after;
    JournalEntry entry; // that the state comes from, if any

    bool isOpen() const;
    bool isMarked() const { return state == State::DoneElsewhere || state == State::NotNeeded; }
    /// "Channel 0 · Zero adjustment: done", with the time or the reason.
    Text text() const;
    /// For scripts.
    QString name() const;
};

/// In the order in which they decide a station's verdict.
enum class CheckVerdict { None, Passed, Outdated, Failed };
QString verdictName(CheckVerdict verdict);

struct CheckStatus {
    JournalEntry entry;
    AccuracyCheck check;
    Text lapse;                  // what has outdated it
    bool counts = false;         // it is the last of a channel that the station still has
    std::optional<double> drift; // of one as found, since the last as left, if nothing was adjusted in between
    QDate due;                   // of the next, if it counts and the plan has an interval
    bool isOverdue = false;      // and that is all that has outdated it

    CheckVerdict verdict() const;
    /// "PASS", "FAIL", or that it is outdated and why.
    Text text() const;
};

struct StationStatus {
    Standings values;
    std::vector<CalibrationStatus> calibrations;
    std::vector<CheckStatus> checks; // oldest first
    CheckVerdict check = CheckVerdict::None;
    std::vector<Text> todo;
    bool isFinished = false;      // nothing is left to do
    std::vector<Text> faults;     // of the wiring, the module or the bus. `todo` begins with them.
    QStringList assumed;          // see unknownGrounds(), for the channels in use
    std::vector<LogbookGap> gaps; // those that are neither accepted nor overtaken by later work
    std::vector<Text> caveats;    // what whoever signs should know, though it leaves nothing to do
    QStringList foreign;          // see foreignKeys(), without those that an open calibration will replace
    QStringList unchecked;        // channels in use without a check, which a plan or a replacement asks for
};

/// The one that counts for the channel; null if it has none.
const CheckStatus* lastCheckOf(const StationStatus& status, const QString& channel);

/// `read` is what the module holds now, as far as a link with that `reach` tells. Touches neither disk nor link.
StationStatus statusOf(const ParameterFile& file, const ParameterSet& read, const ReachMap& reach,
                       const History& history);
/// The same with the faults that the live data shows now.
StationStatus statusOf(const ParameterFile& file, const ParameterSet& read, const ReachMap& reach,
                       const History& history, const std::vector<LiveFault>& faults);
/// The labels of the calibrations and checks that these lines of a journal would outdate.
std::vector<Text> outdatedBy(const Model& model, const StationStatus& status, const std::vector<JournalEntry>& lines);
/// Whether it has calibrations, and needs none of them.
bool isMarkedUnused(const StationStatus& status, const Grounds& grounds);

} // namespace r7
