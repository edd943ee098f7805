// The packets of a pcap or pcapng file. libpcap would do, but on Windows it means installing a capture driver.
#pragma once

#include <QByteArrayView>

#include <functional>

namespace r7::learn {

/// Numbers at offsets of some bytes. What lies beyond them reads as 0.
struct Fields {
    QByteArrayView bytes;
    bool bigEndian = false;

    std::uint32_t at(qsizetype offset, int size) const;
    QByteArrayView part(qsizetype offset, qsizetype size) const;
};

bool isPacketFile(QByteArrayView bytes);
/// Calls `take` with each packet and its link type. False if the file is cut or damaged after the last one taken.
bool forEachPacket(QByteArrayView bytes, const std::function<void(int linkType, const Fields& packet)>& take);

} // namespace r7::learn
