#include "transport/sim/service.h"

#include <QRegularExpression>
#include <QtEndian>

namespace r7::sim {
namespace {

/// Faults and habits strike every protocol alike, since each asks the endpoint in Modbus's terms.
Reply askEndpoint(Endpoint& endpoint, int function, int address, int count) {
    return endpoint.serve(static_cast<char>(function) +
                          registerBytes({static_cast<std::uint16_t>(address), static_cast<std::uint16_t>(count)}));
}

bool misnumbers(const Reply& reply) {
    return reply.habits.contains(FaultKind::WrongTransaction);
}

/// The exception, or 0.
int refusalIn(const Reply& reply) {
    return reply.pdu.size() == 2 ? reply.pdu[1] : 0;
}

qsizetype modbusSize(const QByteArray& received) {
    const Registers header = registersFrom(received.left(6));
    if (received.size() <= 7) {
        return 0;
    }
    if (header[1] != 0 || header[2] < 2 || header[2] > 254) {
        return -1;
    }
    return received.size() < 6 + header[2] ? 0 : 6 + header[2];
}

Service::Framed serveModbus(Endpoint& endpoint, const QByteArray& request) {
    const Reply reply = endpoint.serve(request.mid(7));
    const auto number = static_cast<std::uint16_t>(registersFrom(request.left(2))[0] + (misnumbers(reply) ? 1000 : 0));
    return {reply,
            registerBytes({number, 0, static_cast<std::uint16_t>(reply.pdu.size() + 1)}) + request[6] + reply.pdu, 7};
}

qsizetype memobusSize(const QByteArray& received) {
    if (received.size() < 12) {
        return 0;
    }
    const int total = qFromLittleEndian<quint16>(received.constData() + 6);
    if (received[0] != 0x11 || total < 18 || total > 2048) {
        return -1;
    }
    return received.size() < total ? 0 : total;
}

/// The Modbus function that does the same, or one that the endpoint refuses.
std::uint8_t functionFor(bool isRead, bool isHolding) {
    constexpr std::uint8_t unknown = 0x7F;
    if (!isRead) {
        return unknown;
    }
    return isHolding ? RegisterBus::ReadHolding : RegisterBus::ReadInput;
}

Service::Framed serveMemobus(Endpoint& endpoint, const QByteArray& request) {
    const bool isRead = request.size() == 22 && request[14] == 0x20 && (request[15] == 0x09 || request[15] == 0x0A);
    const auto field = [&](int at) { return isRead ? qFromLittleEndian<quint16>(request.constData() + at) : 0; };
    const Reply reply =
        askEndpoint(endpoint, functionFor(isRead, request.size() > 15 && request[15] == 0x09), field(18), field(20));

    QByteArray bytes = request.left(18);
    bytes[0] = 0x19;
    bytes[1] = static_cast<char>(bytes[1] + (misnumbers(reply) ? 100 : 0));
    bytes[16] = 0x01; // from the first CPU
    bytes[17] = static_cast<char>(refusalIn(reply));
    if (refusalIn(reply) != 0) {
        bytes[15] = static_cast<char>(bytes[15] | 0x80);
    } else {
        bytes += request.mid(20, 2);
        for (const std::uint16_t value : registersFrom(reply.pdu.mid(2))) {
            bytes.append(static_cast<char>(value)).append(static_cast<char>(value >> 8));
        }
    }
    qToLittleEndian(static_cast<quint16>(bytes.size()), bytes.data() + 6);
    qToLittleEndian(static_cast<quint16>(bytes.size() - 14), bytes.data() + 12);
    return {reply, bytes, 15};
}

qsizetype hostLinkSize(const QByteArray& received) {
    const qsizetype end = received.indexOf('\r');
    return received.contains('\0') || (end < 0 && received.size() > 256) ? -1 : end + 1;
}

QByteArray hostLinkError(int refusal) {
    if (refusal == RegisterBus::IllegalAddress) {
        return "E0";
    }
    return refusal <= RegisterBus::IllegalValue ? "E1" : "E5";
}

Service::Framed serveHostLink(Endpoint& endpoint, const QByteArray& request) {
    static const QRegularExpression read(R"(\A\n?RDS (?:DM(\d{1,5})|W([0-9A-F]{1,4}))\.U (\d{1,4})\r\z)");
    const QRegularExpressionMatch match = read.match(QString::fromLatin1(request));
    const bool isDm = !match.captured(1).isEmpty();
    const int address = isDm ? match.captured(1).toInt() : match.captured(2).toInt(nullptr, 16);
    const Reply reply = askEndpoint(endpoint, functionFor(match.hasMatch(), isDm), std::min(address, 0xFFFF),
                                    match.captured(3).toInt());

    QByteArrayList words;
    for (const std::uint16_t value : registersFrom(reply.pdu.mid(2))) {
        words << QByteArray::number(value).rightJustified(5, '0');
    }
    if (misnumbers(reply)) {
        words << "00000"; // with no number to get wrong, it gets the count wrong
    }
    if (const int refusal = refusalIn(reply); refusal != 0) {
        words = {hostLinkError(refusal)};
    }
    return {reply, words.join(' ') + "\r\n", 0};
}

} // namespace

Service modbusService() {
    return {RegisterBus::longestRead, modbusSize, serveModbus};
}

Service memobusService() {
    return {508, memobusSize, serveMemobus};
}

Service hostLinkService() {
    return {1000, hostLinkSize, serveHostLink};
}

} // namespace r7::sim
