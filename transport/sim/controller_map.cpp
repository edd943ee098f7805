// The controller's side of the mailbox, as docs/mailbox.md specifies it.
#include "core/mechatrolink/explain.h"
#include "transport/sim/endpoint.h"

namespace r7::sim {
namespace {

class ControllerMap : public RegisterMap {
public:
    ControllerMap(Rack& rack, int base) : rack_(rack), base_(base) {}

    Registers read(int address, int count) override {
        const int first = address - base_;
        if (first < 0 || first + count > 256 + 10 * 256) {
            throw RegisterBus::IllegalAddress;
        }
        Registers values;
        for (int offset = first; offset < first + count;) {
            const Registers block = offset < 256 ? Registers{headRegister(offset)} : liveBlock((offset - 256) / 10);
            for (std::size_t i = offset < 256 ? 0 : (offset - 256) % 10; i < block.size() && offset < first + count;
                 ++i, ++offset) {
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
        if (first < 32 || first + std::ssize(values) > 116) {
            throw RegisterBus::IllegalAddress;
        }
        std::ranges::copy(values, box_.begin() + first);
        if (!deferred_) {
            serve();
        }
    }

    bool changesModule(int address) const override {
        if (address != base_ + 32) {
            return false;
        }
        const QByteArray request = requestBytes().leftJustified(16, '\0');
        if (box_[33] == 1) {
            return request[0] == 0x20;
        }
        const QByteArray readCommands = request[13] == 0x02 ? "\x04\x06\x08\x0A\x0B\x0C" : "\x05\x0A\x0C";
        return request[4] == 0x7F && !readCommands.contains(request[15]);
    }

    bool absorb(FaultKind fault, int writeAddress) override {
        if (writeAddress != base_ + 32) {
            return false;
        }
        deferred_ = fault == FaultKind::LateAnswer;
        garbled_ = fault == FaultKind::CorruptBytes;
        return deferred_ || garbled_;
    }

private:
    std::uint16_t headRegister(int offset) const {
        if (offset < 5) {
            const int flags = (rack_.relaysCommands ? 1 : 0) | (rack_.relaysMessages ? 2 : 0) |
                              (rack_.admitsToSimulating ? 0x8000 : 0);
            return static_cast<std::uint16_t>(std::array{0x5237, 0x4D33, 1, flags, 160}.at(offset));
        }
        if (offset < 8 || offset > 23) {
            return box_.at(offset);
        }
        std::uint16_t present = 0;
        for (const auto& entry : rack_.modules()) {
            present |= entry.first / 16 == offset - 8 ? 1 << (entry.first % 16) : 0;
        }
        return present;
    }

    Registers liveBlock(int station) const {
        const Module* module = rack_.find(station);
        if (module == nullptr || !module->connected) {
            return {0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
        }
        Registers block = m3::packBytes(m3::toBytes(module->cyclicResponse()));
        block.insert(block.begin(), static_cast<std::uint16_t>(rack_.cycles()));
        block.push_back(0);
        return block;
    }

    QByteArray requestBytes() const { return m3::unpackBytes(&box_[36], std::min<int>(box_[35], 160)); }

    void serve() {
        if (box_[32] == 0 || box_[32] == box_[128]) {
            return;
        }
        Module* module = rack_.find(box_[34]);
        const bool isCommand = box_[33] == 1 && box_[35] == 16 && rack_.relaysCommands;
        const bool isMessage = box_[33] == 2 && rack_.relaysMessages;
        QByteArray response;
        if (module == nullptr) {
            box_[129] = 1;
        } else if (box_[35] > 160) {
            box_[129] = 4;
        } else if (!isCommand && !isMessage) {
            box_[129] = 3;
        } else {
            response =
                isCommand ? m3::toBytes(module->command(m3::toFrame(requestBytes()))) : module->message(requestBytes());
            box_[129] = response.isEmpty() ? 2 : 0;
        }
        if (std::exchange(garbled_, false) && !response.isEmpty()) {
            response[0] = static_cast<char>(response[0] ^ 0x55);
        }
        box_[130] = static_cast<std::uint16_t>(response.size());
        std::ranges::copy(m3::packBytes(response), box_.begin() + 131);
        box_[128] = box_[32];
    }

    Rack& rack_;
    int base_;
    std::array<std::uint16_t, 256> box_{};
    bool deferred_ = false;
    bool garbled_ = false;
};

} // namespace

std::unique_ptr<RegisterMap> controllerMap(Rack& rack, int base) {
    return std::make_unique<ControllerMap>(rack, base);
}

} // namespace r7::sim
