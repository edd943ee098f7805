// The requests that put a value into a module, in the way that its profile prescribes.
#pragma once

#include "transport/jack/register_map.h"

namespace r7 {

struct PlannedWrites {
    std::vector<WriteRequest> requests; // in order, and without their values
    RegisterImage values;               // every register that they have
    RegisterImage kept;                 // those among them that must keep what the module has now, still 0
};

PlannedWrites planWrites(const JackMap& map, const Descriptor& descriptor, const Value& value);

} // namespace r7
