// What a module's live data says is wrong, with the likely cause and the terminals to check.
#pragma once

#include "core/modules/model.h"

namespace r7 {

struct LiveFault {
    QString id;
    Text title;
    Remedy remedy;
    Text doubt;            // what is only assumed in telling this fault
    bool isNotice = false; // such as a tripped setpoint: the wiring, the module and the bus may well be sound

    /// Its title and what to do, for a report.
    Text text(const Model& model) const;
};

/// How to read a station's responses.
struct FaultBasis {
    std::vector<Channel> channels;
    std::map<QString, int> statusBits; // see Profile
    bool areBitsConfirmed = false;
    bool areSettingsConfirmed = false; // the setpoints and the scaling
    QStringList unused;                // channels whose faults do not matter
    bool reliesOnSums = false;
};

/// An alarm that is among the `earlier` faults lasts through its hysteresis.
std::vector<LiveFault> faultsIn(const Payload& response, const FaultBasis& basis,
                                const std::vector<LiveFault>& earlier = {});

/// "Alarm A tripped, Alarm B tripped".
Text titleOf(const std::vector<LiveFault>& faults);
/// Causes, terminals and doubts, each said once.
Text adviceOn(const std::vector<LiveFault>& faults, const Model& model);

} // namespace r7
