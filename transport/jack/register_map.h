// Parameter values to and from the registers that a profile gives them.
#pragma once

#include "core/files/profile.h"
#include "core/modules/diff.h"
#include "transport/modbus/register_bus.h"

namespace r7 {

/// For anything but a curve.
Registers toRegisters(const JackMap& map, const Descriptor& descriptor, std::int64_t value);
/// `ring` decides the sign of a count32 register. Throws for a code that the profile does not list.
std::int64_t fromRegisters(const JackMap& map, const Descriptor& descriptor, Registers words, bool ring);
/// For the frame log: every parameter within the registers from `first` on.
Text describeRegisters(const Model& model, const JackMap& map, int first, const Registers& words);
Registers pointRegisters(const Table& table);

/// Registers by their address.
using RegisterImage = std::map<int, std::uint16_t>;
/// What a value puts into the registers. For a curve, that is its count and its points.
RegisterImage imageOf(const JackMap& map, const Descriptor& descriptor, const Value& value);
/// The registers of a curve's first `count` points, all 0.
RegisterImage pointImage(const RegisterMapping& mapping, int count);
Table tableFrom(const JackMap& map, const RegisterMapping& mapping, const RegisterImage& image, int count);
/// The text in `words`, up to its first NUL.
QString textFrom(const JackMap& map, Registers words);
int firmwareFrom(const JackMap& map, const Registers& words);
Reach registerReach(const Descriptor& descriptor, const RegisterMapping& mapping);

} // namespace r7
