// Frames and messages, written as the manuals print them.
#pragma once

#include "core/explain/explain.h"
#include "tests/support/bench.h"

namespace r7::test {

using m3::parseHex;

/// The examples start at byte 8; bytes 0 to 7 come from the format table.
inline QByteArray message(int station, const QString& fromByte8) {
    return parseHex(hex(station) + " 42 00 00 7F 00 00 21 " + fromByte8);
}

inline const QString fourPointBytes = "00 04 03 E8 01 F4 07 D0 03 E8 13 88 07 D0 1F 40 13 88";

inline QByteArray frame(const QString& start) {
    return parseHex(start).leftJustified(16, '\0');
}

inline QByteArray ask(Bench& bench, const QString& start) {
    return m3::toBytes(bench.module().command(m3::toFrame(frame(start))));
}

} // namespace r7::test
