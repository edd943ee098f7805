#include "core/mechatrolink/frame.h"

#include "core/modules/catalog.h"

#include <QtEndian>

#include <algorithm>

namespace r7::m3 {
namespace {

Text undocumented(int code) {
    return Text::tr("Code %1H is not in the manuals. Ask the module's maker.").arg(hex(code, 1));
}

} // namespace

QString commandName(std::uint8_t code) {
    switch (code) {
    case Nop:
        return "NOP";
    case IdRd:
        return "ID_RD";
    case Config:
        return "CONFIG";
    case AlmRd:
        return "ALM_RD";
    case AlmClr:
        return "ALM_CLR";
    case Connect:
        return "CONNECT";
    case Disconnect:
        return "DISCONNECT";
    case DataRwa:
        return "DATA_RWA";
    default:
        return {};
    }
}

Text cmdAlmText(int code) {
    switch (code) {
    case 0x0:
        return Text::tr("Normal");
    case 0x1:
        return Text::tr("Warning: a value in the command was out of range. Check the controller's data.");
    case 0x8:
        return Text::tr("The module does not have this command. Check the command code.");
    case 0x9:
        return Text::tr("A value in the command is out of range. Check the command's fields.");
    case 0xA:
        return Text::tr("The module cannot run this command now. Wait, then try again.");
    case 0xB:
        return Text::tr("The subcommand does not go with this command. Switch subcommands off in the controller.");
    case 0xC:
        return Text::tr("Phase error: the station is not connected. Send CONNECT first.");
    default:
        return undocumented(code);
    }
}

Text commAlmText(int code) {
    const auto graded = [code](const Text& text) {
        return code < CmdStat::firstAlarm ? Text::tr("Warning: %1").arg(text)
                                          : Text::tr("Alarm: %1 Then clear the alarm.").arg(text);
    };

    switch (code) {
    case 0x0:
        return Text::tr("Normal");
    case 0x1:
    case 0x8:
        return graded(Text::tr("Frames arrive damaged (FCS error). Check the cable, its shield and sources of noise."));
    case 0x2:
    case 0x9:
        return graded(Text::tr("Command data did not arrive. Check the cable and that the controller is running."));
    case 0x3:
    case 0xA:
        return graded(Text::tr("The synchronous frame did not arrive. Check the cable and the controller."));
    case 0xB:
        return graded(
            Text::tr("Synchronous frames come at the wrong interval. Check the controller's transmission cycle."));
    case 0xC:
        return graded(Text::tr("Watchdog error. Check that the controller's program runs every cycle."));
    default:
        return undocumented(code);
    }
}

Frame plainCommand(Command command, CmdCtrl control) {
    Frame frame{command};
    if (command != Disconnect) {
        qToLittleEndian(control.word(), &frame[2]);
    }
    return frame;
}

Frame idRd(std::uint8_t idCode, std::uint8_t offset, std::uint16_t size) {
    Frame frame{IdRd, 0, 0, 0, idCode, offset};
    qToLittleEndian(size, &frame[6]);
    return frame;
}

Frame connect(std::uint8_t comTime, std::uint8_t profileType) {
    return {Connect, 0, 0, 0, 0x30, 0, comTime, profileType};
}

Frame dataRwa(const Payload& payload) {
    Frame frame{DataRwa};
    std::ranges::copy(payload, frame.begin() + payloadStart);
    return frame;
}

std::uint16_t controlWord(const Frame& frame) {
    return qFromLittleEndian<std::uint16_t>(&frame[2]);
}

Payload payloadOf(const Frame& frame) {
    Payload payload{};
    std::copy(frame.begin() + payloadStart, frame.end(), payload.begin());
    return payload;
}

std::vector<std::uint16_t> alarmCodes(const Frame& response) {
    std::vector<std::uint16_t> codes;
    for (std::size_t at = 8; at < response.size(); at += 2) {
        if (const auto code = qFromLittleEndian<std::uint16_t>(&response[at]); code != 0) {
            codes.push_back(code);
        }
    }
    return codes;
}

Text alarmsText(const std::vector<std::uint16_t>& codes) {
    QStringList names;
    for (const std::uint16_t code : codes) {
        names << hex(code, 4) + 'H';
    }
    return names.isEmpty() ? Text::tr("No alarms") : Text(names.join(", "));
}

bool echoes(const Frame& command, const Frame& response) {
    if (command[0] != response[0]) {
        return false;
    }
    const bool repeatsFields =
        command[0] == IdRd && cmdStat(response).cmdRdy() && cmdStat(response).cmdAlm() < CmdStat::firstAlarm;
    return !repeatsFields || std::equal(&command[4], &command[8], &response[4]);
}

QByteArray toBytes(const Frame& frame) {
    return {reinterpret_cast<const char*>(frame.data()), static_cast<qsizetype>(frame.size())};
}

Frame toFrame(const QByteArray& bytes) {
    Frame frame{};
    if (bytes.size() != std::ssize(frame)) {
        throw Error(ErrorCode::BadAnswer, Text::tr("A frame has 16 bytes, but this one has %1.").arg(bytes.size()));
    }
    std::copy(bytes.begin(), bytes.end(), frame.begin());
    return frame;
}

} // namespace r7::m3
