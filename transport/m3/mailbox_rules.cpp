#include "transport/m3/mailbox_rules.h"

#include "core/device/access.h"
#include "core/explain/explain.h"
#include "core/mechatrolink/id_table.h"
#include "core/mechatrolink/message.h"
#include "core/modules/catalog.h"
#include "transport/m3/kept_identities.h"
#include "transport/m3/sample_stream.h"

#include <QtEndian>

namespace r7 {
namespace {

using namespace mailbox;
using Kind = Mailbox::Kind;

void require(bool kept, const Text& how) {
    if (!kept) {
        throw Error(ErrorCode::BadAnswer, how);
    }
}

Text swappedBytes() {
    return Text::tr(
        "The two bytes of each register are swapped. Byte 2k of a frame belongs in the low half of register k.");
}

QByteArray bytesOf(const Registers& answer) {
    return m3::unpackBytes(answer.data() + 3, std::min<int>(answer[2], capacity));
}

Registers post(Probe& probe, Kind kind, int station, const QByteArray& request, std::optional<int> length = {}) {
    const Nanoseconds started = monotonicNow();
    probe.mailbox.prepare(kind, station, request, length);
    Registers answer = probe.mailbox.post();
    probe.exchangeTimes.push_back(monotonicNow() - started);
    return answer;
}

void requireResult(const Registers& answer, Result expected) {
    require(answer[1] == expected, Text::tr("The result in register 129 is %1, not %2.").arg(answer[1], int{expected}));
}

/// A request that only reads, of a kind that the controller relays. Different IDs give different answers.
std::pair<Kind, QByteArray> idRequest(const Probe& probe, int station, std::uint8_t id, int offset = 0, int size = 4) {
    if (probe.header.relaysCommands) {
        return {Kind::Command, m3::toBytes(m3::idRd(id, offset, size))};
    }
    return {Kind::Message, m3::readMemory(station, 4U * id + offset, size / 4)};
}

/// Whether the last request was refused only because the controller's program needs every frame.
bool isBusyWithProgram(Probe& probe) {
    return probe.header.is(TellsCauses) && static_cast<Cause>(probe.mailbox.read(cause, 1)[0]) == Cause::NoFreeFrame;
}

/// None if the station gives no identity now: it is not connected, takes no messages, or has no frame to spare.
std::optional<QByteArray> readId(Probe& probe, int station, std::uint8_t id, int offset = 0, int size = 4) {
    const auto [kind, request] = idRequest(probe, station, id, offset, size);
    const Registers answer = post(probe, kind, station, request);
    if (answer[1] == NoAnswer || (answer[1] == NotRelayed && isBusyWithProgram(probe))) {
        return std::nullopt;
    }
    require(answer[1] != NotRelayed, Text::tr("Station %1 is listed, but the controller refuses it, as it would a "
                                              "drive. List R7G4HML3 modules only.")
                                         .arg(hex(station)));
    requireResult(answer, Done);

    const QByteArray response = bytesOf(answer);
    require(!response.startsWith(QByteArray(1, request[1]) + request[0]), swappedBytes());
    if (kind == Kind::Message) {
        return m3::memoryAnswer(request, response);
    }

    require(response.size() == 16,
            Text::tr("The length in register 130 is %1, not 16. It counts bytes.").arg(response.size()));
    const m3::Frame frame = m3::toFrame(response);
    if (m3::cmdStat(frame).cmdAlm() == m3::CmdStat::phaseError) {
        return std::nullopt;
    }
    // A module that gets ID_RD with its bytes swapped sees a NOP.
    require(frame[0] != m3::Nop || m3::controlWord(frame) == 0, swappedBytes());
    require(m3::echoes(m3::toFrame(request), frame) && m3::cmdStat(frame).cmdRdy(),
            Text::tr("The answer to %1 was %2. Answer only once the response has the command's code and CMDRDY, and "
                     "set register 128 last.")
                .arg(m3::formatHex(request.left(8)), m3::formatHex(response)));
    return response.mid(8, size);
}

/// Looks around for what a programmer may have meant.
std::optional<Text> misplacedSignature(Mailbox& mailbox) {
    for (const auto function : {RegisterBus::ReadHolding, RegisterBus::ReadInput}) {
        for (const int base :
             {mailbox.base(), mailbox.base() - 1, mailbox.base() + 1, mailbox.base() - 2, mailbox.base() + 2, 0}) {
            Registers found;
            try {
                found = base < 0 ? Registers() : mailbox.bus().read(base, 2, {}, function);
            } catch (const Error& error) {
                if (error.code() != ErrorCode::Refused) {
                    throw;
                }
            }

            if (found == Registers{qbswap(signature0), qbswap(signature1)}) {
                return Text::tr("The signature reads 3752H 334DH: the two bytes of each register are swapped.");
            }
            if (found == Registers{signature0, signature1} && base != mailbox.base()) {
                return Text::tr("The mailbox starts at register %1, not %2. Modbus counts from 0, and many tools from "
                                "1. Move it, or add base=%1 to the link address.")
                    .arg(base, mailbox.base());
            }
            if (found == Registers{signature0, signature1} && function == RegisterBus::ReadInput) {
                return Text::tr("The signature is in input registers. Set bit 6 of register 3 to say so.");
            }
            if (found == Registers{signature0, signature1}) {
                return std::nullopt;
            }
        }
    }
    return std::nullopt;
}

bool signature(Probe& probe) {
    try {
        probe.header = probe.mailbox.header();
    } catch (const Error& error) {
        probe.reached = error.code() == ErrorCode::NotOurPeer || error.code() == ErrorCode::Refused;
        if (!probe.reached) {
            throw error.exhausted();
        }
        throw Error(error.code(), misplacedSignature(probe.mailbox).value_or(error.text()));
    }
    return probe.reached = true;
}

bool head(Probe& probe) {
    Registers registers;
    for (int round = 0; round < 5; ++round) {
        const Nanoseconds started = monotonicNow();
        registers = probe.mailbox.read(0, stationBits + 1);
        probe.requestTimes.push_back(monotonicNow() - started);
    }

    const Mailbox::Header& header = probe.header;
    require(header.relaysCommands || header.relaysMessages,
            Text::tr("Neither bit 0 nor bit 1 of register 3 is set, so nothing is relayed."));
    require(!header.relaysMessages || (registers[longestMessage] >= 18 && registers[longestMessage] <= capacity),
            Text::tr("The longest message in register 4 is %1 bytes. It must be 18 to 160.")
                .arg(registers[longestMessage]));
    require((registers[stationBits] & 7) == 0,
            Text::tr("Register 8 lists a station below 03. Station s is bit s mod 16 of register 8 + s div 16."));
    require(!header.stations.empty(), Text::tr("Registers 8 to 23 list no station."));
    return true;
}

bool readable(Probe& probe) {
    probe.mailbox.read(answerNumber, answerSize);
    for (const int station : probe.header.stations) {
        const int last = *std::prev(std::ranges::lower_bound(probe.header.stations, station + Mailbox::longestLiveRun));
        const auto frame = m3::toFrame(probe.mailbox.live(station, last).front().frame.leftJustified(16, '\0'));

        // Even a read would upset a drive's watchdog, so one that shows itself gets no request.
        const bool isDrive = frame[0] > m3::DataRwa || (frame[0] != m3::Nop && frame[1] != 0);
        if (!isDrive) {
            probe.candidates.push_back(station);
        }
    }
    return true;
}

bool answers(Probe& probe) {
    if (probe.candidates.empty()) {
        return false;
    }

    const int station = probe.candidates.front();
    const auto [kind, request] = idRequest(probe, station, m3::VendorId);
    const Registers answer = post(probe, kind, station, request);
    require(answer[1] <= TooLong,
            Text::tr("The controller gave the unknown result %1. Check its mailbox program.").arg(answer[1]));
    require(answer[1] != NoStation,
            Text::tr("Station %1 is listed in registers 8 to 23, but its request gets result 1.").arg(hex(station)));
    return true;
}

/// If the number comes first, what is read with it is the last request's answer, and changes afterwards.
bool numberLast(Probe& probe) {
    for (int round = 0; round < 6 && !probe.candidates.empty(); ++round) {
        const int station = probe.candidates.front();
        const auto [kind, request] = idRequest(probe, station, round % 2 == 0 ? m3::DeviceCode : m3::VendorId);
        const Registers first = post(probe, kind, station, request);

        probe.mailbox.bus().channel().rest(std::chrono::milliseconds(round == 0 ? 150 : 20));
        const Registers later = probe.mailbox.read(answerNumber, answerSize);
        require(later[0] == first[0],
                Text::tr("Register 128 did not keep the request's number. It must, until the next request."));
        require(
            later[1] == first[1] && bytesOf(later) == bytesOf(first),
            Text::tr("The answer changed after its number was set. Write registers 129 to 210 first, and 128 last."));
    }
    return !probe.candidates.empty();
}

bool byteOrder(Probe& probe) {
    return std::ranges::any_of(probe.candidates, [&probe](int station) {
        try {
            return readId(probe, station, m3::VendorId).has_value();
        } catch (const Error&) {
            if (probe.mailbox.read(answerNumber + 1, 1)[0] == NotRelayed) {
                return false; // the next rule's business
            }
            throw;
        }
    });
}

bool ownStations(Probe& probe) {
    std::vector<Text> foreign;
    for (const int station : probe.header.stations) {
        const Text advice =
            Text::tr("Station %1 is not an R7G4HML3 module. Take it off the list, so that it never gets our commands.")
                .arg(hex(station));
        if (std::ranges::count(probe.candidates, station) == 0) {
            foreign.push_back(advice);
            continue;
        }

        const auto vendor = readId(probe, station, m3::VendorId);
        if (!vendor) {
            continue;
        }
        Identity identity{.station = station, .vendorId = m3::idNumber(*vendor)};
        if (identity.vendorId == mgVendorId) {
            identity.deviceCode = m3::idNumber(readId(probe, station, m3::DeviceCode).value_or(QByteArray(4, '\0')));
        }
        identity.model = modelWithId(identity.vendorId, identity.deviceCode);
        if (identity.model == nullptr) {
            foreign.push_back(advice);
        } else {
            probe.modules[station] = identity;
        }
    }

    require(foreign.empty(), sentences(foreign));
    return !probe.modules.empty();
}

bool absentStation(Probe& probe) {
    int station = lastStation;
    while (std::ranges::count(probe.header.stations, station) > 0) {
        --station;
    }
    const auto [kind, request] = idRequest(probe, station, m3::VendorId);
    requireResult(post(probe, kind, station, request), NoStation);
    return true;
}

bool unknownKind(Probe& probe) {
    if (probe.modules.empty()) {
        return false;
    }
    const int station = probe.modules.begin()->first;
    requireResult(post(probe, static_cast<Kind>(99), station, idRequest(probe, station, m3::VendorId).second),
                  NotRelayed);
    return true;
}

std::optional<int> messageStation(const Probe& probe) {
    const auto found =
        std::ranges::find_if(probe.modules, [](const auto& entry) { return entry.second.model->messageCode != 0; });
    return probe.header.relaysMessages && found != probe.modules.end() ? std::optional(found->first) : std::nullopt;
}

bool tooLong(Probe& probe) {
    const auto station = messageStation(probe);
    if (station) {
        requireResult(post(probe, Kind::Message, *station, m3::readMemory(*station, 4, 1), capacity + 2), TooLong);
    }
    return station.has_value();
}

bool messages(Probe& probe) {
    const auto station = messageStation(probe);
    if (!station) {
        return false;
    }

    const Model& model = *probe.modules.at(*station).model;
    const Binding& binding = *std::ranges::find_if(model.parameters, [](const Descriptor& each) {
                                  return each.binding.has_value();
                              })->binding;
    const m3::VendorMessage read{static_cast<std::uint8_t>(*station), model.messageCode, binding.channel, binding.read};
    const Registers answer = post(probe, Kind::Message, *station, m3::encode(read));
    require(answer[1] != NoAnswer,
            Text::tr("The message got no response. Check the message hook, and that the controller "
                     "can send function 42H. If it cannot, clear bit 1 of register 3."));
    requireResult(answer, Done);
    require(!bytesOf(answer).startsWith(static_cast<char>(m3::messageFunction)) || *station == m3::messageFunction,
            swappedBytes());
    m3::vendorAnswer(read, bytesOf(answer));

    // The manuals give error 81H for another protocol ID.
    QByteArray refused = m3::encode(read);
    refused[7] = 0;
    const Registers error = post(probe, Kind::Message, *station, refused);
    require(error[1] == Done && bytesOf(error).mid(1, 1) == "\xC2",
            Text::tr("An error response (C2H) must be passed on as it is, with result 0."));
    return true;
}

bool liveValues(Probe& probe) {
    std::map<int, Mailbox::Live> waiting;
    for (const auto& entry : probe.modules) {
        const int station = entry.first;
        const Mailbox::Live live = probe.mailbox.live(station, station).front();
        require(!live.frame.startsWith(QByteArray("\0\x20", 2)), swappedBytes());
        waiting[station] = live;
    }

    // Our own commands have just displaced the cyclic frames, and a cycle may take 64 ms.
    for (int round = 0; round < 12 && !waiting.empty(); ++round) {
        probe.mailbox.bus().channel().rest(std::chrono::milliseconds(25));
        std::erase_if(waiting, [&probe](const auto& entry) {
            const Mailbox::Live live = probe.mailbox.live(entry.first, entry.first).front();
            return live.cmdStat && live.counter != entry.second.counter;
        });
    }

    for (const auto& [station, live] : waiting) {
        require(live.cmdStat.has_value(),
                Text::tr("Station %1 answers, but its live block holds no current DATA_RWA response. Check the "
                         "block's place, and that its last register is 0.")
                    .arg(hex(station)));
        require(false, Text::tr("The cycle counter of station %1 is frozen at %2. Add 1 to it with every response.")
                           .arg(hex(station), live.counter));
    }
    return !probe.modules.empty();
}

bool giveBack(Probe& probe) {
    if (!probe.header.has(GivesBack) || probe.modules.empty()) {
        return false;
    }
    requireResult(post(probe, Kind::GiveBack, probe.modules.begin()->first, {}), Done);
    return true;
}

bool identities(Probe& probe) {
    if (!probe.header.has(KeepsIdentities)) {
        return false;
    }

    bool compared = false;
    for (auto [station, identity] : probe.modules) {
        const std::map<int, Identity> kept = keptIdentities(probe.mailbox, station);
        if (!kept.contains(station)) {
            continue;
        }
        QByteArray serial;
        while (serial.size() < 32 && !serial.contains('\0')) {
            serial += readId(probe, station, m3::SerialNumber, static_cast<int>(serial.size()), 8)
                          .value_or(QByteArray(1, '\0'));
        }
        identity.serial = m3::idString(serial);
        require(kept.at(station).isSameUnit(identity),
                Text::tr("The controller keeps \"%1\", but the module says \"%2\". Drop an identity "
                         "whenever its station goes off line.")
                    .arg(describe(kept.at(station)), describe(identity)));
        compared = true;
    }
    return compared;
}

bool samples(Probe& probe) {
    if (!probe.header.has(BuffersSamples) || probe.modules.empty()) {
        return false;
    }

    const int station = probe.modules.begin()->first;
    const Registers before = probe.mailbox.ask(Kind::Follow, station);
    const Nanoseconds started = monotonicNow();
    std::optional<CycleClock> clock;
    SampleStream stream(probe.mailbox, station, clock);

    std::vector<Reading> readings;
    for (int round = 0; round < 16; ++round) {
        probe.mailbox.bus().channel().rest(std::chrono::milliseconds(25));
        stream.read(*clock, readings);
    }
    require(std::ranges::any_of(readings, &Reading::current), Text::tr("No sample came into the station's pages."));
    require(stream.depth() == 0 || !stream.snapshot(*clock, 12).empty(), Text::tr("The snapshot is empty."));

    const Registers after = probe.mailbox.ask(Kind::Follow, station);
    require(before.size() >= 6 && after.size() >= 6, Text::tr("No sample came into the station's pages."));
    const Nanoseconds elapsed = monotonicNow() - started;
    const Nanoseconds counted = (doubleWord(&after[4]) - doubleWord(&before[4])) * clock->length();
    require(
        probe.mailbox.settings().timeout.count() == 0 ||
            std::abs(counted - elapsed) < elapsed / 4 + 2 * clock->length(),
        Text::tr(
            "By its stated cycle of %1 µs, the controller counted %2 ms in %3 ms. State the true time between calls.")
            .arg(clock->length() / 1000, counted / 1'000'000, elapsed / 1'000'000));
    return true;
}

} // namespace

const std::vector<Rule>& mailboxRules() {
    static const std::vector<Rule> rules{
        {.id = "signature", .text = Text::tr("Signature and layout version"), .check = signature, .isBasic = true},
        {.id = "head", .text = Text::tr("Flags, message length and list of stations"), .check = head, .isBasic = true},
        {.id = "readable", .text = Text::tr("Unused registers can be read"), .check = readable, .isBasic = true},
        {.id = "answers", .text = Text::tr("A request is answered"), .check = answers, .isBasic = true},
        {.id = "number-last",
         .text = Text::tr("The answer's number is set last"),
         .check = numberLast,
         .isBasic = true},
        {.id = "byte-order", .text = Text::tr("Frames keep their bytes in order"), .check = byteOrder, .isBasic = true},
        {"own-stations", Text::tr("Only R7G4HML3 modules are listed"), ownStations},
        {"absent-station", Text::tr("An unlisted station gets result 1"), absentStation},
        {"unknown-kind", Text::tr("An unknown kind gets result 3"), unknownKind},
        {"too-long", Text::tr("A message that is too long gets result 4"), tooLong},
        {"messages", Text::tr("Messages and their error responses are relayed"), messages},
        {"live", Text::tr("Live blocks are current and counted"), liveValues},
        {"give-back", Text::tr("A give-back is answered"), giveBack},
        {"identities", Text::tr("Kept identities are the modules' own"), identities},
        {"samples", Text::tr("The sample buffer fills at the stated cycle"), samples},
    };
    return rules;
}

} // namespace r7
