// Whether six registers can be a module's DATA_RWA data. An address that is off by one gives wrong values silently.
#pragma once

#include "core/modules/model.h"
#include "core/watch/register_address.h"

namespace r7 {

/// Registers by their distance from the address; those that could not be read are absent.
using Surroundings = std::map<int, std::uint16_t>;

/// Why the address cannot be right, and which would be. Empty if nothing speaks against it.
Text layoutDoubt(const Model& model, const RegisterAddress& address, const Surroundings& registers);

} // namespace r7
