// What can be said of traffic that is not Modbus, for a developer who wants to write a driver for it.
#pragma once

#include "core/learn/evidence.h"

namespace r7::learn {

/// Its framing and its likely checksum, a line each.
std::vector<Text> framingOf(const std::vector<Burst>& frames);
/// Those, where each probe value appears, and the frames themselves.
QString foreignReport(const std::vector<Lesson>& lessons);

/// That there is no profile, and where the report is.
Text foreignNotice(const QString& reportPath);

} // namespace r7::learn
