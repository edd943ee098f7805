#include "core/mechatrolink/message.h"

#include "core/modules/catalog.h"

#include <QtEndian>

namespace r7::m3 {
namespace {

constexpr qsizetype vendorHeader = 12;
constexpr qsizetype vendorData = 16;
constexpr qsizetype memoryHeader = 8;

std::uint8_t byteAt(const QByteArray& bytes, qsizetype at) {
    return at < bytes.size() ? static_cast<std::uint8_t>(bytes[at]) : 0;
}

void append(QByteArray& bytes, std::uint32_t value, int width) {
    for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
        bytes += static_cast<char>(value >> shift);
    }
}

QByteArray header(std::uint8_t station, std::uint8_t subfunction) {
    QByteArray bytes;
    for (const std::uint8_t byte : {station, messageFunction, std::uint8_t{}, std::uint8_t{}, subfunction}) {
        append(bytes, byte, 1);
    }
    return bytes;
}

Error foreignAnswer() {
    return {ErrorCode::BadAnswer, Text::tr("The response does not belong to the request. Check that no other PC uses "
                                           "this connection, then try again.")};
}

void throwIfRefused(const QByteArray& request, const QByteArray& response) {
    if (response.size() < 6 || response[0] != request[0] || response[4] != request[4]) {
        throw foreignAnswer();
    }
    if (byteAt(response, 1) != messageErrorFunction) {
        return;
    }
    const std::uint8_t code = byteAt(response, 5);
    if (code == vendorAreaError && response.mid(13, 3) != request.mid(13, 3)) {
        throw foreignAnswer();
    }
    throw Error(code == busyError ? ErrorCode::Busy : ErrorCode::Refused, messageErrorText(code, byteAt(response, 12)));
}

Text vendorErrorText(std::uint8_t code) {
    switch (code) {
    case 0x01:
        return Text::tr("The message is for another model (83H/01H). Check the station address and the model code.");
    case 0x02:
        return Text::tr("The module has no such channel (83H/02H). Channel 0 is sent as 01H, channel 1 as 02H.");
    case 0x03:
        return Text::tr(
            "The module has no such command (83H/03H). Check the command code against this model's manual.");
    case 0x04:
        return Text::tr(
            "The module refused the data (83H/04H). Check the value's range and, for an adjustment, the load.");
    default:
        return Text::tr("Code %1H is not in the manuals. Ask the module's maker.").arg("83H/" + hex(code));
    }
}

} // namespace

QByteArray encode(const VendorMessage& message) {
    QByteArray bytes = header(message.station, vendorSubfunction);
    append(bytes, 0, 1);
    append(bytes, mgVendorId, 2);
    append(bytes, static_cast<std::uint32_t>(4 + 2 * message.data.size()), 4);
    for (const std::uint8_t byte : {std::uint8_t{}, message.model, message.channel, message.command}) {
        append(bytes, byte, 1);
    }
    for (const std::uint16_t word : message.data) {
        append(bytes, word, 2);
    }
    return bytes;
}

VendorMessage decodeVendor(const QByteArray& bytes) {
    if (bytes.size() < vendorData || byteAt(bytes, 1) != messageFunction || byteAt(bytes, 4) != vendorSubfunction) {
        throw Error(ErrorCode::BadAnswer, Text::tr("This is not a whole 7FH message, which has at least 16 bytes."));
    }
    if (qFromBigEndian<std::uint16_t>(bytes.constData() + 6) != mgVendorId) {
        throw Error(ErrorCode::BadAnswer, Text::tr("The protocol ID in bytes 6 and 7 must be 00 21."));
    }

    const qint64 length = qFromBigEndian<std::uint32_t>(bytes.constData() + 8);
    // Some controllers pad a message with zeros to a multiple of four bytes.
    const bool padded =
        vendorHeader + length + 2 == bytes.size() && bytes.size() % 4 == 0 && bytes.endsWith(QByteArray(2, '\0'));
    if (length < 4 || length % 2 != 0 || (vendorHeader + length != bytes.size() && !padded)) {
        throw Error(ErrorCode::BadAnswer,
                    Text::tr("The length field says %1 bytes, but %2 follow. It is big-endian and counts from byte 12.")
                        .arg(length, bytes.size() - vendorHeader));
    }

    VendorMessage message{byteAt(bytes, 0), byteAt(bytes, 13), byteAt(bytes, 14), byteAt(bytes, 15)};
    for (qsizetype at = vendorData; at < vendorHeader + length; at += 2) {
        message.data.push_back(qFromBigEndian<std::uint16_t>(bytes.constData() + at));
    }
    return message;
}

std::vector<std::uint16_t> vendorAnswer(const VendorMessage& request, const QByteArray& response) {
    throwIfRefused(encode(request), response);
    VendorMessage answer = decodeVendor(response);
    // A response repeats the whole command, then adds whatever was asked for.
    VendorMessage echo = answer;
    echo.data.resize(std::min(echo.data.size(), request.data.size()));
    if (echo != request || byteAt(response, 12) != 0) {
        throw foreignAnswer();
    }
    return std::move(answer.data);
}

int longestMemoryRead(int relayLevel) {
    return 26 - 2 * std::clamp(relayLevel, 1, 3);
}

QByteArray readMemory(std::uint8_t station, std::uint32_t address, int count, int relayLevel) {
    if (count < 1 || count > longestMemoryRead(relayLevel)) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("One memory read returns 1 to %1 items.").arg(longestMemoryRead(relayLevel)));
    }
    const std::int64_t last = std::int64_t{address} + 4 * count - 1;
    if (last > 0x83 && (address < 0xC0 || last > 0x11F) && (address < 0x180 || last > 0x19F)) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("A memory read must stay within 0000H–0083H, 00C0H–011FH or 0180H–019FH."));
    }
    QByteArray bytes = header(station, readMemorySubfunction);
    append(bytes, 0x13, 1);
    append(bytes, count, 2);
    append(bytes, address, 4);
    return bytes;
}

QByteArray memoryAnswer(const QByteArray& request, const QByteArray& response) {
    throwIfRefused(request, response);
    const int count = byteAt(request, 6) << 8 | byteAt(request, 7);
    if (byteAt(response, 1) != messageFunction || response.mid(5, 3) != request.mid(5, 3) ||
        response.size() != memoryHeader + 4 * count) {
        throw foreignAnswer();
    }
    return response.mid(memoryHeader);
}

Text messageErrorText(std::uint8_t code, std::uint8_t vendorCode) {
    switch (code) {
    case 0x01:
        return Text::tr("The module does not have this function (01H). Only 42H with subfunction 01H or 7FH works.");
    case 0x03:
        return Text::tr("The message has the wrong length or count (03H). Check how many bytes the controller sends.");
    case 0x04:
        return Text::tr("The module does not have this mode or data type (04H). Send 13H in byte 5.");
    case busyError:
        return Text::tr("The module is busy (09H). Wait a moment, then try again.");
    case 0x81:
        return Text::tr("The protocol ID is wrong (81H). Send 00 21 in bytes 6 and 7.");
    case 0x82:
        return Text::tr("The module refused the data length (82H). If this was a table of more than 16 points, use 16 "
                        "or fewer; otherwise check bytes 8 to 11.");
    case vendorAreaError:
        return vendorErrorText(vendorCode);
    default:
        return Text::tr("Code %1H is not in the manuals. Ask the module's maker.").arg(hex(code));
    }
}

} // namespace r7::m3
