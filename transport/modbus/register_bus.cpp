#include "transport/modbus/register_bus.h"

#include "core/modules/catalog.h"

#include <QtEndian>

namespace r7 {
namespace {

using Direction = LogEntry::Direction;

QByteArray requestStart(std::uint8_t function, int address, qsizetype count) {
    return static_cast<char>(function) +
           registerBytes({static_cast<std::uint16_t>(address), static_cast<std::uint16_t>(count)});
}

Text located(const Text& what, int address, qsizetype count) {
    return count == 1 ? Text::tr("%1 (register %2)").arg(what, address)
                      : Text::tr("%1 (registers %2 to %3)").arg(what, address, address + count - 1);
}

Error exceptionError(std::uint8_t code, const QByteArray& request) {
    const int address = registersFrom(request.mid(1, 2))[0];
    switch (code) {
    case RegisterBus::IllegalFunction:
        return {
            ErrorCode::Refused,
            Text::tr(
                "The peer does not have Modbus function %1. Check the link's register type and the peer's settings.")
                .arg(int{request[0]})};
    case RegisterBus::IllegalAddress:
        return {
            ErrorCode::Refused,
            Text::tr("The peer has no register %1, or too few after it. Check the address in the link or the profile.")
                .arg(address)};
    case RegisterBus::IllegalValue:
        return {
            ErrorCode::Refused,
            Text::tr("The module refused the value for register %1. Check its range and, for an adjustment, the load.")
                .arg(address)};
    case RegisterBus::DeviceBusy:
        return {ErrorCode::Busy, Text::tr("The peer is busy. Wait a moment, then try again.")};
    // Failures, "acknowledge" and gateway time-outs all leave open whether the request was carried out.
    default:
        return {ErrorCode::BadAnswer,
                Text::tr("The peer reports Modbus exception %1H. Check the unit number and the peer's own diagnostics.")
                    .arg(hex(code))};
    }
}

} // namespace

Error beforeSending(const Error& error) {
    return error.isAnswerLost() ? Error(ErrorCode::Disconnected, error.text()) : error;
}

QByteArray registerBytes(const Registers& values) {
    QByteArray bytes(2 * std::ssize(values), '\0');
    for (qsizetype i = 0; i < std::ssize(values); ++i) {
        qToBigEndian(values[i], bytes.data() + 2 * i);
    }
    return bytes;
}

Registers registersFrom(const QByteArray& bytes) {
    Registers values(bytes.size() / 2);
    for (qsizetype i = 0; i < std::ssize(values); ++i) {
        values[i] = qFromBigEndian<std::uint16_t>(bytes.constData() + 2 * i);
    }
    return values;
}

Text registerNumbers(const Registers& values) {
    return Text::join({values.begin(), values.end()}, " ");
}

Registers RegisterBus::read(int address, int count, const RegisterLabel& label, Function function) {
    const QByteArray start = QByteArray(1, static_cast<char>(function)) + static_cast<char>(2 * count);
    const Text asked = label.name.isEmpty() ? Text() : located(Text::tr("Read %1").arg(label.name), address, count);
    const auto answered = [&label](const QByteArray& response) {
        const Registers values = registersFrom(response.mid(2));
        return Text("%1: %2").arg(label.name, label.content ? label.content(values) : registerNumbers(values));
    };
    return registersFrom(
        transact(requestStart(function, address, count), start, 2 + 2 * count, asked, answered).mid(2));
}

void RegisterBus::write(int address, const Registers& values, const Text& label) {
    const QByteArray start = requestStart(WriteMultiple, address, std::ssize(values));
    const Text asked = label.isEmpty() ? Text() : located(Text::tr("Set %1").arg(label), address, std::ssize(values));
    transact(start + static_cast<char>(2 * values.size()) + registerBytes(values), start, start.size(), asked,
             [&label](const QByteArray&) { return Text::tr("%1: done").arg(label); });
}

QByteArray RegisterBus::transact(const QByteArray& request, const QByteArray& expectedStart, qsizetype expectedSize,
                                 const Text& asked, const std::function<Text(const QByteArray&)>& answered) {
    return settings_.whileBusy([&] {
        if (!asked.isEmpty()) {
            settings_.log(Direction::Sent, request, [&] { return asked; });
        }
        QByteArray response;
        try {
            response = channel_->transact(request);
            if (response.size() == 2 && response[0] == static_cast<char>(request[0] | 0x80)) {
                throw exceptionError(static_cast<std::uint8_t>(response[1]), request);
            }
            if (response.size() != expectedSize || !response.startsWith(expectedStart)) {
                throw Error(ErrorCode::BadAnswer, Text::tr("The response does not belong to the request. Check that no "
                                                           "other PC uses this link, then try again."));
            }
        } catch (const Error& error) {
            settings_.log(response.isEmpty() ? Direction::Note : Direction::Received, response,
                          [&] { return error.text(); });
            throw;
        }
        if (!asked.isEmpty()) {
            settings_.log(Direction::Received, response, [&] { return answered(response); });
        }
        return response;
    });
}

} // namespace r7
