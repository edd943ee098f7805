// Turns parameters and actions into 7FH messages, and answers back into values.
#pragma once

#include "core/mechatrolink/message.h"
#include "core/modules/diff.h"
#include "core/modules/model.h"

#include <functional>

namespace r7::m3 {

using Words = std::vector<std::uint16_t>;
/// Sends a message and returns the data of its response.
using Ask = std::function<Words(const VendorMessage&)>;

/// What 7FH messages can do with each of the model's parameters.
ReachMap messageReach(const Model& model);

/// In sending order: a curve takes its count, then its points.
std::vector<VendorMessage> writeMessages(const Model& model, int station, const Descriptor& descriptor,
                                         const Value& value);
VendorMessage actionMessage(const Model& model, int station, const Action& action, int channel, std::int64_t value);
Value readValue(const Model& model, int station, const Descriptor& descriptor, const Ask& ask);

/// A data word in the parameter's steps.
std::int64_t fromWord(const Descriptor& descriptor, std::uint16_t word);
/// The points that follow the count in a 05H or 06H message.
Table pointsOf(const Words& data);

} // namespace r7::m3
