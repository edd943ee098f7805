#include "core/learn/capture.h"

#include "core/platform/text_file.h"

namespace r7::learn {

void Capture::add(bool toModule, const QByteArray& bytes) {
    if (bytes.isEmpty()) {
        return;
    }
    if (bursts.empty() || bursts.back().toModule != toModule) {
        bursts.push_back({toModule});
    }
    bursts.back().bytes += bytes;
}

Capture parseCapture(const QByteArray& bytes) {
    if (bytes.startsWith("\x1F\x8B")) {
        throw Error(ErrorCode::File, Text::tr("The capture is compressed. Save it again without compression."));
    }

    std::optional<Capture> capture = parseUsbCapture(bytes);
    if (!capture) {
        capture = parseTextCapture(decodeText(bytes, Legacy::AsLatin1));
    }
    if (capture->bursts.empty()) {
        throw Error(ErrorCode::File,
                    Text::tr("The capture holds no serial traffic. Give a USB capture of the adapter, or a "
                             "hexadecimal log in which each burst says its direction, as in \"> 01 03 00 00\"."));
    }
    return *capture;
}

Capture loadCapture(const QString& path) {
    const QByteArray bytes = readBytes(path, captureSizeLimit);
    try {
        return parseCapture(bytes);
    } catch (const Error& error) {
        throw Error(ErrorCode::File, r7::describe(Problem{{}, error.text()}, path));
    }
}

Text describe(const SeenLine& line) {
    if (!line.baud && !line.parity) {
        return Text::tr("The capture does not tell the line settings.");
    }
    return Text::tr("Baud rate %1, parity %2, stop bits %3.")
        .arg(line.baud ? Text(*line.baud) : Text("?"), line.parity.value_or("?"),
             line.stopBits ? Text(*line.stopBits) : Text("?"));
}

} // namespace r7::learn
