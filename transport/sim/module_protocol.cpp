// What all simulated modules answer alike: the eight commands, the ID table and the message framing.
#include "transport/sim/module.h"

#include <QtEndian>

namespace r7::sim {
namespace {

constexpr int unsupportedCommand = 0x8;
constexpr int invalidData = 0x9;
constexpr int conditionError = 0xA;
constexpr int phaseError = 0xC;

QByteArray littleEndian(std::uint32_t value) {
    QByteArray bytes(4, '\0');
    qToLittleEndian(value, bytes.data());
    return bytes;
}

std::uint8_t at(const QByteArray& bytes, qsizetype index) {
    return index < bytes.size() ? static_cast<std::uint8_t>(bytes[index]) : 0;
}

QByteArray withLength(QByteArray message) {
    qToBigEndian(static_cast<std::uint32_t>(message.size() - 12), message.data() + 8);
    return message;
}

} // namespace

QByteArray Module::idBytes(int code) const {
    switch (code) {
    case 0x01:
        return littleEndian(model != nullptr ? 0x21 : 0x7777);
    case 0x02:
        return littleEndian(model != nullptr ? model->deviceCode : 0x020F);
    case 0x03:
        return littleEndian(firmware);
    case 0x04:
        return littleEndian(0x1000);
    case 0x05:
    case 0x18:
        return littleEndian(1);
    case 0x06:
        return serial.toLatin1().leftJustified(32, '\0', true);
    case 0x10:
        return littleEndian(0x30);
    case 0x11:
        return littleEndian(0x100);
    case 0x12:
    case 0x14:
        return littleEndian(0xFF);
    case 0x13:
    case 0x15:
        return littleEndian(0);
    case 0x16:
    case 0x19:
        return littleEndian(0x30D4);
    case 0x17:
    case 0x1A:
        return littleEndian(0x61A800);
    case 0x1B:
    case 0x1C:
        return littleEndian(2);
    case 0x1D:
        return littleEndian(profileType_);
    case 0x20:
        return littleEndian(3);
    case 0x30:
        return (littleEndian(0xC079) + littleEndian(1)).leftJustified(32, '\0');
    // The PA1J calls itself PA1.
    case 0x80:
        return (model != nullptr ? QString(model->name).replace("PA1J", "PA1").toLatin1() : "OTHER")
            .leftJustified(32, '\0');
    default:
        return {};
    }
}

std::uint16_t Module::cmdStat(int cmdAlm) const {
    return static_cast<std::uint16_t>(0x04 | (clearRequested_ ? 0x08 : 0) | cmdAlm << 8 | commAlm << 12);
}

m3::Frame Module::cyclicResponse() const {
    const bool refuses = quirks_.has(FaultKind::CmdAlarm);
    m3::Frame frame = m3::dataRwa(refuses ? Payload() : response());
    qToLittleEndian(cmdStat(refuses ? conditionError : 0), &frame[2]);
    return frame;
}

/// Returns CMD_ALM.
int Module::carryOut(const m3::Frame& frame, m3::Frame& answer) {
    const int code = frame[0];
    if (code == 0x00) {
        return 0;
    }
    if (code != 0x20) {
        std::copy_n(&frame[4], 4, &answer[4]);
    }

    if (code == 0x0E) {
        if (connected) {
            return 0;
        }
        if (frame[4] != 0x30 || frame[5] != 0 || frame[6] == 0 || (frame[7] != 0x30 && frame[7] != 0x01)) {
            return invalidData;
        }
        connected = true;
        profileType_ = frame[7];
        return 0;
    }

    if ((code < 0x03 || code > 0x06) && code != 0x20) {
        return unsupportedCommand;
    }
    if (!connected) {
        return phaseError;
    }

    if (code == 0x03) {
        const QByteArray id = idBytes(frame[4]);
        const int size = frame[6] | frame[7] << 8;
        if (size < 1 || size > 8 || frame[5] + size > id.size()) {
            return invalidData;
        }
        std::copy_n(id.begin() + frame[5], size, &answer[8]);
    } else if (code == 0x20) {
        if (profileType_ != 0x30) {
            return conditionError;
        }
        relay(m3::payloadOf(frame));
        answer = m3::dataRwa(response());
    } else if (frame[4] != 0 || (code != 0x04 && frame[5] != 0)) {
        return invalidData;
    } else if (code == 0x06) {
        commAlm = 0;
    }
    return 0;
}

m3::Frame Module::command(const m3::Frame& frame) {
    m3::Frame answer{frame[0]};
    if (frame[0] == 0x0F) {
        connected = false;
        return answer;
    }
    const bool clear = (frame[2] & 0x08) != 0;
    if (clear && !clearRequested_) {
        commAlm = 0;
    }
    clearRequested_ = clear;
    const int alarm = carryOut(frame, answer);
    qToLittleEndian(cmdStat(alarm), &answer[2]);
    return answer;
}

QByteArray Module::readMemory(const QByteArray& request) const {
    if (request.size() != 12) {
        throw Refusal{0x03, 0};
    }
    if (at(request, 5) != 0x13) {
        throw Refusal{0x04, 0};
    }

    const qint64 count = qFromBigEndian<std::uint16_t>(request.constData() + 6);
    const qint64 first = qFromBigEndian<std::uint32_t>(request.constData() + 8);
    const qint64 end = first + 4 * count;
    const bool inside = end <= 0x84 || (first >= 0xC0 && end <= 0x120) || (first >= 0x180 && end <= 0x1A0);
    // The manuals name no code for an undefined address.
    if (count < 1 || count > 24 || !inside) {
        throw Refusal{0x03, 0};
    }

    QByteArray memory(0x1A0, '\0');
    for (int code = 0x01; code <= 0x30; ++code) {
        memory.replace(4 * code, idBytes(code).size(), idBytes(code));
    }

    memory[0x180] = 0x02; // subfunctions 01H and 7FH, a bit each
    memory[0x18F] = static_cast<char>(0x80);
    return request.left(8) + memory.mid(first, 4 * count);
}

QByteArray Module::vendorMessage(const QByteArray& request) {
    if (request.size() < 12) {
        throw Refusal{0x03, 0};
    }
    if (at(request, 6) != 0x00 || at(request, 7) != 0x21) {
        throw Refusal{0x81, 0};
    }

    const qint64 length = qFromBigEndian<std::uint32_t>(request.constData() + 8);
    if (length != request.size() - 12) {
        throw Refusal{0x03, 0};
    }
    if (length < 4 || length % 2 != 0) {
        throw Refusal{0x82, 0};
    }
    if (at(request, 13) != messageCode()) {
        throw Refusal{0x83, 0x01};
    }

    Words data;
    for (qsizetype i = 16; i < request.size(); i += 2) {
        data.push_back(qFromBigEndian<std::uint16_t>(request.constData() + i));
    }

    QByteArray answer = request.left(16);
    for (const std::uint16_t word : vendor(at(request, 14), at(request, 15), data)) {
        answer.append(static_cast<char>(word >> 8)).append(static_cast<char>(word));
    }
    return withLength(answer);
}

QByteArray Module::message(const QByteArray& request) {
    if (messageCode() == 0) {
        return {};
    }

    const int subfunction = at(request, 4);
    try {
        if (at(request, 1) != 0x42 || (subfunction != 0x01 && subfunction != 0x7F)) {
            throw Refusal{0x01, 0};
        }
        throwIfBusy();
        return subfunction == 0x01 ? readMemory(request) : vendorMessage(request);
    } catch (const Refusal& refusal) {
        QByteArray answer =
            request.leftJustified(5, '\0', true).append(static_cast<char>(refusal.code)).append(2, '\0');
        answer[1] = static_cast<char>(at(request, 1) | 0x80);
        if (subfunction != 0x7F) {
            return answer;
        }
        answer[7] = refusal.code == 0x01 ? '\0' : '\x21';
        answer.append(4, '\0');
        if (refusal.code == 0x83) {
            answer += static_cast<char>(refusal.vendorCode) + request.mid(13, 3);
        }
        return withLength(answer);
    }
}

} // namespace r7::sim
