#include "core/modbus/rtu_frame.h"
#include "core/platform/text_file.h"
#include "tests/core/learn/invented_module.h"

#include <sys/socket.h>
#include <thread>
#include <unistd.h>

namespace r7::test {
namespace {

constexpr int identitySize = 24; // signature 0–3, firmware 4, a temperature 5, a counter 6, the station 7, serial 8–15

modbus_t* contextOn(int socket, int unit) {
    modbus_t* context = modbus_new_rtu("unused", 38400, 'N', 8, 1);
    modbus_set_socket(context, socket);
    modbus_set_slave(context, unit);
    modbus_set_response_timeout(context, 30, 0);
    return context;
}

QByteArray receive(int socket) {
    QByteArray bytes(300, '\0');
    bytes.resize(std::max<ssize_t>(0, ::read(socket, bytes.data(), bytes.size())));
    return bytes;
}

void put(Words& words, const InventedMap& map, int address, int count, std::int64_t value) {
    for (int i = 0; i < count; ++i) {
        words[address + (map.lowWordFirst ? i : count - 1 - i)] = static_cast<std::uint16_t>(value >> (16 * i));
    }
}

void putText(Words& words, const InventedMap& map, int address, const QByteArray& text) {
    for (int i = 0; i < text.size(); ++i) {
        words[address + i / 2] |= text[i] << ((i % 2 == 0) == map.lowByteFirst ? 0 : 8);
    }
}

const QByteArray ownUnlock = QByteArray::fromHex("42 55 AA 01");

/// Empty for the plain write.
QByteArray saveRequest(const InventedMap& map) {
    return QByteArray::fromHex(
        std::array{"", "41 01", "16 23 2D FF FE 00 01", "06 23 2E 00 01"}.at(static_cast<int>(map.save)));
}

class VendorTool {
public:
    VendorTool(const InventedMap& map, int socket)
        : map_(map), socket_(socket), client_(contextOn(socket, map.unit), modbus_free) {}

    void run(const ParameterSet& values, const ParameterSet& before) {
        read(map_.identity, identitySize);
        Words settings = read(map_.first + map_.readOffset, map_.end - map_.first, -map_.readOffset);
        if (map_.locks) {
            map_.unlocksByOwnFunction ? send(ownUnlock) : write({{InventedMap::lockRegister, 0x55AA}}, false);
        }

        if (values.empty()) {
            write({{InventedMap::actionRegister, 7}}, false);
        } else {
            writeSettings(values, before, settings);
        }
        if (map_.locks) {
            map_.save == InventedMap::Save::ByWrite ? write({{InventedMap::saveRegister, 1}}, false)
                                                    : send(saveRequest(map_));
            write({{InventedMap::lockRegister, 0}}, false);
        }

        read(map_.first + map_.readOffset, map_.end - map_.first);
        read(map_.table + map_.readOffset, map_.table == 0 ? 0 : 1 + 64 * map_.pointWords);
        read(map_.identity + 5, 2);
    }

private:
    /// Where the module says nothing, the wiretap sends a byte in its place, so that nobody waits.
    void send(const QByteArray& pdu) const {
        const QByteArray request = rtu::frame(map_.unit, pdu);
        std::ignore = ::write(socket_, request.constData(), request.size());
        receive(socket_);
    }

    void writeSettings(const ParameterSet& values, const ParameterSet& before, Words& settings) {
        for (const Descriptor& descriptor : map_.model.parameters) {
            const Value& value = values.at(descriptor.key);
            const Words words = map_.encode(descriptor, value);
            const bool isOwnRequest = descriptor.kind == Kind::Curve || map_.style != InventedMap::Style::Blocks;
            if (!isOwnRequest) {
                for (const auto& [address, word] : words) {
                    settings[address] = word;
                }
            } else if (!map_.onlyChanges || value != valueOf(before, descriptor.key)) {
                write(words, map_.style != InventedMap::Style::Singles);
            }
        }

        if (map_.style == InventedMap::Style::Blocks) {
            write(settings, true);
        }
    }

    Words read(int address, int count, int shift = 0) {
        Words words;
        for (int done = 0; done < count; done += map_.largest) {
            std::vector<std::uint16_t> values(std::min(map_.largest, count - done));
            (map_.readsInputs ? modbus_read_input_registers : modbus_read_registers)(
                client_.get(), address + done, static_cast<int>(values.size()), values.data());
            for (std::size_t i = 0; i < values.size(); ++i) {
                words[address + done + static_cast<int>(i) + shift] = values[i];
            }
        }
        return words;
    }

    void write(const Words& words, bool together) {
        for (auto at = words.begin(); at != words.end();) {
            const int address = at->first;
            std::vector<std::uint16_t> run;
            for (; at != words.end() && at->first == address + std::ssize(run) &&
                   std::ssize(run) < (together ? map_.largest : 1);
                 ++at) {
                run.push_back(at->second);
            }
            if (together) {
                modbus_write_registers(client_.get(), address, static_cast<int>(run.size()), run.data());
            } else {
                modbus_write_register(client_.get(), address, run[0]);
            }
        }
    }

    const InventedMap& map_;
    int socket_;
    std::unique_ptr<modbus_t, decltype(&modbus_free)> client_;
};

class UnitChannel : public PduChannel {
public:
    explicit UnitChannel(InventedUnit& unit) : unit_(unit) {}
    QByteArray transact(const QByteArray& request) override {
        const QByteArray response = unit_.serve(rtu::frame(unit_.map.unit, request));
        if (response.isEmpty()) {
            throw Error(ErrorCode::NoAnswer, QString("silence"));
        }
        return response.mid(1).chopped(2);
    }

private:
    InventedUnit& unit_;
};

} // namespace

InventedMap::InventedMap(const Model& model, unsigned seed) : model(model) {
    std::mt19937 random(seed);
    const auto below = [&random](int count) { return static_cast<int>(random() % count); };
    unit = 1 + below(247);
    lowWordFirst = below(2) == 0;
    lowByteFirst = below(2) == 0;
    readsInputs = below(3) == 0;
    readOffset = below(5) == 0 ? 4000 : 0;
    largest = std::array{16, 32, 64, 120}.at(below(4));
    style = static_cast<Style>(below(3));
    onlyChanges = below(3) == 0;
    locks = below(2) == 0;
    identity = below(200);
    firmwareWord = std::array{111, 0x0111, 0x010B}.at(below(3));
    signatureKind = below(3);
    pointWords = below(4) == 0 ? 2 : 1;
    axesApart = below(2) == 0;
    wholeTable = below(2) == 0;

    std::vector<Descriptor> order = model.parameters;
    std::ranges::shuffle(order, random);
    const bool allWide = below(4) == 0;
    first = end = 300 + below(1000);
    for (const Descriptor& descriptor : order) {
        if (descriptor.kind == Kind::Curve) {
            table = 2000 + below(1000);
            continue;
        }

        Place place{.address = end, .words = allWide || descriptor.max > 0xFFFF || below(8) == 0 ? 2 : 1};
        if (descriptor.kind == Kind::Number && descriptor.max <= 0xFFFF && below(12) == 0) {
            place.factor = place.words == 2 ? 10 : 0.1;
        }
        place.codes.resize(descriptor.choices.size());
        std::iota(place.codes.begin(), place.codes.end(), below(3) == 0 ? below(300) : 0);
        std::ranges::shuffle(place.codes, random);

        places[descriptor.key] = place;
        end += place.words;
        if (below(6) == 0) {
            trims.insert(end++);
        }
    }
    save = static_cast<Save>(below(4));
    unlocksByOwnFunction = below(3) == 0;
}

Words InventedMap::encode(const Descriptor& descriptor, const Value& value) const {
    Words words;
    if (const auto* points = std::get_if<Table>(&value)) {
        words[table] = static_cast<std::uint16_t>(points->size());
        for (int i = 0; i < (wholeTable ? 32 : std::ssize(*points)); ++i) {
            const Point point = i < std::ssize(*points) ? (*points)[i] : Point();
            put(words, *this, table + 1 + pointWords * (axesApart ? i : 2 * i), pointWords, point.x);
            put(words, *this, table + 1 + pointWords * (axesApart ? 32 + i : 2 * i + 1), pointWords, point.y);
        }
        return words;
    }

    const Place& place = places.at(descriptor.key);
    const std::int64_t number = std::get<std::int64_t>(value);
    const Choice* choice = descriptor.choice(number);
    put(words, *this, place.address, place.words,
        choice != nullptr ? place.codes[choice - descriptor.choices.data()]
                          : std::llround(static_cast<double>(number) * place.factor));
    return words;
}

InventedUnit::InventedUnit(const InventedMap& map, const QByteArray& serial, const ParameterSet& values)
    : map(map), registers_(modbus_mapping_new(0, 0, 10'000, 10'000)) {
    ::socketpair(AF_UNIX, SOCK_STREAM, 0, sockets_.data());
    server_ = contextOn(sockets_[1], map.unit);

    if (map.signatureKind == 0) {
        putText(live_, map, map.identity, map.model.shortName.toLatin1());
    } else {
        live_[map.identity] = map.signatureKind == 1 ? 0x21 : 0xCAFE;
        live_[map.identity + 1] = map.signatureKind == 1 ? map.model.deviceCode : 0x7701;
    }
    live_[map.identity + 4] = map.firmwareWord;
    live_[map.identity + 7] = 3 + serial.size();
    putText(live_, map, map.identity + 8, serial);

    for (const int address : map.trims) {
        live_[address] = trims_[address] = address + serial.size();
    }
    for (const Descriptor& descriptor : map.model.parameters) {
        live_.merge(map.encode(descriptor, values.at(descriptor.key)));
    }
    saved_ = live_;
}

InventedUnit::~InventedUnit() {
    modbus_free(server_);
    modbus_mapping_free(registers_);
    std::ranges::for_each(sockets_, ::close);
}

bool InventedUnit::admit(int function, int address, int count) {
    if (count > map.largest) {
        return false;
    }
    if (function == 3 || function == 4) {
        ++live_[map.identity + 6];
        live_[map.identity + 5] = 250 + live_[map.identity + 6] % 3;
        const int shift = address >= 4000 ? map.readOffset : 0;
        for (int at = address; at < address + count; ++at) {
            registers_->tab_registers[at] = registers_->tab_input_registers[at] = live_[at - shift];
        }
        return (function == 4) == map.readsInputs;
    }

    writes.emplace(function, address, count);
    return !map.locks || unlocked_ || address == InventedMap::lockRegister;
}

std::optional<QByteArray> InventedUnit::serveOwn(const QByteArray& pdu) {
    if (pdu == ownUnlock && map.unlocksByOwnFunction) {
        unlocked_ = true;
        return rtu::frame(map.unit, QByteArray::fromHex("42 00"));
    }
    if (pdu != saveRequest(map)) {
        return std::nullopt;
    }

    saved_ = unlocked_ ? live_ : saved_;
    const QByteArray counted = QByteArray::fromHex("41 00") + static_cast<char>(live_[map.identity + 6]);
    return map.save == InventedMap::Save::Unanswered
               ? QByteArray()
               : rtu::frame(map.unit, map.save == InventedMap::Save::MaskWrite ? pdu : counted);
}

QByteArray InventedUnit::serve(const QByteArray& request) {
    if (const auto own = serveOwn(request.mid(1).chopped(2))) {
        return *own;
    }

    std::ignore = ::write(sockets_[0], request.constData(), request.size());
    std::array<std::uint8_t, MODBUS_RTU_MAX_ADU_LENGTH> adu{};
    const int size = modbus_receive(server_, adu.data());
    const int function = adu[1];
    const int address = adu[2] << 8 | adu[3];
    const int count = function == 6 ? 1 : adu[5];

    if (!admit(function, address, count)) {
        modbus_reply_exception(server_, adu.data(), MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE);
        return receive(sockets_[0]);
    }
    modbus_reply(server_, adu.data(), size, registers_);

    for (int at = address; function > 4 && at < address + count; ++at) {
        const std::uint16_t value = registers_->tab_registers[at];
        if (at == InventedMap::lockRegister) {
            unlocked_ = value == 0x55AA;
        } else if (at == InventedMap::actionRegister) {
            actions += value == 7 ? 1 : 100;
        } else if (at == InventedMap::saveRegister) {
            saved_ = live_;
        } else {
            live_[at] = value;
            saved_[at] = map.locks ? saved_[at] : value;
        }
    }
    return receive(sockets_[0]);
}

bool InventedUnit::holds(const Descriptor& descriptor, const Value& value) const {
    return std::ranges::includes(saved_, map.encode(descriptor, value));
}

bool InventedUnit::trimsAreIntact() const {
    return std::ranges::includes(saved_, trims_);
}

learn::Capture runVendorTool(InventedUnit& unit, const ParameterSet& values, const ParameterSet& before) {
    std::array<int, 2> line{};
    ::socketpair(AF_UNIX, SOCK_STREAM, 0, line.data());
    std::thread tool([&] {
        VendorTool(unit.map, line[0]).run(values, before);
        ::close(line[0]);
    });

    learn::Capture capture;
    for (QByteArray request = receive(line[1]); !request.isEmpty(); request = receive(line[1])) {
        const QByteArray response = unit.serve(request);
        capture.add(true, request);
        capture.add(false, response);
        std::ignore = ::write(line[1], response.constData(), std::max<qsizetype>(1, response.size()));
    }

    tool.join();
    ::close(line[1]);
    return capture;
}

std::unique_ptr<PduChannel> channelTo(InventedUnit& unit) {
    return std::make_unique<UnitChannel>(unit);
}

void saveCaptures(InventedUnit& unit, const std::vector<ParameterFile>& probes, const QString& folder) {
    for (std::size_t i = 0; i < probes.size(); ++i) {
        QByteArray text = "# 38400,8N1\n";
        for (const learn::Burst& burst :
             runVendorTool(unit, probes[i].values, i > 0 ? probes[i - 1].values : ParameterSet()).bursts) {
            text += (burst.toModule ? "> " : "< ") + burst.bytes.toHex(' ') + '\n';
        }
        writeFile(folder + '/' + QString::number(i + 1) + ".txt", text);
    }
}

} // namespace r7::test
