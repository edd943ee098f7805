// The items that ID_RD and the 42H/01H memory read return.
#pragma once

#include "core/diagnostics/text.h"

#include <QByteArray>

#include <cstdint>

namespace r7::m3 {

enum IdCode : std::uint8_t {
    VendorId = 0x01,
    DeviceCode = 0x02,
    DeviceVersion = 0x03,
    SerialNumber = 0x06,
    DeviceName = 0x80
};

enum class IdForm { Hex, Version, Ascii, Cycle, Profile, Bytes, Modes, Commands };

struct IdItem {
    std::uint8_t code;
    Text name;
    int size;
    IdForm form = IdForm::Hex;
    bool supported = true;
};

const std::vector<IdItem>& idItems();
const IdItem* idItem(std::uint8_t code);

std::uint32_t idNumber(const QByteArray& bytes);
/// Up to the first NUL, with anything unprintable as "?".
QString idString(const QByteArray& bytes);
Text formatId(const IdItem& item, const QByteArray& bytes);

} // namespace r7::m3
