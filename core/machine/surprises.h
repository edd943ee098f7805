// What it means when a module does not hold what the record says.
#pragma once

#include "core/machine/record.h"

namespace r7 {

struct Surprises {
    ParameterSet values;          // as they were read
    bool contradictsRead = false; // and not only a tick
    Text alarm;                   // if nothing explains one of them: that the module was reset or changed

    bool voids(const Proof& proof) const { return !alarm.isEmpty() || (contradictsRead && !proof.byHand); }
};

/// A change is explained by the `file` asking for it, or by a write of ours that was interrupted.
Surprises surprisesIn(const Proofs& read, const Proofs& known, const ParameterSet& file, const Identity& unit,
                      const BackupStore& store);

} // namespace r7
