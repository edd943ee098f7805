// All that counts towards a station's status, as a plain value.
#pragma once

#include "core/files/parameter_file.h"
#include "core/logbook/timeline.h"
#include "core/status/journal.h"

namespace r7 {

/// A file, and the unit that it is for as far as a link tells.
struct Subject {
    ParameterFile file;
    QString path;
    std::optional<Identity> unit;
    QString link; // see DeviceInfo::link; empty if there is none
};

struct ForcedOutput {
    const Action* action = nullptr;
    int channel = 0;
    bool isKept = false;     // the user asked for it to stay on, or it was forced from another PC
    bool isAttended = false; // a running program drives it, and will cancel it

    bool isAbandoned() const { return !isKept && !isAttended; }
};

/// A logbook at a new place, which may be the same machine's or a copy for the next one.
struct OpenQuestion {
    QString folder;
    QString original; // where this PC knows it from; empty if it does not

    Text text() const;
};

/// The module that was at the station before.
struct Replacement {
    QString serial;
    QDateTime time;      // at which the logbook got the new one; invalid until an act notes that
    QStringList checked; // the channels that were checked with earlier modules
    Text failure;        // of its last checks, if any failed

    /// "Replaced serial AB123456 on 2027-06-30."
    Text text() const;
};

/// What a simulator verified is here only while it is connected.
struct History {
    Identity unit; // see Record::unitFor()
    Proofs proofs;
    std::vector<JournalEntry> journal;
    std::optional<QStringList> interrupted; // the keys of a write that was not completed
    std::vector<ForcedOutput> forced;
    bool isReplacement = false; // the station has had another unit before
    Text trouble;               // why the history is not whole, or the module could not be asked
    std::vector<LogbookGap> gaps;
    std::optional<OpenQuestion> question;
    ParameterSet foreign;                  // offsets and trims that the file had from another module
    std::vector<JournalEntry> acceptances; // of gaps
    QString displaced;                     // the serial number that the logbook has there, if an act would replace it
    bool isAmongStrangers = false;         // and none of the other connected modules is the logbook's either
    QDate today;                           // by this PC's clock, which decides only whether a check is overdue
    std::optional<Replacement> replaced;
};

/// The unit that a file names by its serial number.
Identity unitOf(const ParameterFile& file);
Text describe(const LogbookGap& gap);
/// Names the first, and says what can be done.
Text describe(const std::vector<LogbookGap>& gaps);

/// That the station has a module which the logbook has yet to note; empty if it has not.
Text newModuleText(const History& history);

/// The keys at which the file still has another module's offset or trim.
QStringList foreignKeys(const ParameterFile& file, const History& history);
ParameterFile withoutForeign(ParameterFile file, const History& history);
/// The file's values that this calibration sets, unless they are all the factory's.
ParameterSet valuesSetBy(const Calibration& calibration, const ParameterFile& file);

} // namespace r7
