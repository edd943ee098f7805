#include "tests/bench/bench.h"

#include <malloc.h>

namespace r7::bench {

double heapMegabytes() {
    const auto usage = ::mallinfo2();
    return static_cast<double>(usage.uordblks + usage.hblkhd) / 1e6;
}

} // namespace r7::bench
