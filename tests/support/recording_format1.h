// Writes a recording as the first release did, from docs/formats.md.
#pragma once

#include "core/trend/recording.h"

namespace r7::test {

/// Its tracks must run side by side, one for each station.
QByteArray asFormat1(const Recording& recording);

} // namespace r7::test
