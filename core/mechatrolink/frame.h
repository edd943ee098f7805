// The eight 16-byte MECHATROLINK-III commands, CMD_CTRL and CMD_STAT. Frames are little-endian.
#pragma once

#include "core/diagnostics/error.h"
#include "core/modules/channel.h"

#include <QByteArray>

namespace r7::m3 {

using Frame = std::array<std::uint8_t, 16>;

enum Command : std::uint8_t {
    Nop = 0x00,
    IdRd = 0x03,
    Config = 0x04,
    AlmRd = 0x05,
    AlmClr = 0x06,
    Connect = 0x0E,
    Disconnect = 0x0F,
    DataRwa = 0x20
};

/// Empty for a code that these modules do not have.
QString commandName(std::uint8_t code);

struct CmdCtrl {
    bool almClr = false;
    int cmdId = 0;

    std::uint16_t word() const { return static_cast<std::uint16_t>((almClr ? 0x08 : 0) | (cmdId & 3) << 6); }
    static CmdCtrl from(std::uint16_t word) { return {(word & 0x08) != 0, word >> 6 & 3}; }
};

struct CmdStat {
    static constexpr int firstAlarm = 8; // lower codes are warnings
    static constexpr int invalidData = 0x9;
    static constexpr int phaseError = 0xC;

    std::uint16_t word = 0;

    bool dAlm() const { return (word & 0x01) != 0; }
    bool dWar() const { return (word & 0x02) != 0; }
    bool cmdRdy() const { return (word & 0x04) != 0; }
    bool almClrCmp() const { return (word & 0x08) != 0; }
    int rcmdId() const { return word >> 6 & 3; }
    int cmdAlm() const { return word >> 8 & 0xF; }
    int commAlm() const { return word >> 12; }
};

/// What the code means and what to do about it.
Text cmdAlmText(int code);
Text commAlmText(int code);

/// NOP, CONFIG, ALM_RD, ALM_CLR and DISCONNECT take nothing but zeros.
Frame plainCommand(Command command, CmdCtrl control = {});
Frame idRd(std::uint8_t idCode, std::uint8_t offset, std::uint16_t size);
Frame connect(std::uint8_t comTime = 1, std::uint8_t profileType = 0x30);
Frame dataRwa(const Payload& payload);

std::uint16_t controlWord(const Frame& frame);
inline CmdStat cmdStat(const Frame& response) {
    return {controlWord(response)};
}
Payload payloadOf(const Frame& frame);
/// The non-zero alarm codes of an ALM_RD response.
std::vector<std::uint16_t> alarmCodes(const Frame& response);
Text alarmsText(const std::vector<std::uint16_t>& codes);
/// Whether `response` repeats the parts of `command` that a module echoes.
bool echoes(const Frame& command, const Frame& response);

QByteArray toBytes(const Frame& frame);
/// Throws unless there are 16 bytes.
Frame toFrame(const QByteArray& bytes);

} // namespace r7::m3
