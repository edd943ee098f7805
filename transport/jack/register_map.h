// Parameter values to and from the registers that a profile gives them.
#pragma once

#include "core/files/profile.h"
#include "core/parameters/diff.h"
#include "transport/modbus/register_bus.h"

namespace r7 {

/// For anything but a curve.
Registers toRegisters(const JackMap& map, const Descriptor& descriptor, std::int64_t value);
/// `ring` decides the sign of a count32 register. Throws for a code that the profile does not list.
std::int64_t fromRegisters(const JackMap& map, const Descriptor& descriptor, Registers words, bool ring);
/// For the frame log: every parameter within the registers from `first` on.
Text describeRegisters(const Model& model, const JackMap& map, int first, const Registers& words);
Registers pointRegisters(const Table& table);
Reach registerReach(const Descriptor& descriptor, const RegisterMapping& mapping);

} // namespace r7
