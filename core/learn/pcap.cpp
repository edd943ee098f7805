#include "core/learn/pcap.h"

#include <algorithm>
#include <vector>

namespace r7::learn {
namespace {

using Take = std::function<void(int, const Fields&)>;

enum Block : std::uint32_t { Section = 0x0A0D0D0A, Interface = 1, SimplePacket = 3, EnhancedPacket = 6 };
constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;

/// With times in microseconds or in nanoseconds.
bool isPcapMagic(std::uint32_t magic) {
    return magic == 0xA1B2C3D4 || magic == 0xA1B23C4D;
}

bool readPcap(const Fields& file, const Take& take) {
    constexpr qsizetype recordHead = 16;
    qsizetype at = 24;
    while (at + recordHead <= file.bytes.size()) {
        const qsizetype size = file.at(at + 8, 4);
        if (at + recordHead + size > file.bytes.size()) {
            break;
        }
        take(static_cast<int>(file.at(20, 4) & 0xFFFF), {file.part(at + recordHead, size), file.bigEndian});
        at += recordHead + size;
    }
    return at == file.bytes.size();
}

bool readPcapng(Fields file, const Take& take) {
    std::vector<int> linkTypes;
    qsizetype at = 0;
    while (at + 12 <= file.bytes.size()) {
        if (file.at(at, 4) == Section) {
            file.bigEndian = Fields{.bytes = file.bytes, .bigEndian = true}.at(at + 8, 4) == byteOrderMagic;
            linkTypes.clear();
        }
        const qsizetype size = file.at(at + 4, 4);
        if (size < 12 || at + size > file.bytes.size()) {
            break;
        }

        const std::uint32_t type = file.at(at, 4);
        const Fields body{file.part(at + 8, size - 12), file.bigEndian};
        if (type == Interface) {
            linkTypes.push_back(static_cast<int>(body.at(0, 2)));
        } else if (type == EnhancedPacket && body.at(0, 4) < linkTypes.size()) {
            take(linkTypes[body.at(0, 4)], {body.part(20, body.at(12, 4)), file.bigEndian});
        } else if (type == SimplePacket && !linkTypes.empty()) {
            take(linkTypes[0], {body.part(4, body.at(0, 4)), file.bigEndian});
        }
        at += size;
    }
    return at == file.bytes.size();
}

} // namespace

std::uint32_t Fields::at(qsizetype offset, int size) const {
    std::uint32_t value = 0;
    for (int i = 0; i < size && offset + size <= bytes.size(); ++i) {
        value = value << 8 | static_cast<std::uint8_t>(bytes[offset + (bigEndian ? i : size - 1 - i)]);
    }
    return value;
}

QByteArrayView Fields::part(qsizetype offset, qsizetype size) const {
    const QByteArrayView rest = bytes.sliced(std::min(offset, bytes.size()));
    return rest.first(std::min(size, rest.size()));
}

bool isPacketFile(QByteArrayView bytes) {
    const Fields little{bytes};
    const Fields big{.bytes = bytes, .bigEndian = true};
    const bool isSection =
        little.at(0, 4) == Section && (little.at(8, 4) == byteOrderMagic || big.at(8, 4) == byteOrderMagic);
    return isSection || isPcapMagic(little.at(0, 4)) || isPcapMagic(big.at(0, 4));
}

bool forEachPacket(QByteArrayView bytes, const Take& take) {
    if (Fields{bytes}.at(0, 4) == Section) {
        return readPcapng({bytes}, take);
    }
    return readPcap({bytes, !isPcapMagic(Fields{bytes}.at(0, 4))}, take);
}

} // namespace r7::learn
