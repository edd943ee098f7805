// A name that only one holder on this PC can have. It needs no disk, and ends with its holder's process.
#pragma once

#include <QString>

#include <memory>

namespace r7 {

/// Holds the name for as long as the result exists. Null if someone else has it.
std::shared_ptr<void> claimSystemName(const QString& name);

} // namespace r7
