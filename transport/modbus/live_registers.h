// Bytes 4 to 15 of a DATA_RWA frame as six registers, low byte first.
#pragma once

#include "core/modules/channel.h"
#include "transport/modbus/register_bus.h"

namespace r7 {

constexpr int payloadRegisterCount = 6;

inline Payload payloadFrom(const Registers& registers) {
    Payload payload{};
    for (int i = 0; i < payloadRegisterCount; ++i) {
        putField(payload, payloadStart + 2 * i, 2, registers.at(i));
    }
    return payload;
}

inline Registers payloadRegisters(const Payload& payload) {
    Registers registers(payloadRegisterCount);
    for (int i = 0; i < payloadRegisterCount; ++i) {
        registers[i] = wordAt(payload, payloadStart + 2 * i);
    }
    return registers;
}

} // namespace r7
