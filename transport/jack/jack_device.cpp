#include "transport/jack/jack_device.h"

#include "core/mechatrolink/binding.h"
#include "core/modules/pa1j_rules.h"
#include "transport/jack/register_map.h"
#include "transport/modbus/live_registers.h"

namespace r7 {

JackDevice::JackDevice(JackLink& link, const Profile& profile, const Identity& identity)
    : link_(link), info_{.identity = identity, .profile = profile} {
    for (const auto& [key, mapping] : map().parameters) {
        info_.reach[key] = registerReach(identity.model->parameter(key), mapping);
    }
    for (const auto& entry : map().actions) {
        info_.actions.insert(entry.first);
    }
    info_.relays = map().commandAddress && map().liveAddress;
    info_.givesBack = map().giveBackAddress.has_value();
    info_.link = link.place();
}

/// Neighbouring registers are read together; unmapped ones never, since reading may not be harmless.
std::map<int, std::uint16_t> JackDevice::readRegisters() {
    std::map<int, std::uint16_t> registers;
    for (const auto& [key, mapping] : map().parameters) {
        const bool curve = info_.identity.model->parameter(key).kind == Kind::Curve;
        for (int i = 0; i < mapping.type.words; ++i) {
            registers[(curve ? mapping.countAddress : mapping.address) + i] = 0;
        }
    }
    for (auto run = registers.begin(); run != registers.end();) {
        int count = 1;
        while (count < RegisterBus::longestRead && registers.contains(run->first + count)) {
            ++count;
        }
        const RegisterLabel label{Text::tr("Parameters"), [this, first = run->first](const Registers& words) {
                                      return describeRegisters(*info_.identity.model, map(), first, words);
                                  }};
        for (const std::uint16_t word : link_.read(info_.identity, run->first, count, label)) {
            (run++)->second = word;
        }
    }
    return registers;
}

Table JackDevice::readTable(const Descriptor& descriptor, int count) {
    if (count == 0) {
        return {};
    }
    if (count > int{mostPoints}) {
        throw Error(ErrorCode::Mismatch,
                    Text::tr("%1 holds the code %2, which the profile does not list. Correct the profile.")
                        .arg(descriptor.key, count));
    }
    const auto tableOf = [](Registers words) {
        words.insert(words.begin(), static_cast<std::uint16_t>(words.size() / 2));
        return m3::pointsOf(words);
    };
    return tableOf(link_.read(
        info_.identity, map().parameters.at(descriptor.key).address, 2 * count,
        {descriptor.label, [&](const Registers& words) { return formatValue(descriptor, tableOf(words)); }}));
}

ParameterSet JackDevice::read() {
    const std::map<int, std::uint16_t> registers = readRegisters();
    ParameterSet values;
    for (const Descriptor& descriptor : info_.identity.model->parameters) {
        const auto found = map().parameters.find(descriptor.key);
        if (found == map().parameters.end()) {
            continue;
        }
        const RegisterMapping& mapping = found->second;
        if (descriptor.kind == Kind::Curve) {
            values[descriptor.key] = readTable(descriptor, registers.at(mapping.countAddress));
            continue;
        }
        Registers words(mapping.type.words);
        for (int i = 0; i < mapping.type.words; ++i) {
            words[i] = registers.at(mapping.address + i);
        }
        // The counter comes before the setpoints in the model's order.
        values[descriptor.key] =
            fromRegisters(map(), descriptor, words, numberOf(values, "position.counter") == encoder::Ring);
    }
    return values;
}

void JackDevice::write(const Descriptor& descriptor, const Value& value) {
    const RegisterMapping& mapping = map().parameters.at(descriptor.key);
    const Text label = Text("%1 = %2").arg(descriptor.key, displayValue(descriptor, value));
    if (const auto* table = std::get_if<Table>(&value)) {
        link_.write(info_.identity, mapping.countAddress, {static_cast<std::uint16_t>(table->size())},
                    Text("%1 = %2").arg(Text::tr("Number of points"), table->size()));
        if (!table->empty()) {
            link_.write(info_.identity, mapping.address, pointRegisters(*table), label);
        }
    } else {
        link_.write(info_.identity, mapping.address, toRegisters(map(), descriptor, std::get<std::int64_t>(value)),
                    label);
    }
}

void JackDevice::perform(const Action& action, int channel, std::int64_t value) {
    const ActionMapping& mapping = map().actions.at(actionKey(action, channel));
    try {
        if (mapping.valueAddress) {
            link_.write(info_.identity, *mapping.valueAddress, {static_cast<std::uint16_t>(value)},
                        Text("%1 = %2").arg(action.value->label, displayValue(*action.value, value)));
        }
    } catch (const Error& error) {
        throw beforeSending(error); // the value alone does nothing
    }
    link_.write(info_.identity, mapping.address, {static_cast<std::uint16_t>(mapping.code)}, action.label);
}

Payload JackDevice::latest() {
    if (!map().liveAddress) {
        throw Error(ErrorCode::Unsupported, Text::tr("The profile maps no live values. Add its [live] table."));
    }
    return readLive(link_, info_.identity, map());
}

Payload JackDevice::relay(const Payload& command) {
    link_.write(info_.identity, map().commandAddress.value(), payloadRegisters(command), Text::tr("I/O data"));
    return latest();
}

void JackDevice::giveBack() {
    link_.write(info_.identity, map().giveBackAddress.value(), {1}, Text::tr("Give back"));
}

Payload readLive(JackLink& link, const Identity& unit, const JackMap& map) {
    return payloadFrom(link.read(unit, map.liveAddress.value(), payloadRegisterCount, {}));
}

} // namespace r7
