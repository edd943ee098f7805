// The controller's side of the mailbox, as docs/mailbox.md specifies it.
#include "core/explain/explain.h"
#include "core/mechatrolink/id_table.h"
#include "transport/sim/endpoint.h"
#include "transport/sim/sample_buffer.h"

namespace r7::sim {
namespace {

using namespace mailbox;

constexpr int kindAt = requestBody;
constexpr int stationAt = requestBody + 1;
constexpr int lengthAt = requestBody + 2;
constexpr int requestEnd = 116;
constexpr Nanoseconds lease = 5 * oneSecond;

struct Answer {
    Result result = Done;
    QByteArray bytes;
};

Answer answerOf(const Registers& registers) {
    return {Done, m3::unpackBytes(registers.data(), 2 * std::ssize(registers))};
}

QByteArray requestIn(const std::uint16_t* body) {
    return m3::unpackBytes(body + 3, std::min<int>(body[2], capacity));
}

/// What a controller would have read by ID_RD when the station came on line.
Registers identityRecord(Module& module) {
    const auto id = [&module](std::uint8_t code, std::uint8_t offset, int size) {
        return m3::toBytes(module.command(m3::idRd(code, offset, size))).mid(8, size);
    };
    const auto station = static_cast<std::uint16_t>(module.station);
    if (!module.connected) {
        return {station, identityUnknown, 0, 0, 0, 0, 0, 0};
    }

    QByteArray serial;
    while (serial.size() < 32 && !serial.contains('\0')) {
        serial += id(m3::SerialNumber, static_cast<std::uint8_t>(serial.size()), 8);
    }
    Registers record = m3::packBytes(id(m3::VendorId, 0, 4) + id(m3::DeviceCode, 0, 4) + id(m3::DeviceVersion, 0, 4) +
                                     serial.split('\0').first());
    record.insert(record.begin(), {station, static_cast<std::uint16_t>(record.size() - 6)});
    return record;
}

class ControllerMap : public RegisterMap {
public:
    ControllerMap(Rack& rack, int base) : rack_(rack), base_(base) {}

    Registers read(int address, int count) override {
        const int first = offsetOf(address, count);
        if (!has(AnswersInInputs)) {
            return readInputs(address, count);
        }

        Registers written(count);
        for (int i = 0; i < count && first + i < requestEnd; ++i) {
            written[i] = box_[first + i];
        }
        return written;
    }

    Registers readInputs(int address, int count) override {
        const int first = offsetOf(address, count);
        Registers values;
        for (int offset = first; offset < first + count;) {
            const bool isLive = offset >= liveBlocks && offset < ringsAt();
            const Registers block =
                isLive ? liveBlock((offset - liveBlocks) / liveSize) : Registers{plainRegister(offset)};
            for (std::size_t i = isLive ? (offset - liveBlocks) % liveSize : 0;
                 i < block.size() && offset < first + count; ++i, ++offset) {
                values.push_back(block[i]);
            }
        }

        // A late answer comes just when the PC has given up and starts its next request.
        if (first == 0 && std::exchange(deferred_, false)) {
            serve();
        }
        return values;
    }

    void write(int address, const Registers& values) override {
        const int first = address - base_;
        const auto end = first + std::ssize(values);
        const bool isClaim = has(AdmitsOnePc) && first >= claim && end <= claim + 3;
        if (!isClaim && (first < requestNumber || end > requestEnd)) {
            throw RegisterBus::IllegalAddress;
        }

        std::ranges::copy(values, box_.begin() + first);
        if (isClaim && end == claim + 3 && (leaseLeft() == 0 || owner_ == doubleWord(&box_[claim]))) {
            owner_ = doubleWord(&box_[claim]);
            leaseEnd_ = rack_.now() + lease;
        }
        if (!deferred_) {
            serve();
        }
    }

    bool changesModule(int address) const override {
        return address == base_ + requestNumber && isChangingRequest(&box_[requestBody]);
    }

    bool absorb(FaultKind fault, int writeAddress) override {
        if (writeAddress != base_ + requestNumber) {
            return false;
        }
        deferred_ = fault == FaultKind::LateAnswer;
        garbled_ = fault == FaultKind::CorruptBytes;
        return deferred_ || garbled_;
    }

private:
    bool has(Flag ability) const { return (rack_.abilities & ability) != 0; }
    int ringsAt() const {
        return liveBlocks + liveSize * (has(Compact) ? static_cast<int>(rack_.modules().size()) : 256);
    }
    Nanoseconds leaseLeft() const { return std::max<Nanoseconds>(0, leaseEnd_ - rack_.now()); }

    int size() const {
        if (has(Compact)) {
            return 1024;
        }
        return has(BuffersSamples) ? 16384 : ringsAt();
    }

    int offsetOf(int address, int count) const {
        if (address < base_ || address - base_ + count > size()) {
            throw RegisterBus::IllegalAddress;
        }
        return address - base_;
    }

    std::uint16_t flagWord() const {
        std::uint16_t word = rack_.abilities;
        word |= rack_.relaysCommands ? RelaysCommands : 0;
        word |= rack_.relaysMessages ? RelaysMessages : 0;
        word |= rack_.admitsToSimulating ? Simulator : 0;
        return word;
    }

    std::uint16_t plainRegister(int offset) const {
        if (offset <= longestMessage) {
            return Registers{signature0, signature1, 1, flagWord(), capacity}.at(offset);
        }
        if (offset >= liveBlocks) {
            return buffer_ ? buffer_->at(offset) : 0;
        }
        if (offset >= owner && offset < owner + 3 && leaseLeft() > 0) {
            const std::array<std::int64_t, 3> words{owner_, owner_ >> 16, leaseLeft() / 1'000'000};
            return static_cast<std::uint16_t>(words.at(offset - owner));
        }
        if (offset < stationBits || offset >= stationBits + 16) {
            return box_.at(offset);
        }

        std::uint16_t present = 0;
        for (const auto& entry : rack_.modules()) {
            present |= entry.first / 16 == offset - stationBits ? 1 << (entry.first % 16) : 0;
        }
        return present;
    }

    Registers liveBlock(int index) const {
        const int station = has(Compact) ? std::next(rack_.modules().begin(), index)->first : index;
        const Module* module = rack_.find(station);
        const auto label = static_cast<std::uint16_t>(has(Compact) ? station << 8 : 0);
        if (module == nullptr || !module->connected) {
            return {0, 0, 0, 0, 0, 0, 0, 0, 0, static_cast<std::uint16_t>(label | 1)};
        }

        Registers block = m3::packBytes(m3::toBytes(module->cyclicResponse()));
        block.insert(block.begin(), static_cast<std::uint16_t>(rack_.cycles()));
        block.push_back(label);
        return block;
    }

    void serve() {
        if (box_[requestNumber] == 0 || box_[requestNumber] == box_[answerNumber]) {
            return;
        }
        if (leaseLeft() > 0) {
            leaseEnd_ = rack_.now() + lease;
        }

        Answer answer = carryOut();
        if (std::exchange(garbled_, false) && !answer.bytes.isEmpty() && box_[kindAt] <= 2) {
            answer.bytes[0] = static_cast<char>(answer.bytes[0] ^ 0x55);
        }
        box_[answerNumber + 1] = answer.result;
        box_[answerNumber + 2] = static_cast<std::uint16_t>(answer.bytes.size());
        std::ranges::copy(m3::packBytes(answer.bytes), box_.begin() + answerNumber + 3);
        box_[answerNumber] = box_[requestNumber];
    }

    Answer carryOut() {
        Module* module = rack_.find(box_[stationAt]);
        if (module == nullptr) {
            return {NoStation};
        }
        if (box_[lengthAt] > capacity) {
            return {TooLong};
        }

        const int kind = box_[kindAt];
        const QByteArray request = requestIn(&box_[requestBody]);
        if (kind == 1 && request.size() == 16 && rack_.relaysCommands) {
            return {Done, m3::toBytes(module->command(m3::toFrame(request)))};
        }
        if (kind == 2 && rack_.relaysMessages) {
            const QByteArray response = module->message(request);
            return {response.isEmpty() ? NoAnswer : Done, response};
        }
        if (kind == 3 && has(GivesBack)) {
            module->giveBack();
            return {};
        }
        if (kind == 4 && has(KeepsIdentities)) {
            return answerOf(identitiesFrom(module->station));
        }
        if ((kind == 5 || kind == 6) && has(BuffersSamples)) {
            return useBuffer(kind == 5, module->station);
        }
        return {NotRelayed};
    }

    Registers identitiesFrom(int station) {
        Registers records;
        for (auto entry = rack_.modules().find(station); entry != rack_.modules().end(); ++entry) {
            const Registers record = identityRecord(*entry->second);
            if (records.size() + record.size() > capacity / 2) {
                break;
            }
            records.insert(records.end(), record.begin(), record.end());
        }
        return records;
    }

    Answer useBuffer(bool follow, int station) {
        if (!buffer_) {
            buffer_ = std::make_shared<SampleBuffer>(rack_, ringsAt(), size(), has(Compact) ? 1 : 4);
            rack_.observe(buffer_);
        }
        if (!buffer_->fits()) {
            return {NotRelayed};
        }

        const auto answer = follow ? buffer_->follow(station) : buffer_->snapshot(station, box_[requestBody + 3]);
        return answer ? answerOf(*answer) : Answer{NotRelayed};
    }

    Rack& rack_;
    int base_;
    std::array<std::uint16_t, liveBlocks> box_{};
    std::shared_ptr<SampleBuffer> buffer_;
    std::uint32_t owner_ = 0;
    Nanoseconds leaseEnd_ = 0;
    bool deferred_ = false;
    bool garbled_ = false;
};

} // namespace

bool isChangingRequest(const std::uint16_t* body) {
    const QByteArray request = requestIn(body).leftJustified(16, '\0');
    if (body[0] != 2) {
        return body[0] == 1 && request[0] == 0x20;
    }
    const QByteArray readCommands = request[13] == 0x02 ? "\x04\x06\x08\x0A\x0B\x0C" : "\x05\x0A\x0C";
    return request[4] == 0x7F && !readCommands.contains(request[15]);
}

std::unique_ptr<RegisterMap> controllerMap(Rack& rack, int base) {
    return std::make_unique<ControllerMap>(rack, base);
}

} // namespace r7::sim
