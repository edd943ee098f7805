#include "transport/modbus/register_bus.h"

#include "core/explain/explain.h"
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

class GatewayTrouble : public Error {
public:
    explicit GatewayTrouble(Text text) : Error(ErrorCode::BadAnswer, std::move(text)) {}
};

Text refusedValue(const QByteArray& request, bool isMemory) {
    const Registers fields = registersFrom(request.mid(1, 4));
    if (request[0] == RegisterBus::ReadHolding || request[0] == RegisterBus::ReadInput) {
        return Text::tr("The device refused a read at register %1 (count %2, exception 03). Check the range that its "
                        "Modbus server allows, and its limit on the registers in a request.")
            .arg(fields[0], fields[1]);
    }
    if (isMemory) {
        return Text::tr("The controller refused a write to register %1 (exception 03). Check that its Modbus server "
                        "allows writing there.")
            .arg(fields[0]);
    }
    return Text::tr("The module refused the value for register %1. Check its range and, for an adjustment, the load.")
        .arg(fields[0]);
}

[[noreturn]] void throwException(std::uint8_t code, const QByteArray& request, bool isMemory) {
    switch (code) {
    case RegisterBus::IllegalFunction:
        throw Error(ErrorCode::Refused, Text::tr("The device does not support Modbus function %1. Check the register "
                                                 "type in the link address, and the device's settings.")
                                            .arg(int{request[0]}));
    case RegisterBus::IllegalAddress:
        throw RangeRefused(Text::tr("The device has no register %1, or too few after it. Check the register in the "
                                    "link address or the profile.")
                               .arg(registersFrom(request.mid(1, 2))[0]));
    case RegisterBus::IllegalValue:
        throw RangeRefused(refusedValue(request, isMemory));
    case RegisterBus::DeviceBusy:
        throw Error(ErrorCode::Busy, Text::tr("The device is busy. Wait a moment, then try again."));
    case RegisterBus::NoGatewayPath:
    case RegisterBus::GatewayTargetSilent:
        throw GatewayTrouble(Text::tr("A gateway answers, but cannot reach the controller behind it (exception %1H). "
                                      "Check unit= in the link address, and the gateway's cable and routing.")
                                 .arg(hex(code)));
    // Failures and "acknowledge" leave open whether the request was carried out.
    default:
        throw Error(
            ErrorCode::BadAnswer,
            Text::tr("The device reports Modbus exception %1H. Check the unit number and the device's own diagnostics.")
                .arg(hex(code)));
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
    return readBlocks(address, count, 1, function, label);
}

Registers RegisterBus::readBlocks(int address, int count, int block, Function function, const RegisterLabel& label) {
    Registers values;
    reads_.inPieces(count, block, [&](int first, int size) {
        const Registers piece =
            readOnce(address + first, size, size == count ? label : RegisterLabel{label.name}, function);
        values.insert(values.end(), piece.begin(), piece.end());
    });
    return values;
}

Registers RegisterBus::readOnce(int address, int count, const RegisterLabel& label, Function function) {
    const auto answered = [&label](const QByteArray& response) {
        const Registers values = registersFrom(response.mid(2));
        return Text("%1: %2").arg(label.name, label.content ? label.content(values) : registerNumbers(values));
    };
    const QByteArray response =
        transact({.pdu = requestStart(function, address, count),
                  .expectedStart = QByteArray(1, static_cast<char>(function)) + static_cast<char>(2 * count),
                  .expectedSize = 2 + 2 * count,
                  .repeatable = true,
                  .asked = label.name.isEmpty() ? Text() : located(Text::tr("Read %1").arg(label.name), address, count),
                  .answered = answered});
    return registersFrom(response.mid(2));
}

void RegisterBus::write(int address, const Registers& values, const Text& label) {
    writeOnce(address, values, label, /*repeatable=*/false);
}

void RegisterBus::store(int address, const Registers& values) {
    writes_.inPieces(static_cast<int>(values.size()), 1, [&](int first, int size) {
        writeOnce(address + first, {values.begin() + first, values.begin() + first + size}, {}, /*repeatable=*/true);
    });
}

void RegisterBus::writeOnce(int address, const Registers& values, const Text& label, bool repeatable) {
    const QByteArray start = requestStart(WriteMultiple, address, std::ssize(values));
    transact({.pdu = start + static_cast<char>(2 * values.size()) + registerBytes(values),
              .expectedStart = start,
              .expectedSize = start.size(),
              .repeatable = repeatable,
              .asked = label.isEmpty() ? Text() : located(Text::tr("Set %1").arg(label), address, std::ssize(values)),
              .answered = [&label](const QByteArray&) { return Text::tr("%1: done").arg(label); }});
}

void RegisterBus::writeSingle(int address, std::uint16_t value, const Text& label) {
    const QByteArray pdu = requestStart(WriteSingle, address, value);
    transact({.pdu = pdu,
              .expectedStart = pdu,
              .expectedSize = pdu.size(),
              .asked = located(Text::tr("Set %1").arg(label), address, 1),
              .answered = [&label](const QByteArray&) { return Text::tr("%1: done").arg(label); }});
}

void RegisterBus::replay(const QByteArray& pdu, const QByteArray& answer, const Text& label) {
    settings_.whileBusy([&] {
        settings_.log(Direction::Sent, pdu, [&] { return label; });
        QByteArray response;
        try {
            response = channel_->transact(pdu);
        } catch (const Error& error) {
            if (!answer.isEmpty() || error.code() != ErrorCode::NoAnswer) {
                throw;
            }
            return;
        }

        settings_.log(Direction::Received, response, [&] { return label; });
        const bool isRefusal = response.size() == 2 && response[0] == static_cast<char>(pdu[0] | 0x80);
        if (isRefusal && response != answer && response[1] == DeviceBusy) {
            throwException(DeviceBusy, pdu, /*isMemory=*/false);
        }
        if (!response.startsWith(answer) || (isRefusal && answer.isEmpty())) {
            throw Error(isRefusal ? ErrorCode::Refused : ErrorCode::BadAnswer,
                        Text::tr("The module answered the profile's request %1 with %2, which is not what the profile "
                                 "expects. Check the profile's [writing] table.")
                            .arg(m3::formatHex(pdu), m3::formatHex(response)));
        }
    });
}

/// A closed connection and a gateway's hiccup are everyday events, so what may be repeated is, with growing pauses.
QByteArray RegisterBus::transact(const Request& request) {

    for (std::size_t tries = 0;; ++tries) {
        const bool last = !request.repeatable || tries == repeatPausesMs.size();
        try {
            return settings_.whileBusy([&] { return attempt(request); });
        } catch (const ConnectionClosed&) {
            if (last) {
                throw;
            }
        } catch (const GatewayTrouble&) {
            if (last || tries == 2) { // each may have taken the gateway's own timeout
                throw;
            }
        } catch (const Error& error) {
            if (tries > 0 && error.code() == ErrorCode::Disconnected && request.pdu[0] == WriteMultiple) {
                throw Error(ErrorCode::NoAnswer, error.text()); // the first try was sent
            }
            throw;
        }
        channel_->rest(std::chrono::milliseconds(repeatPausesMs.at(tries)));
    }
}

QByteArray RegisterBus::attempt(const Request& request) {
    if (!request.asked.isEmpty()) {
        settings_.log(Direction::Sent, request.pdu, [&] { return request.asked; });
    }

    QByteArray response;
    try {
        response = channel_->transact(request.pdu);
        if (response.size() == 2 && response[0] == static_cast<char>(request.pdu[0] | 0x80)) {
            throwException(static_cast<std::uint8_t>(response[1]), request.pdu, request.repeatable);
        }
        if (response.size() != request.expectedSize || !response.startsWith(request.expectedStart)) {
            throw Error(ErrorCode::BadAnswer, Text::tr("The response does not belong to the request. Check that no "
                                                       "other PC uses this connection, then try again."));
        }
    } catch (const Error& error) {
        settings_.log(response.isEmpty() ? Direction::Note : Direction::Received, response,
                      [&] { return error.text(); });
        throw;
    }

    if (!request.asked.isEmpty()) {
        settings_.log(Direction::Received, response, [&] { return request.answered(response); });
    }
    return response;
}

} // namespace r7
