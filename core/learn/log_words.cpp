#include "core/learn/log_words.h"

#include "core/learn/byte_runs.h"
#include "core/learn/pcap.h"
#include "core/parameters/decimal.h"

#include <QRegularExpression>

namespace r7::learn {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

bool startsLike(std::string_view word, std::string_view lower) {
    return word.size() >= lower.size() && std::equal(lower.begin(), lower.end(), word.begin(),
                                                     [](char a, char b) { return (a | 0x20) == (b | 0x20); });
}

bool startsLikeAny(std::string_view word, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [word](std::string_view start) { return startsLike(word, start); });
}

Hint hintBySigns(std::string_view text) {
    const auto has = [text](std::string_view part) { return text.find(part) != std::string_view::npos; };
    const bool isWide = std::ranges::any_of(text, [](char c) { return static_cast<std::uint8_t>(c) >= 0x80; });
    const bool out = has(">") || (isWide && (has("送信") || has("→")));
    const bool in = has("<") || (isWide && (has("受信") || has("←")));
    if (out == in) {
        return Hint::None;
    }
    return out ? Hint::Out : Hint::In;
}

/// Windows's serial driver: SERIAL_BAUD_RATE, SERIAL_LINE_CONTROL and SERIAL_HANDFLOW.
void takeDriverRequest(const QString& row, const Fields& data, SeenLine& line) {
    static const QRegularExpression level(R"(IOCTL_SERIAL_(SET|CLR)_(DTR|RTS))");
    static const QRegularExpression flow(R"((Shake|Replace)\W{1,4}(?:0x)?([0-9A-F]+)\b)", anyCase);
    const auto takeFlow = [&line](bool isDtr, std::uint32_t bits) {
        if (isDtr) {
            line.dtr = (bits & 0x03) != 0;
        } else {
            line.rts = (bits & 0xC0) != 0;
            line.switchesRts = (bits & 0xC0) == 0xC0;
        }
    };

    if (const QRegularExpressionMatch match = level.match(row); match.hasMatch()) {
        (match.captured(2) == "DTR" ? line.dtr : line.rts) = match.captured(1) == "SET";
    } else if (row.contains("SET_BAUD_RATE") && data.bytes.size() == 4) {
        line.baud = data.at(0, 4);
    } else if (row.contains("SET_LINE_CONTROL") && data.bytes.size() == 3 && data.at(1, 1) <= 2 && data.at(2, 1) == 8) {
        line.stopBits = data.at(0, 1) == 0 ? 1 : 2;
        line.parity = QStringList{"none", "odd", "even"}.at(data.at(1, 1));
    } else if (row.contains("SET_HANDFLOW") && data.bytes.size() == 16) {
        takeFlow(/*isDtr=*/true, data.at(0, 4));
        takeFlow(/*isDtr=*/false, data.at(4, 4));
    } else if (row.contains("SET_HANDFLOW")) {
        for (const QRegularExpressionMatch& part : flow.globalMatch(row)) {
            takeFlow(part.captured(1).size() == 5, part.captured(2).toUInt(nullptr, 16));
        }
    }
}

} // namespace

RowWords wordsIn(std::string_view text) {
    RowWords words;
    std::size_t at = 0;
    for (std::string_view word = nextWord(text, at); !word.empty(); word = nextWord(text, at)) {
        if (word[0] <= '9') {
            words.mayNameSettings = words.mayNameSettings || (word.size() >= 3 && word.ends_with("00") &&
                                                              at + 1 < text.size() && text[at] != ']');
        } else if (startsLike(word, "ioctl_")) {
            words.isControl = true;
            words.mayNameSettings =
                word.find("_SET_") != std::string_view::npos || word.find("_CLR_") != std::string_view::npos;
            return words;
        } else if (startsLikeAny(word, {"baud", "rate", "parity", "stop", "dtr", "rts"})) {
            words.mayNameSettings = true;
        } else if (words.hint == Hint::None && startsLikeAny(word, {"irp_mj_write", "tx", "writ", "sen", "req"})) {
            words.hint = Hint::Out;
        } else if (words.hint == Hint::None &&
                   startsLikeAny(word, {"irp_mj_read", "rx", "read", "rec", "answer", "resp", "reply"})) {
            words.hint = Hint::In;
        }
    }
    words.hint = words.hint == Hint::None ? hintBySigns(text) : words.hint;
    return words;
}

void takeLineSettings(const QString& row, QByteArrayView data, SeenLine& line) {
    static const QRegularExpression compact(
        R"(\b(\d{3,7})(?: ?(?:baud|bps))?[ ,/-]+(?:8[ ,/-]*([NEO])|([NEO])[ ,/-]*8)[ ,/-]*([12])\b)", anyCase);
    static const QRegularExpression baud(R"((?:baud|rate)(?:\s*[:=-]\s*| )(\d{3,7})\b)", anyCase);
    static const QRegularExpression parity(R"(parity\W+(?:\d\W+)?(no|even|odd))", anyCase);
    // A driver's code may come first, and then its meaning.
    static const QRegularExpression stop(R"(stop ?bits?\W+(?:\d \()?([12]|one|two)(?![\d.]))", anyCase);
    static const QRegularExpression level(R"(\b(DTR|RTS) ?[:=] ?(on|off|1|0)\b)", anyCase);
    const auto parityNamed = [](const QString& word) {
        return QStringList{"none", "even", "odd"}.at(QString("NEO").indexOf(word[0].toUpper()));
    };

    takeDriverRequest(row, {data}, line);
    if (const QRegularExpressionMatch all = compact.match(row); all.hasMatch()) {
        line =
            SeenLine{all.captured(1).toInt(), parityNamed(all.captured(2) + all.captured(3)), all.captured(4).toInt()}
                .completedBy(line);
    }
    if (const QRegularExpressionMatch match = baud.match(row); match.hasMatch()) {
        line.baud = match.captured(1).toInt();
    }
    if (const QRegularExpressionMatch match = parity.match(row); match.hasMatch()) {
        line.parity = parityNamed(match.captured(1));
    }
    if (const QRegularExpressionMatch match = stop.match(row); match.hasMatch()) {
        line.stopBits = QStringList{"1", "one"}.contains(match.captured(1).toLower()) ? 1 : 2;
    }
    for (const QRegularExpressionMatch& match : level.globalMatch(row)) {
        (match.captured(1).toUpper() == "DTR" ? line.dtr : line.rts) =
            QStringList{"1", "on"}.contains(match.captured(2).toLower());
    }
}

SeenLine parseLine(const QString& text) {
    SeenLine line;
    takeLineSettings(foldToAscii(text), {}, line);
    if (!text.trimmed().isEmpty() && (!line.baud || !line.parity)) {
        throw Error(ErrorCode::Usage, Text::tr("Give the line settings like 38400,8N1 or 19200,8E1."));
    }
    return line;
}

} // namespace r7::learn
