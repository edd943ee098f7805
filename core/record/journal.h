// What was done to a unit, a line for each event.
#pragma once

#include "core/device/device.h"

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
    bool byHand = false;   // the link could not set the values, so they were left for the checklist
    QString file;          // whose station it was, where no serial number tells
    bool isUnsure = false; // neither does, so it may be from a station of that number on another machine
    QString measured;      // see Worked
    Result result = Result::Done;
    std::optional<ParameterSet> basis;  // the settings that a calibration or check was made under, if it says
    std::optional<QStringList> changed; // the keys that a write changed, if it says
    QString id;                         // by which a later line completes it
    QString simulator;                  // see Identity
    std::optional<TestLoad> load;       // of a span
    bool isUnexplained = false;         // of a reading: someone else has reset or changed the module
    QStringList lacked;                 // see Situation

    bool isCalibration() const;
};

/// For values that a procedure has worked out and that were written.
JournalEntry journalOf(const Model& model, const Procedure& procedure, const ParameterSet& before,
                       const ParameterSet& after, bool simulated, const QString& measured = {});

QByteArray journalLine(const Identity& unit, const JournalEntry& entry);
/// Oldest first. Lines that cannot be read, as after a crash, are passed over.
std::vector<JournalEntry> parseJournal(const Identity& unit, const QByteArray& bytes);

/// Reads a value that was noted for any variant of the model: no ID tells an LC2 from an LC2/F1.
Value parseNoted(const Model& model, const QString& key, const QString& text);

} // namespace r7
