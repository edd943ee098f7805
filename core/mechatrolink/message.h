// Function 42H messages: the 7FH vendor commands and the 01H memory read. Both are big-endian.
#pragma once

#include "core/diagnostics/error.h"

#include <QByteArray>

#include <cstdint>

namespace r7::m3 {

constexpr std::uint8_t messageFunction = 0x42;
constexpr std::uint8_t messageErrorFunction = 0xC2;
constexpr std::uint8_t readMemorySubfunction = 0x01;
constexpr std::uint8_t vendorSubfunction = 0x7F;
constexpr std::uint8_t busyError = 0x09;
constexpr std::uint8_t vendorAreaError = 0x83;

struct VendorMessage {
    std::uint8_t station = 0;
    std::uint8_t model = 0;
    std::uint8_t channel = 1;
    std::uint8_t command = 0;
    std::vector<std::uint16_t> data;
    bool operator==(const VendorMessage&) const = default;
};

/// A command, or the normal response, which has the same layout.
QByteArray encode(const VendorMessage& message);
/// Throws if the bytes are not a well-formed command or normal response.
VendorMessage decodeVendor(const QByteArray& bytes);
/// The data of the response to `request`. Throws the module's error, or BadAnswer for a response to something else.
std::vector<std::uint16_t> vendorAnswer(const VendorMessage& request, const QByteArray& response);

/// The most 4-byte items that one memory read returns at a relay level of 1 to 3.
int longestMemoryRead(int relayLevel);
/// Throws unless the whole range lies within one of the three address spaces.
/// The manuals do not give the byte order of count and address; big-endian is assumed.
QByteArray readMemory(std::uint8_t station, std::uint32_t address, int count, int relayLevel = 1);
QByteArray memoryAnswer(const QByteArray& request, const QByteArray& response);

/// What the code means and what to do about it.
Text messageErrorText(std::uint8_t code, std::uint8_t vendorCode);

} // namespace r7::m3
