// Finds what tells the model, the unit and its firmware among the registers that the tool reads.
#pragma once

#include "core/learn/evidence.h"

namespace r7::learn {

/// Returns notes on what rests on an assumption or is left out. Throws if the serial number or a signature is missing.
std::vector<Text> learnIdentity(const Evidence& evidence, const QString& serial, int firmware, JackMap& jack);

} // namespace r7::learn
