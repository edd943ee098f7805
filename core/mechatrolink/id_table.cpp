#include "core/mechatrolink/id_table.h"

#include "core/mechatrolink/frame.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"

#include <QtEndian>

#include <algorithm>

namespace r7::m3 {
namespace {

Text profileName(std::uint32_t type) {
    switch (type) {
    case 0x30:
        return Text::tr("Standard I/O (30H)");
    case 0x01:
        return Text::tr("Event-driven ID reading (01H)");
    case 0xFF:
        return Text::tr("None (FFH)");
    default:
        return hex(type) + 'H';
    }
}

QString commandList(const QByteArray& bits) {
    QStringList names;
    for (int code = 0; code < bits.size() * 8 && code < 256; ++code) {
        if ((bits[code / 8] >> (code % 8) & 1) != 0) {
            const QString name = commandName(static_cast<std::uint8_t>(code));
            names << (name.isEmpty() ? hex(code) + 'H' : name);
        }
    }
    return names.join(", ");
}

} // namespace

const std::vector<IdItem>& idItems() {
    const Text profileType = Text::tr("Profile type %1");
    const Text profileVersion = Text::tr("Profile version %1");
    const Text subName = Text::tr("Sub device %1 name");
    const Text subVersion = Text::tr("Sub device %1 version");

    static const std::vector<IdItem> items{
        {VendorId, Text::tr("Vendor ID"), 4},
        {DeviceCode, Text::tr("Device code"), 4},
        {DeviceVersion, Text::tr("Firmware"), 4, IdForm::Version},
        {0x04, Text::tr("Definition file version"), 4},
        {0x05, Text::tr("Extended address"), 4},
        {SerialNumber, Text::tr("Serial number"), 32, IdForm::Ascii},
        {0x10, profileType.arg(1), 4, IdForm::Profile},
        {0x11, profileVersion.arg(1), 4},
        {0x12, profileType.arg(2), 4, IdForm::Profile},
        {0x13, profileVersion.arg(2), 4},
        {0x14, profileType.arg(3), 4, IdForm::Profile},
        {0x15, profileVersion.arg(3), 4},
        {0x16, Text::tr("Shortest transmission cycle"), 4, IdForm::Cycle},
        {0x17, Text::tr("Longest transmission cycle"), 4, IdForm::Cycle},
        {0x18, Text::tr("Transmission cycle steps"), 4},
        {0x19, Text::tr("Shortest communication cycle"), 4, IdForm::Cycle},
        {0x1A, Text::tr("Longest communication cycle"), 4, IdForm::Cycle},
        {0x1B, Text::tr("Transmission bytes"), 4, IdForm::Bytes},
        {0x1C, Text::tr("Transmission bytes in use"), 4, IdForm::Bytes},
        {0x1D, Text::tr("Profile in use"), 4, IdForm::Profile},
        {0x20, Text::tr("Communication modes"), 4, IdForm::Modes},
        {.code = 0x21, .name = Text::tr("MAC address"), .size = 4, .form = IdForm::Hex, .supported = false},
        {0x30, Text::tr("Main commands"), 32, IdForm::Commands},
        {.code = 0x38, .name = Text::tr("Subcommands"), .size = 32, .form = IdForm::Hex, .supported = false},
        {.code = 0x40, .name = Text::tr("Common parameters"), .size = 32, .form = IdForm::Hex, .supported = false},
        {DeviceName, Text::tr("Device name"), 32, IdForm::Ascii},
        {.code = 0x90, .name = subName.arg(1), .size = 4, .form = IdForm::Hex, .supported = false},
        {.code = 0x98, .name = subVersion.arg(1), .size = 32, .form = IdForm::Hex, .supported = false},
        {.code = 0xA0, .name = subName.arg(2), .size = 4, .form = IdForm::Hex, .supported = false},
        {.code = 0xA8, .name = subVersion.arg(2), .size = 32, .form = IdForm::Hex, .supported = false},
        {.code = 0xB0, .name = subName.arg(3), .size = 4, .form = IdForm::Hex, .supported = false},
        {.code = 0xB8, .name = subVersion.arg(3), .size = 32, .form = IdForm::Hex, .supported = false},
    };
    return items;
}

const IdItem* idItem(std::uint8_t code) {
    const std::vector<IdItem>& items = idItems();
    const auto found = std::ranges::find(items, code, &IdItem::code);
    return found == items.end() ? nullptr : &*found;
}

std::uint32_t idNumber(const QByteArray& bytes) {
    return qFromLittleEndian<std::uint32_t>(bytes.leftJustified(4, '\0').constData());
}

QString idString(const QByteArray& bytes) {
    QString text;
    for (const char byte : bytes) {
        if (byte == 0) {
            break;
        }
        text += QLatin1Char(byte >= ' ' && byte <= '~' ? byte : '?');
    }
    return text.trimmed();
}

Text formatId(const IdItem& item, const QByteArray& bytes) {
    const std::uint32_t number = idNumber(bytes);
    switch (item.form) {
    case IdForm::Version:
        return formatDecimal(number, 2);
    case IdForm::Ascii:
        return idString(bytes);
    case IdForm::Cycle:
        return number >= 100'000 ? QString::number(number / 1e5) + " ms" : QString::number(number / 100.0) + " µs";
    case IdForm::Profile:
        return profileName(number);
    case IdForm::Commands:
        return commandList(bytes);
    case IdForm::Bytes:
        if (number == 2) {
            return Text::tr("%1 bytes").arg(16);
        }
        break;
    case IdForm::Modes:
        if (number == 3) {
            return Text::tr("Event-driven, cyclic");
        }
        break;
    case IdForm::Hex:
        break;
    }
    return hex(number, 8) + 'H';
}

} // namespace r7::m3
