// The one path of every calibration and action. A front end orders it, shows the proposal, asks, and shows the result.
#pragma once

#include "core/operate/action_request.h"
#include "core/operate/observation.h"
#include "core/operate/situation.h"

namespace r7 {

/// A procedure with what was typed for it, or an action with its value.
struct Order {
    const Procedure* procedure = nullptr;
    QStringList typed;
    const Action* action = nullptr;
    std::int64_t value = 0;
    int channel = 0; // or totalChannel
    bool allowUnconfirmed = false;
    bool isValueAssumed = false;           // the user gave none
    std::vector<WeightPosition> positions; // see takePosition()
};

struct Proposal {
    enum class Kind {
        Act,   // send `request`
        Write, // take the worked values through a review, then call concludeWrite()
        Enter, // the link cannot set the worked values, so they are for the checklist
        Point, // of a curve; nothing is left to carry out
    };

    Kind kind = Kind::Act;
    Situation situation;
    const Procedure* procedure = nullptr;
    Worked worked;
    ActionRequest request;
    std::vector<Text> doubts;          // why the reading cannot be trusted; see ActionRequest::despiteDoubts
    std::vector<Text> cautions;        // what to know before agreeing
    std::vector<ActionRequest> others; // for totalChannel: the same for the further channels
    std::vector<Steadiness> seen;      // the readings that the user is asked about, one for each request
    Text effect;                       // "Channel 0: 60.30 % becomes 0.00 %."

    /// `request` and the others, all as despite the doubts as it is.
    std::vector<ActionRequest> requests() const;
    /// "Channel 1 · Span adjustment (20.00 %)", or "Both channels · Span adjustment".
    Text title() const;
    /// The worked values, as a file to write.
    ParameterFile values() const;
};

struct Completion {
    enum class Reading { Unchecked, Right, Off };

    Reading reading = Reading::Unchecked;
    Text remark;  // why it is unchecked; or by how much it is off, and the likely cause
    Text warning; // what could not be read or noted
    std::optional<Payload> before;
    std::optional<Payload> after;
    QString beforeText; // the step's live channel, for people
    QString afterText;
    std::optional<ParameterSet> values; // the module's afterwards, if it was read
    Worked forFile;                     // see updateFile()
    QString serial;                     // of the unit that a calibration value among those belongs to
};

/// Throws for whatever can be refused before the user carries a weight about.
void requireReady(const Situation& situation, const Order& order);
/// Reads every cell of a scale. Throws unless all are steady and free of faults.
WeightPosition takePosition(const Situation& situation, const Look& look);
/// See WeightPosition::basis.
QString basisOfPositions(const Situation& situation);

/// Checks all that can be checked, takes the reading and works out what to do. Sends nothing. Throws if it cannot run.
Proposal propose(const Situation& situation, const Order& order, const Look& look);
/// Confirms the unit, its settings and the reading; acts; checks the result; and notes it. For Kind::Write it only
/// confirms. A lost answer is OutcomeUnknown.
Completion carryOut(Device& device, const Proposal& proposal, const BackupStore& store, const Look& look);
/// Checks and notes a procedure whose values have been written.
Completion concludeWrite(Device& device, const Proposal& proposal, const BackupStore& store, const Look& look);

/// Brings the file in line with the module, so that its next write does not undo the calibration. Returns a warning.
Text updateFile(ParameterFile& file, const Completion& completion);
/// Whether the job can have anything for the file.
bool changesFile(const Proposal& proposal);

} // namespace r7
