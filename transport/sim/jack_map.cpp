// A simulated module's configurator jack, laid out by the built-in profile.
#include "core/modules/catalog.h"
#include "transport/jack/register_map.h"
#include "transport/modbus/live_registers.h"
#include "transport/sim/endpoint.h"

namespace r7::sim {
namespace {

constexpr int registerCount = 256;

class SimulatedJack : public RegisterMap {
public:
    SimulatedJack(Rack& rack, int station)
        : rack_(rack), station_(station), map_(*builtInProfile(*module().model).jack) {}

    Registers read(int address, int count) override {
        if (address + count > registerCount) {
            throw RegisterBus::IllegalAddress;
        }
        translateRefusal([&] { module().throwIfBusy(); });

        Registers image(registerCount);
        const auto put = [&image](int at, const Registers& words) { std::ranges::copy(words, image.begin() + at); };
        put(map_.signatureAddress, map_.signature);
        put(map_.serialAddress, registersFrom(module().serial.toLatin1().leftJustified(32, '\0', true)));
        put(map_.firmwareAddress, {static_cast<std::uint16_t>(module().firmware)});
        put(*map_.stationAddress, {static_cast<std::uint16_t>(station_)});
        put(*map_.simulatorAddress, {static_cast<std::uint16_t>(rack_.admitsToSimulating ? 1 : 0)});
        put(*map_.liveAddress, payloadRegisters(module().response()));

        for (const Descriptor& descriptor : module().model->parameters) {
            const RegisterMapping& mapping = map_.parameters.at(descriptor.key);
            const Value& value = module().settings.at(descriptor.key);
            if (const auto* table = std::get_if<Table>(&value)) {
                put(mapping.countAddress, {static_cast<std::uint16_t>(table->size())});
                put(mapping.address, pointRegisters(*table));
            } else {
                put(mapping.address, toRegisters(map_, descriptor, std::get<std::int64_t>(value)));
            }
        }
        return {image.begin() + address, image.begin() + address + count};
    }

    void write(int address, const Registers& values) override {
        translateRefusal([&] {
            module().throwIfBusy();
            if (address == map_.commandAddress && values.size() == payloadRegisterCount) {
                module().relay(payloadFrom(values));
            } else if (address == map_.giveBackAddress && values == Registers{1}) {
                module().giveBack();
            } else if (!writeParameter(address, values) && (values.size() != 1 || !writeAction(address, values[0]))) {
                throw RegisterBus::IllegalAddress;
            }
        });
    }

    bool changesModule(int address) const override {
        return address != map_.giveBackAddress && std::ranges::none_of(map_.actions, [address](const auto& entry) {
                   return entry.second.valueAddress == address;
               });
    }

private:
    Module& module() const { return *rack_.find(station_); }

    template <class Operation>
    static void translateRefusal(const Operation& operation) {
        try {
            operation();
        } catch (const Refusal& refusal) {
            throw refusal.code == 0x09 ? RegisterBus::DeviceBusy : RegisterBus::IllegalValue;
        }
    }

    bool writeParameter(int address, const Registers& values) {
        for (const Descriptor& descriptor : module().model->parameters) {
            const RegisterMapping& mapping = map_.parameters.at(descriptor.key);
            const bool curve = descriptor.kind == Kind::Curve;
            if (curve && address == mapping.countAddress && values.size() == 1) {
                module().storeCount(values[0]);
            } else if (curve && address == mapping.address) {
                module().storePoints(values);
            } else if (address == mapping.address && std::ssize(values) == mapping.type.words) {
                module().store(descriptor.key, fromRegisters(map_, descriptor, values, /*ring=*/false));
            } else {
                continue;
            }
            return true;
        }
        return false;
    }

    bool writeAction(int address, std::uint16_t word) {
        for (const auto& [key, mapping] : map_.actions) {
            if (mapping.valueAddress == address) {
                actionValues_[address] = static_cast<std::int16_t>(word);
                return true;
            }
            if (mapping.address == address && mapping.code == word) {
                module().run(key.section('.', -1), key.startsWith("ch1.") ? 1 : 0,
                             mapping.valueAddress ? actionValues_[*mapping.valueAddress] : 0);
                return true;
            }
        }
        return false;
    }

    Rack& rack_;
    int station_;
    const JackMap& map_;
    std::map<int, std::int16_t> actionValues_;
};

} // namespace

std::unique_ptr<RegisterMap> jackMap(Rack& rack, int station) {
    return std::make_unique<SimulatedJack>(rack, station);
}

} // namespace r7::sim
