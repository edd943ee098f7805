#include "core/learn/exchanges.h"

#include "core/explain/explain.h"
#include "core/learn/pcap.h"
#include "core/modbus/rtu_frame.h"
#include "core/modules/catalog.h"

namespace r7::learn {
namespace {

/// The frame at the start of `bytes`, if a whole and intact one is there. A `size` of 0 is one that is not known.
QByteArrayView frameAt(QByteArrayView bytes, qsizetype size) {
    if (size == 0 && bytes.size() > 1 && bytes[1] > 0) {
        size = rtu::sizeByChecksum(bytes,
                                   [bytes](qsizetype end) { return end == bytes.size() || bytes[end] == bytes[0]; });
    }
    return rtu::startsWithFrame(bytes, size) ? bytes.first(size) : QByteArrayView();
}

QByteArray pduOf(QByteArrayView frame) {
    return frame.isEmpty() ? QByteArray() : frame.sliced(1, frame.size() - 3).toByteArray();
}

std::vector<std::uint16_t> wordsOf(const Fields& frame, qsizetype first) {
    std::vector<std::uint16_t> words;
    words.reserve((frame.bytes.size() - first) / 2);
    for (qsizetype at = first; at + 4 <= frame.bytes.size(); at += 2) {
        words.push_back(static_cast<std::uint16_t>(frame.at(at, 2)));
    }
    return words;
}

Exchange requestOf(QByteArrayView bytes) {
    const Fields frame{.bytes = bytes, .bigEndian = true};
    const auto number = [&frame](int at, int size) { return static_cast<int>(frame.at(at, size)); };
    Exchange exchange{.unit = number(0, 1), .function = number(1, 1), .address = number(2, 2), .count = number(4, 2)};
    if (exchange.isWrite()) {
        exchange.values = wordsOf(frame, exchange.function == 6 ? 4 : 7);
        exchange.count = static_cast<int>(exchange.values.size());
    }
    if (!exchange.onlyReads()) {
        exchange.pdus = std::make_shared<std::pair<QByteArray, QByteArray>>(pduOf(bytes), QByteArray());
    }
    return exchange;
}

/// False if the frame is not the answer.
bool takeAnswer(Exchange& exchange, QByteArrayView request, const Fields& frame) {
    if (frame.at(0, 1) != static_cast<unsigned>(exchange.unit) ||
        (frame.at(1, 1) & 0x7F) != static_cast<unsigned>(exchange.function)) {
        return false;
    }

    if (frame.at(1, 1) > 0x80) {
        exchange.outcome = Exchange::Outcome::Refused;
        exchange.exception = static_cast<int>(frame.at(2, 1));
    } else if (exchange.isRead() && frame.bytes.size() == 5 + 2 * exchange.count) {
        exchange.outcome = Exchange::Outcome::Done;
        exchange.values = wordsOf(frame, 3);
    } else if (!exchange.isRead() && (!exchange.isWrite() || frame.bytes.first(6) == request.first(6))) {
        exchange.outcome = Exchange::Outcome::Done;
    } else {
        return false;
    }

    const bool isPlain = exchange.onlyReads() || (exchange.isWrite() && exchange.outcome == Exchange::Outcome::Done);
    exchange.pdus =
        isPlain ? nullptr : std::make_shared<std::pair<QByteArray, QByteArray>>(pduOf(request), pduOf(frame.bytes));
    return true;
}

class TrafficReader {
public:
    void takeRequests(QByteArrayView burst, bool isLast) {
        request_ = {};
        traffic.sent += burst.size();
        qsizetype stray = 0;
        for (qsizetype at = 0; at < burst.size();) {
            const QByteArrayView rest = burst.sliced(at);
            const qsizetype size = rtu::requestSize(rest);
            const bool isLikely =
                size > 0 || stray == 0 ||
                (!traffic.exchanges.empty() && traffic.exchanges.back().unit == static_cast<std::uint8_t>(rest[0]));
            const QByteArrayView frame = isLikely ? frameAt(rest, size) : QByteArrayView();
            if (frame.isEmpty()) {
                ++stray;
                ++at;
                continue;
            }

            takeStray(burst.sliced(at - stray, stray), /*endsCapture=*/false);
            stray = 0;
            traffic.exchanges.push_back(requestOf(frame));
            request_ = frame;
            at += frame.size();
        }
        takeStray(burst.last(stray), isLast);
    }

    void takeReplies(QByteArrayView burst, bool isLast) {
        qsizetype end = 0;
        for (qsizetype at = 0; at + 4 <= burst.size() && !traffic.exchanges.empty(); ++at) {
            const QByteArrayView rest = burst.sliced(at);
            const bool isOurs = traffic.exchanges.back().unit == static_cast<std::uint8_t>(rest[0]);
            const QByteArrayView frame = isOurs ? frameAt(rest, rtu::responseSize(rest)) : QByteArrayView();
            if (frame.isEmpty()) {
                continue;
            }

            const bool isAnswer = !request_.isEmpty() &&
                                  takeAnswer(traffic.exchanges.back(), request_, {.bytes = frame, .bigEndian = true});
            if (!isAnswer && frame[1] > 4 && traffic.unread.isEmpty()) {
                traffic.unread = frame.toByteArray(); // it confirms a request that the capture lacks
            }
            end = at + frame.size();
            at = end - 1;
        }
        traffic.endsInFrame = isLast && end == 0 && !request_.isEmpty() && burst[0] == request_[0];
    }

    Traffic traffic;

private:
    /// A few bytes are noise, or wake the line. A damaged read changes nothing.
    void takeStray(QByteArrayView bytes, bool endsCapture) {
        traffic.stray += bytes.size();
        traffic.endsInFrame = endsCapture && !bytes.isEmpty();
        const bool isRead = bytes.size() >= 2 && bytes.size() <= 8 && bytes[1] >= 1 && bytes[1] <= 4;
        if ((bytes.size() >= 4 || traffic.endsInFrame) && !isRead && traffic.unread.isEmpty()) {
            traffic.unread = bytes.first(std::min<qsizetype>(bytes.size(), 16)).toByteArray();
        }
    }

    QByteArrayView request_;
};

} // namespace

bool Exchange::onlyReads() const {
    constexpr std::array reading{1, 2, 3, 4, 7, 11, 12, 17, 20, 24};
    return std::ranges::count(reading, function) > 0 || (function == 43 && address >> 8 == 14);
}

bool Traffic::isModbus() const {
    const auto isStandard = [](const Exchange& exchange) {
        return exchange.function <= 6 || exchange.function == 15 || exchange.function == 16;
    };
    return std::ranges::any_of(exchanges, isStandard) &&
           (4 * stray <= sent || (endsInFrame && stray <= rtu::longestFrame));
}

Traffic trafficIn(const Capture& capture) {
    TrafficReader reader;
    reader.traffic.exchanges.reserve(capture.bursts.size() / 2 + 16);
    for (const Burst& burst : capture.bursts) {
        const bool isLast = &burst == &capture.bursts.back();
        if (burst.toModule) {
            reader.takeRequests(burst.bytes, isLast);
        } else if (!burst.bytes.isEmpty()) {
            reader.takeReplies(burst.bytes, isLast);
        }
    }
    return std::move(reader.traffic);
}

void requireWhole(const Capture& capture, const Traffic& traffic) {
    if (!traffic.unread.isEmpty()) {
        const int row = capture.use ? capture.use->firstDamagedRow : 0;
        const Text what = Text::tr("A request is cut off, damaged or missing, near the bytes %1. It may be the one "
                                   "that saves. Capture again, with no limit on the length of what is logged.")
                              .arg(m3::formatHex(traffic.unread));
        throw Error(ErrorCode::Invalid, row == 0 ? what : Text::tr("Row %1: %2").arg(row, what));
    }
}

Text foreignVerdict(const Capture& capture) {
    return capture.isSure
               ? Text::tr("The traffic is not Modbus RTU.")
               : Text::tr("Too few Modbus RTU frames were found, but the bytes may have been misread. Capture with "
                          "Wireshark and USBPcap, or save the log as hexadecimal bytes with their direction.");
}

Text describe(const Exchange& exchange) {
    const Text values = Text::join({exchange.values.begin(), exchange.values.end()}, " ");
    const Text where = exchange.count == 1 ? Text(exchange.address)
                                           : Text("%1–%2").arg(exchange.address, exchange.address + exchange.count - 1);

    Text what = Text::tr("Function %1 at %2").arg(exchange.function, exchange.address);
    if (exchange.pdus && !exchange.isWrite()) {
        what = Text::tr("Function %1 (%2H): %3")
                   .arg(exchange.function, hex(exchange.function), m3::formatHex(exchange.pdus->first));
    } else if (exchange.isWrite()) {
        what = Text::tr("Write holding registers %1 (function %2): %3").arg(where, exchange.function, values);
    } else if (exchange.isRead()) {
        what = (exchange.function == 3 ? Text::tr("Read holding registers %1: %2")
                                       : Text::tr("Read input registers %1: %2"))
                   .arg(where, values);
    }

    Text outcome;
    if (exchange.outcome == Exchange::Outcome::Refused) {
        outcome = Text::tr("(refused, exception %1H)").arg(hex(exchange.exception));
    } else if (exchange.outcome == Exchange::Outcome::Unanswered) {
        outcome = Text::tr("(no answer)");
    }
    return sentences({Text::tr("Unit number %1:").arg(exchange.unit), what, outcome});
}

Text summaryOf(const Capture& capture, const Traffic& traffic) {
    const Text protocol = traffic.isModbus() ? Text::tr("Modbus RTU. Requests: %1, of which writes: %2.")
                                                   .arg(traffic.exchanges.size(),
                                                        std::ranges::count_if(traffic.exchanges, &Exchange::isWrite))
                                             : foreignVerdict(capture);
    return sentences(
        {Text::tr("%1.").arg(capture.kind), describe(capture.line), protocol,
         capture.wasCut ? Text::tr("The file ends early. Everything up to that point was read.") : Text(),
         traffic.endsInFrame && traffic.isModbus() ? Text::tr("The capture ends in the middle of a frame.") : Text(),
         capture.remark, capture.use ? describe(*capture.use) : Text()});
}

} // namespace r7::learn
