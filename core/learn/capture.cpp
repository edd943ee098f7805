#include "core/learn/capture.h"

#include "core/modbus/rtu_frame.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

#include <QStringConverter>

#include <map>

namespace r7::learn {
namespace {

/// A piece at a time where that is possible, since a large log must not be held in several forms at once.
QByteArray asUtf8(QByteArray bytes) {
    const auto convert = [](const QByteArray& part) {
        return foldToAscii(decodeText(part, Legacy::AsLatin1)).toUtf8();
    };
    if (bytes.left(4096).contains('\0') || !bytes.contains('\n')) {
        return convert(bytes);
    }
    if (std::ranges::all_of(std::as_const(bytes), [](char c) { return static_cast<std::uint8_t>(c) < 0x80; })) {
        return bytes;
    }

    QByteArray text;
    for (qsizetype at = 0; at < bytes.size();) {
        const qsizetype newline = bytes.indexOf('\n', at + (1 << 18));
        const qsizetype end = newline < 0 ? bytes.size() : newline + 1;
        text += convert(bytes.mid(at, end - at).replace('\0', ' '));
        at = end;
    }
    return text;
}

Capture takeCapture(QByteArray bytes) {
    if (bytes.startsWith("\x1F\x8B")) {
        throw Error(ErrorCode::File, Text::tr("The capture is compressed. Save it again without compression."));
    }

    std::optional<Capture> capture = parseUsbCapture(bytes);
    if (!capture) {
        bytes = asUtf8(std::move(bytes));
        capture = parseUtf8Capture(std::move(bytes));
    }
    if (capture->bursts.empty()) {
        throw Error(ErrorCode::File, Text::tr("The capture holds no serial traffic. Give a USB capture of the adapter, "
                                              "or a log that shows the bytes as numbers, as in \"01 03 00 00\"."));
    }
    return std::move(*capture);
}

} // namespace

SeenLine SeenLine::completedBy(const SeenLine& other) const {
    return {baud ? baud : other.baud, parity ? parity : other.parity, stopBits ? stopBits : other.stopBits,
            dtr ? dtr : other.dtr,    rts ? rts : other.rts,          switchesRts || other.switchesRts};
}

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
    return takeCapture(bytes);
}

Capture loadCapture(const QString& path) {
    QByteArray bytes = readBytes(path, captureSizeLimit);
    try {
        return takeCapture(std::move(bytes));
    } catch (const Error& error) {
        throw Error(ErrorCode::File, r7::describe(Problem{{}, error.text()}, path));
    }
}

SeenLine lineInForce(const std::vector<Burst>& bursts, const std::vector<LineChange>& changes) {
    if (changes.empty()) {
        return {};
    }

    // Of each stretch between two changes: answered requests, then all bursts to the module.
    std::vector<std::pair<int, int>> votes(changes.size());
    std::size_t change = 0;
    const auto moveTo = [&](qsizetype at) {
        while (change + 1 < changes.size() && changes[change + 1].at <= at) {
            ++change;
        }
    };
    int switched = 0;
    int answered = 0;
    qsizetype end = 0;
    for (std::size_t i = 0; i < bursts.size(); ++i) {
        end += bursts[i].bytes.size();
        if (!bursts[i].toModule) {
            continue;
        }

        moveTo(end - 1);
        const std::size_t sending = change;
        const bool isAnswered = i + 1 < bursts.size() && rtu::isIntact(bursts[i + 1].bytes);
        moveTo(end);
        votes[sending].first += isAnswered ? 1 : 0;
        ++votes[sending].second;
        answered += isAnswered ? 1 : 0;
        switched += isAnswered && changes[sending].line.rts != changes[change].line.rts ? 1 : 0;
    }

    SeenLine line = changes[std::ranges::max_element(votes) - votes.begin()].line;
    line.switchesRts = line.switchesRts || (switched > 1 && 2 * switched > answered);
    // Some logs name the port's settings only at their end.
    const SeenLine& last = changes.back().line;
    return line.baud ? line : line.completedBy({last.baud, last.parity, last.stopBits});
}

Text describe(const SeenLine& line) {
    const QString word = line.parity.value_or("?");
    const std::map<QString, Text> parities{
        {"none", Text::tr("none", "parity")}, {"even", Text::tr("even", "parity")}, {"odd", Text::tr("odd", "parity")}};
    const Text parity = parities.contains(word) ? parities.at(word) : Text(word);
    const Text framing = !line.baud && !line.parity ? Text::tr("The line settings are not in the capture.")
                                                    : Text::tr("Baud rate %1, parity %2, stop bits %3.")
                                                          .arg(line.baud ? Text(*line.baud) : Text("?"), parity,
                                                               line.stopBits ? Text(*line.stopBits) : Text("?"));

    const auto level = [](const char* name, std::optional<bool> on) {
        if (!on) {
            return Text();
        }
        return (*on ? Text::tr("%1 is on.") : Text::tr("%1 is off.")).arg(name);
    };

    return sentences({framing, level("DTR", line.dtr),
                      line.switchesRts ? Text::tr("RTS is switched for each request, which R7 Studio cannot do. Use an "
                                                  "adapter that switches direction by itself.")
                                       : level("RTS", line.rts)});
}

Text describe(const LogUse& use) {
    constexpr std::size_t mostNamed = 8;
    QStringList stretches;
    for (const auto& [first, last] : use.passedOver) {
        if (stretches.size() == mostNamed) {
            stretches << "…";
            break;
        }
        stretches << (first == last ? QString::number(first) : QString("%1–%2").arg(first).arg(last));
    }

    return sentences(
        {Text::tr("Rows used: %1 of %2. Bytes used: %3.").arg(use.rowsUsed, use.rows, use.bytesUsed),
         stretches.isEmpty() ? Text() : Text::tr("Rows skipped: %1.").arg(stretches.join(", ")),
         use.bytesPassedOver == 0 ? Text() : Text::tr("Other numbers skipped: %1.").arg(use.bytesPassedOver),
         use.firstDamagedRow == 0
             ? Text()
             : Text::tr("Row %1 has bytes that are not a complete frame.").arg(use.firstDamagedRow)});
}

} // namespace r7::learn
