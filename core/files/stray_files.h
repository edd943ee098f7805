// Files in a machine's folder that look meant to be a station's, but are not read as one.
#pragma once

#include "core/diagnostics/text.h"

#include <vector>

namespace r7 {

/// A sentence or two for each, such as a sync service's conflict copy.
std::vector<Text> strayFilesIn(const QString& folder);
/// Likewise for parameter files whose names are not in this system's encoding, which no listing by Qt shows.
std::vector<Text> unreadableNamesIn(const QString& folder);

} // namespace r7
