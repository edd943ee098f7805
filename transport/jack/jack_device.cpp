#include "transport/jack/jack_device.h"

#include "core/mechatrolink/binding.h"
#include "transport/jack/register_map.h"
#include "transport/jack/write_plan.h"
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

/// With what shares a request with them, since a module may refuse to give half a value.
RegisterImage JackDevice::parameterRegisters() const {
    RegisterImage registers;
    RegisterImage points;
    for (const auto& [key, mapping] : map().parameters) {
        const bool curve = info_.identity.model->parameter(key).kind == Kind::Curve;
        for (int i = 0; i < mapping.type.words; ++i) {
            registers[(curve ? mapping.countAddress : mapping.address) + i] = 0;
        }
        if (curve) {
            points = pointImage(mapping, mapping.points);
        }
    }

    for (const WriteRequest& request : map().requests) {
        for (int address = request.address; address < request.address + request.count; ++address) {
            if (!points.contains(address) && !map().constants.contains(address)) {
                registers[address] = 0;
            }
        }
    }
    return registers;
}

/// Neighbouring registers are read together; unmapped ones never, since reading may not be harmless.
RegisterImage JackDevice::fetch(RegisterImage image, const Text& name, bool describes) {
    for (auto run = image.begin(); run != image.end();) {
        int count = 1;
        while (count < map().largestRequest && image.contains(run->first + count)) {
            ++count;
        }

        RegisterLabel label{name};
        if (describes) {
            label.content = [this, first = run->first](const Registers& words) {
                return describeRegisters(*info_.identity.model, map(), first, words);
            };
        }
        for (const std::uint16_t word :
             link_.read(info_.identity, run->first + map().readOffset, count, label, map().readFunction)) {
            (run++)->second = word;
        }
    }
    return image;
}

Table JackDevice::readTable(const Descriptor& descriptor, int count) {
    if (count == 0) {
        return {};
    }
    const RegisterMapping& mapping = map().parameters.at(descriptor.key);
    if (count > mapping.points) {
        throw Error(ErrorCode::Mismatch,
                    Text::tr("%1 holds the code %2, which the profile does not list. Correct the profile.")
                        .arg(descriptor.key, count));
    }
    return tableFrom(map(), mapping, fetch(pointImage(mapping, count), descriptor.label), count);
}

ParameterSet JackDevice::read() {
    const RegisterImage registers = fetch(parameterRegisters(), Text::tr("Parameters"), /*describes=*/true);
    ParameterSet values;
    for (const Descriptor& descriptor : info_.identity.model->parameters) {
        const auto found = map().parameters.find(descriptor.key);
        if (found == map().parameters.end()) {
            continue;
        }
        const RegisterMapping& mapping = found->second;
        if (descriptor.kind == Kind::Curve) {
            if (const int count = registers.at(mapping.countAddress);
                count <= mapping.points || count > int{mostPoints}) {
                values[descriptor.key] = readTable(descriptor, count);
            }
            continue;
        }
        Registers words(mapping.type.words);
        for (int i = 0; i < mapping.type.words; ++i) {
            words[i] = registers.at(mapping.address + i);
        }

        // A choice whose code was never seen is a value that this link cannot read.
        if (std::ranges::count(mapping.codes, unseenCode) > 0 && std::ranges::count(mapping.codes, words[0]) == 0) {
            continue;
        }
        // The counter comes before the setpoints in the model's order.
        values[descriptor.key] =
            fromRegisters(map(), descriptor, words, info_.identity.model->countsAreUnsigned(values));
    }
    return values;
}

void JackDevice::sendFixed(const std::vector<WriteRequest>& requests) {
    for (const WriteRequest& request : requests) {
        if (request.pdu.isEmpty()) {
            link_.write(info_.identity, request.address, request.values, Text::tr("Fixed write"), request.function);
        } else {
            link_.replay(info_.identity, request, Text::tr("Fixed write"));
        }
    }
}

/// Each parameter has the fixed writes around it, so that one write can be repeated or undone like any other.
void JackDevice::write(const Descriptor& descriptor, const Value& value) {
    PlannedWrites plan = planWrites(map(), descriptor, value);
    plan.values.merge(fetch(plan.kept, Text::tr("Parameters"), /*describes=*/true));
    const auto* table = std::get_if<Table>(&value);

    sendFixed(map().before);
    for (const WriteRequest& request : plan.requests) {
        Registers words(request.count);
        std::ranges::generate(words,
                              [&plan, address = request.address]() mutable { return plan.values.at(address++); });

        const bool isCount = table != nullptr && request.count == 1 &&
                             request.address == map().parameters.at(descriptor.key).countAddress;
        const Text label = isCount ? Text("%1 = %2").arg(Text::tr("Number of points"), table->size())
                                   : Text("%1 = %2").arg(descriptor.key, displayValue(descriptor, value));
        link_.write(info_.identity, request.address, words, label, request.function);
    }
    sendFixed(map().after);
}

void JackDevice::perform(const Action& action, int channel, std::int64_t value) {
    const ActionMapping& mapping = map().actions.at(actionKey(action, channel));
    const int function = mapping.function.value_or(map().writeFunction);
    try {
        if (mapping.before) {
            sendFixed(map().before);
        }
        if (mapping.valueAddress) {
            link_.write(info_.identity, *mapping.valueAddress, {static_cast<std::uint16_t>(value)},
                        Text("%1 = %2").arg(action.value->label, displayValue(*action.value, value)), function);
        }
    } catch (const Error& error) {
        throw beforeSending(error); // the value alone does nothing
    }

    link_.write(info_.identity, mapping.address, {static_cast<std::uint16_t>(mapping.code)}, action.label, function);
    try {
        if (mapping.after) {
            sendFixed(map().after);
        }
    } catch (const Error& error) {
        throw Error(ErrorCode::NoAnswer, error.text()); // it has run, but may not have been saved
    }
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
