#include "core/learn/exchanges.h"

#include "core/learn/pcap.h"
#include "core/modbus/rtu_frame.h"
#include "core/modules/catalog.h"

namespace r7::learn {
namespace {

/// The frame at the start of `bytes`, if a whole and intact one is there.
QByteArrayView frameAt(QByteArrayView bytes, qsizetype size) {
    const bool isFrame = size > 0 && size <= bytes.size() && rtu::isIntact(bytes.first(size));
    return isFrame ? bytes.first(size) : QByteArrayView();
}

std::vector<std::uint16_t> wordsOf(const Fields& frame, qsizetype first) {
    std::vector<std::uint16_t> words;
    for (qsizetype at = first; at + 4 <= frame.bytes.size(); at += 2) {
        words.push_back(static_cast<std::uint16_t>(frame.at(at, 2)));
    }
    return words;
}

Exchange requestOf(QByteArrayView bytes) {
    const Fields frame{bytes, true};
    const auto number = [&frame](int at, int size) { return static_cast<int>(frame.at(at, size)); };
    Exchange exchange{.unit = number(0, 1), .function = number(1, 1), .address = number(2, 2), .count = number(4, 2)};
    if (exchange.isWrite()) {
        exchange.values = wordsOf(frame, exchange.function == 6 ? 4 : 7);
        exchange.count = static_cast<int>(exchange.values.size());
    }
    return exchange;
}

void takeAnswer(Exchange& exchange, QByteArrayView request, QByteArrayView bytes) {
    for (qsizetype at = 0; at + 5 <= bytes.size(); ++at) {
        const QByteArrayView rest = bytes.sliced(at);
        const bool isOurs = rest[0] == request[0] && (rest[1] & 0x7F) == request[1];
        const Fields frame{isOurs ? frameAt(rest, rtu::responseSize(rest)) : QByteArrayView(), true};
        if (frame.bytes.isEmpty()) {
            continue;
        }

        if (frame.at(1, 1) > 0x80) {
            exchange.outcome = Exchange::Outcome::Refused;
            exchange.exception = static_cast<int>(frame.at(2, 1));
        } else if (exchange.isRead() && frame.bytes.size() == 5 + 2 * exchange.count) {
            exchange.outcome = Exchange::Outcome::Done;
            exchange.values = wordsOf(frame, 3);
        } else if (!exchange.isRead() && (!exchange.isWrite() || frame.bytes.first(6) == request.first(6))) {
            exchange.outcome = Exchange::Outcome::Done;
        }
    }
}

} // namespace

Traffic trafficIn(const Capture& capture) {
    Traffic traffic;
    QByteArrayView request;
    for (const Burst& burst : capture.bursts) {
        if (!burst.toModule) {
            if (!request.isEmpty()) {
                takeAnswer(traffic.exchanges.back(), request, burst.bytes);
            }
            continue;
        }

        request = {};
        traffic.sent += burst.bytes.size();
        for (QByteArrayView rest = burst.bytes; !rest.isEmpty();) {
            const QByteArrayView frame = frameAt(rest, rtu::requestSize(rest));
            if (frame.isEmpty()) {
                ++traffic.stray;
                rest = rest.sliced(1);
                continue;
            }
            traffic.exchanges.push_back(requestOf(frame));
            request = frame;
            rest = rest.sliced(frame.size());
        }
    }
    return traffic;
}

Text describe(const Exchange& exchange) {
    const Text values = Text::join({exchange.values.begin(), exchange.values.end()}, " ");
    const Text where = exchange.count == 1 ? Text(exchange.address)
                                           : Text("%1–%2").arg(exchange.address, exchange.address + exchange.count - 1);

    Text what = Text::tr("Function %1 at %2").arg(exchange.function, exchange.address);
    if (exchange.isWrite()) {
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
    return sentences({Text::tr("Unit %1:").arg(exchange.unit), what, outcome});
}

Text summaryOf(const Capture& capture, const Traffic& traffic) {
    const Text protocol = traffic.isModbus() ? Text::tr("Modbus RTU. Requests: %1, of which writes: %2.")
                                                   .arg(traffic.exchanges.size(),
                                                        std::ranges::count_if(traffic.exchanges, &Exchange::isWrite))
                                             : Text::tr("The traffic is not Modbus RTU.");
    return sentences({Text("%1.").arg(capture.kind), describe(capture.line), protocol,
                      capture.wasCut ? Text::tr("The file is cut short; everything up to the cut was read.") : Text()});
}

} // namespace r7::learn
