// Modbus RTU frames: their checksum and their length.
#pragma once

#include <QByteArray>

namespace r7::rtu {

/// Unit, PDU and checksum.
QByteArray frame(int unit, const QByteArray& pdu);
/// Whether the last two bytes are the checksum of the rest.
bool isIntact(QByteArrayView frame);
/// The size of the request or response that starts `bytes`, by its function code. 0 if that does not tell.
qsizetype requestSize(QByteArrayView bytes);
qsizetype responseSize(QByteArrayView bytes);

} // namespace r7::rtu
