// What the STYVS1's settings mean in physical terms.
#pragma once

#include <QString>

#include <cstdint>

namespace r7 {

struct OutputRange {
    double low;
    double high;
    QString unit;
};

/// For a value of output.range.
OutputRange outputRange(std::int64_t range);

} // namespace r7
