// The linearization table of the STYVS1's manual.
#pragma once

#include "tests/support/support.h"

namespace r7::test {

inline const Table manualExample{{-500, -500}, {1000, 3000}, {6000, 5000}, {8000, 9000}, {10000, 10000}};

} // namespace r7::test
