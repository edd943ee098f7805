// What was done to a unit, as its status is worked out from it.
#pragma once

#include "core/logbook/ancestry.h"
#include "core/status/proof.h"

#include <QDateTime>

namespace r7 {

/// The events that are not a calibration's step.
namespace journal {
inline const QString write = "write";
inline const QString read = "read";         // a reading contradicted the record
inline const QString entered = "entered";   // values were ticked off
inline const QString check = "check";       // see checkIn()
inline const QString mark = "mark";         // the user's word on the calibration that `detail` names
inline const QString readings = "readings"; // completes an earlier entry, and is never returned as one
inline const QString dated = "dated";       // likewise: `doneOn`, for the mark on `detail` whose time is `id`
} // namespace journal

struct JournalEntry {
    enum class Result {
        Done,
        Unknown, // it may have been sent, and no answer is known
        Off,     // it ran, but the reading was not what it should be
        NotRun,  // it was refused; the journal then leaves it out
        DoneElsewhere,
        NotNeeded,
        Reopened, // takes a mark back
    };

    QDateTime time;
    QString event; // one of the above, or a calibration's step
    bool simulated = false;
    QString detail;
    ParameterSet verified; // as read back after a write; or the values that were read or entered
    QString before;        // a calibration's readings, where they are known
    QString after;
    bool byHand = false; // the link could not set the values, so they were left for the checklist
    QString file;        // in journals of earlier releases: whose station it was
    bool isUnsure =
        false;        // no serial number or file tells, so it may be from a station of that number on another machine
    QString measured; // see Worked
    Result result = Result::Done;
    std::optional<ParameterSet> basis;  // the settings that a calibration or check was made under, if it says
    std::optional<QStringList> changed; // the keys that a write changed, if it says
    QString id;                         // by which a later line completes it
    QString simulator;                  // see Identity
    std::optional<TestLoad> load;       // of a span
    bool isUnexplained = false;         // of a reading: someone else has reset or changed the module
    QStringList lacked;                 // see Situation
    QString by;
    Lineage lineage; // if it is not known, the order of the lines tells
    Text lapse;      // set if the module has come or gone since
    QDate doneOn;    // of what was done elsewhere, if the user has said. It is only for display.

    bool isCalibration() const;
};

/// For values that a procedure has worked out and that were written.
JournalEntry journalOf(const Model& model, const Procedure& procedure, const ParameterSet& before,
                       const ParameterSet& after, bool simulated, const QString& measured = {});

/// Whether the line at `at` was made in knowledge of the one at `other`.
bool follows(const std::vector<JournalEntry>& journal, std::size_t at, std::size_t other);

/// Local time with its offset from UTC, the same in every language.
QString timeText(const QDateTime& time);

} // namespace r7
