// The mailbox's registers, as offsets from its base. See docs/mailbox.md.
#pragma once

#include <cstdint>

namespace r7::mailbox {

constexpr std::uint16_t signature0 = 0x5237;
constexpr std::uint16_t signature1 = 0x4D33;

constexpr int version = 2;
constexpr int flags = 3;
constexpr int longestMessage = 4;
constexpr int state = 5;
constexpr int endings = 6; // counts of starts, in the low half, and of times that the key went off
constexpr int cause = 7;
constexpr int stationBits = 8;
constexpr int claim = 24; // the PC's mark in two registers, then a number that changes
constexpr int owner = 28; // a mark, then the milliseconds that it has left
constexpr int requestNumber = 32;
constexpr int requestBody = 33;
constexpr int answerNumber = 128;
constexpr int answerSize = 83;
constexpr int liveBlocks = 256;

constexpr int liveSize = 10;
constexpr int capacity = 160; // bytes in a request or a response

enum Flag : std::uint16_t {
    RelaysCommands = 1 << 0,
    RelaysMessages = 1 << 1,
    GivesBack = 1 << 2,
    BuffersSamples = 1 << 3,
    KeepsIdentities = 1 << 4,
    AdmitsOnePc = 1 << 5,
    AnswersInInputs = 1 << 6,
    Compact = 1 << 7,
    Simulator = 1 << 15,
};
enum State : std::uint16_t {
    MaintenanceOff = 1 << 0,
    MessageHookMissing = 1 << 1,
    RestartUnwired = 1 << 2,
    TellsCauses = 1 << 3, // registers `endings` and `cause` are in use
};
enum Result : std::uint16_t { Done, NoStation, NoAnswer, NotRelayed, TooLong };
/// Why the last result was not Done.
enum class Cause : std::uint16_t {
    Untold,
    Key,
    NeverDisplace,
    Foreign,
    NoFreeFrame,
    HookMissing,
    StationIsRun,
    UnknownRequest,
    OffLine,
    NoResponse,
    HookFailed,
    HookSlow,
    Restart,
    Withdrawn,
    LongResponse,
};

/// A page of the sample buffer: first cycle (two registers), count and marks, station, CMD_STAT, then the samples.
constexpr int pageHead = 5;
constexpr int pageSamples = 20;
constexpr int pageSize = 125;
enum PageMark : std::uint16_t { PageCount = 0xFF, PageClosed = 1 << 8, PageWithoutData = 1 << 9 };

constexpr int withdrawalLength = 2; // turns a give-back into the withdrawal of the request in its place
constexpr std::uint16_t freezeHistory = 0xFFFF;
constexpr std::uint16_t resumeHistory = 0xFFFE;
constexpr std::uint16_t identityUnknown = 0xFFFF;

/// Two registers, low word first.
inline std::uint32_t doubleWord(const std::uint16_t* registers) {
    return registers[0] | std::uint32_t{registers[1]} << 16;
}

} // namespace r7::mailbox
