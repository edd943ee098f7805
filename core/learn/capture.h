// What passed over a serial line, from a text log or a USB capture.
#pragma once

#include "core/diagnostics/error.h"

#include <optional>

namespace r7::learn {

constexpr qint64 captureSizeLimit = 64 << 20;

struct Burst {
    bool toModule = true;
    QByteArray bytes;

    bool operator==(const Burst&) const = default;
};

/// As far as the capture tells.
struct SeenLine {
    std::optional<int> baud;
    std::optional<QString> parity;
    std::optional<int> stopBits;
};

struct Capture {
    Text kind;
    SeenLine line;
    std::vector<Burst> bursts; // the directions alternate, since adapters split frames anywhere
    bool wasCut = false;

    void add(bool toModule, const QByteArray& bytes);
};

/// Throws unless there is traffic in it.
Capture parseCapture(const QByteArray& bytes);
Capture loadCapture(const QString& path);

Capture parseTextCapture(const QString& text);
/// From "38400,8N1" as the user types it. Empty text tells nothing.
SeenLine parseLine(const QString& text);
/// None if the bytes are neither pcap nor pcapng.
std::optional<Capture> parseUsbCapture(const QByteArray& bytes);

/// "38400 baud, odd parity, 1 stop bit", with what is unknown.
Text describe(const SeenLine& line);

} // namespace r7::learn
