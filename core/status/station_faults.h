// The live faults of one station, for the window and the report alike.
#pragma once

#include "core/modules/faults.h"
#include "core/status/history.h"

namespace r7 {

/// `known` settings are the best guess, and `confirmed` ones are in the module for certain.
FaultBasis faultBasisOf(const ParameterFile& file, const Profile& profile, const ParameterSet& known,
                        const ParameterSet& confirmed, bool isFileConfirmed);

/// Those of the bus, and in the response if there is one. See faultsIn() for `earlier`.
std::vector<LiveFault> faultsOf(const Reading& reading, const Profile& profile, FaultBasis basis,
                                const std::vector<LiveFault>& earlier = {});
/// For a station that the connection reaches, but that has no live data.
LiveFault silenceAt(const Reading& reading);

} // namespace r7
