// The one thing to do next at a station, of all that its status leaves open.
#pragma once

#include "core/status/status.h"

namespace r7 {

struct NextStep {
    enum class Kind {
        CancelOutput,
        Recover, // an interrupted write
        SetParameters,
        Write,
        Enter, // by the checklist
        SetUnit,
        Calibrate,
        Check,
        None,   // that the window can do; a label says what is left
        Answer, // the same machine, or a new one
        AcceptGaps,
        Replace, // the station has a new module
    };

    Kind kind = Kind::None;
    Text label;              // for a button
    int channel = 0;         // of the guide, for Calibrate and Check
    int step = 0;            // in guideOf(); the accuracy check follows the last
    bool isOptional = false; // the station is finished without it
};

/// What the logbook needs from the user, if anything. It needs no connection.
std::optional<NextStep> logbookStepOf(const StationStatus& status, const History& history);
/// `known` settings say which live channels there are.
NextStep nextStepOf(const ParameterFile& file, const ParameterSet& known, const StationStatus& status,
                    const ReachMap& reach, const History& history);

} // namespace r7
