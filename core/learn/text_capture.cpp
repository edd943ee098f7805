// Our own text form, and the hexadecimal logs of serial monitors.
#include "core/explain/explain.h"
#include "core/learn/capture.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7::learn {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
constexpr qsizetype longestLine = 16 << 10;

void takeLineSettings(const QString& text, SeenLine& line) {
    static const QRegularExpression compact(
        R"(\b(\d{3,7})(?: ?(?:baud|bps))?[ ,/-]+(?:8[ ,/-]*([NEO])|([NEO])[ ,/-]*8)[ ,/-]*([12])\b)", anyCase);
    static const QRegularExpression baud(R"((?:baud|rate)\W{1,3}(\d{3,7})\b)", anyCase);
    static const QRegularExpression parity(R"(parity\W{1,3}(no|even|odd))", anyCase);
    static const QRegularExpression stop(R"(stop ?bits?\W{1,3}([12])\b)", anyCase);
    const auto parityNamed = [](const QString& word) {
        return QStringList{"none", "even", "odd"}.at(QString("NEO").indexOf(word[0].toUpper()));
    };

    if (const QRegularExpressionMatch all = compact.match(text); all.hasMatch()) {
        line = {all.captured(1).toInt(), parityNamed(all.captured(2) + all.captured(3)), all.captured(4).toInt()};
    }
    if (const QRegularExpressionMatch match = baud.match(text); match.hasMatch()) {
        line.baud = match.captured(1).toInt();
    }
    if (const QRegularExpressionMatch match = parity.match(text); match.hasMatch()) {
        line.parity = parityNamed(match.captured(1));
    }
    if (const QRegularExpressionMatch match = stop.match(text); match.hasMatch()) {
        line.stopBits = match.captured(1).toInt();
    }
}

/// A dump's column of characters stands at least three spaces, or a bar, behind its bytes.
const QString byteRun = R"(((?:0x)?[0-9A-F]{2}H?(?:(?:, ?| {1,2}|\t)(?:0x)?[0-9A-F]{2}H?)*)(?![\w:./-]))";

/// Among a line's times and counts, the bytes are the longest run of pairs of digits.
QByteArray longestRun(const QString& text) {
    static const QRegularExpression run(R"((?<![\w./=+(])(?<!\d:))" + byteRun + "(?! ?bytes?)", anyCase);
    QString longest;
    for (const QRegularExpressionMatch& match : run.globalMatch(text)) {
        longest = match.capturedLength(1) > longest.size() ? match.captured(1) : longest;
    }
    return m3::parseHex(longest);
}

class TextReader {
public:
    void take(const QString& whole) {
        static const QRegularExpression own(R"(\A\s*(?:[\[(]?[\d:.,T/ +Z-]*[\])]?\s*)([<>!])(?![<>-])([^=/]*)\z)");
        static const QRegularExpression more(R"(\A\s*(?:[0-9A-F]{4,8}:?\s+)?)" + byteRun, anyCase);
        static const QRegularExpression marker(
            R"((?<out>IRP_MJ_WRITE|\b(?:TX|written|write|sent|send|request)\b|送信|-+>|\A\s*>+)|IRP_MJ_READ|\b(?:RX|read|received|recv|answer|response)\b|受信|<-+|\A\s*<+)",
            anyCase);

        const QString text = whole.section('#', 0, 0);
        if (const QRegularExpressionMatch match = own.match(text); match.hasMatch()) {
            toModule_ = match.captured(1) == "!" ? std::nullopt : std::optional(match.captured(1) == ">");
            add(toModule_ ? m3::parseHex(match.captured(2)) : QByteArray());
            return;
        }

        // Before the markers, since the characters of a dump may spell one.
        const QRegularExpressionMatch bytes = more.match(text);
        if (bytes.hasMatch() && !text.contains("IRP_MJ_") && !text.contains("IOCTL_") && !text.contains("SUCCESS")) {
            add(m3::parseHex(bytes.captured(1)));
            return;
        }

        const QRegularExpressionMatch direction = marker.match(text);
        if (direction.hasMatch()) {
            toModule_ = direction.hasCaptured("out");
            add(longestRun(text.mid(direction.capturedEnd())));
        } else if (text.contains("Length") && text.contains(':')) {
            add(longestRun(text.section(':', -1))); // the result of a read, on a line of its own
        } else {
            takeLineSettings(whole, capture.line);
        }
    }

    Capture capture{.kind = Text::tr("Text log")};

private:
    void add(const QByteArray& bytes) {
        if (toModule_) {
            capture.add(*toModule_, bytes);
        }
    }

    std::optional<bool> toModule_;
};

} // namespace

Capture parseTextCapture(const QString& text) {
    TextReader reader;
    int number = 0;
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        ++number;
        try {
            if (line.size() > longestLine) {
                throw Error(ErrorCode::File,
                            Text::tr("The text is longer than the limit of %1 KiB.").arg(longestLine / 1024));
            }
            if (!line.trimmed().isEmpty()) {
                reader.take(foldToAscii(line.toString()));
            }
        } catch (const Error& error) {
            throw Error(ErrorCode::File, Text::tr("Row %1: %2").arg(number, error.text()));
        }
    }
    return reader.capture;
}

SeenLine parseLine(const QString& text) {
    SeenLine line;
    takeLineSettings(foldToAscii(text), line);
    if (!text.trimmed().isEmpty() && (!line.baud || !line.parity)) {
        throw Error(ErrorCode::Usage, Text::tr("Give the line settings like 38400,8N1 or 19200,8E1."));
    }
    return line;
}

} // namespace r7::learn
