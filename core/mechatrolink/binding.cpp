#include "core/mechatrolink/binding.h"

namespace r7::m3 {
namespace {

VendorMessage message(const Model& model, int station, int channel, std::uint8_t command, Words data = {}) {
    return {static_cast<std::uint8_t>(station), model.messageCode, static_cast<std::uint8_t>(channel), command,
            std::move(data)};
}

std::uint16_t toWord(std::int64_t value) {
    return static_cast<std::uint16_t>(value);
}

Words expectWords(Words data, std::size_t count) {
    if (data.size() != count) {
        throw Error(ErrorCode::BadAnswer,
                    Text::tr("The module sent %1 data words where %2 belong. Try again.").arg(data.size(), count));
    }
    return data;
}

} // namespace

ReachMap messageReach(const Model& model) {
    ReachMap reach;
    for (const Descriptor& descriptor : model.parameters) {
        if (const auto& binding = descriptor.binding) {
            reach[descriptor.key] = {binding->read != 0, binding->write != 0, binding->resolution};
        }
    }
    return reach;
}

std::vector<VendorMessage> writeMessages(const Model& model, int station, const Descriptor& descriptor,
                                         const Value& value) {
    const Binding& binding = descriptor.binding.value();
    if (descriptor.kind != Kind::Curve) {
        return {message(model, station, binding.channel, binding.write, {toWord(std::get<std::int64_t>(value))})};
    }
    const auto& table = std::get<Table>(value);
    Words data{toWord(std::ssize(table))};
    std::vector messages{message(model, station, binding.channel, binding.writeCount, data)};
    for (const Point& point : table) {
        data.insert(data.end(), {toWord(point.x), toWord(point.y)});
    }
    if (!table.empty()) {
        messages.push_back(message(model, station, binding.channel, binding.write, data));
    }
    return messages;
}

VendorMessage actionMessage(const Model& model, int station, const Action& action, int channel, std::int64_t value) {
    return message(model, station, channel + 1, action.command, action.value ? Words{toWord(value)} : Words{});
}

Value readValue(const Model& model, int station, const Descriptor& descriptor, const Ask& ask) {
    const Binding& binding = descriptor.binding.value();
    if (descriptor.kind != Kind::Curve) {
        return fromWord(descriptor, expectWords(ask(message(model, station, binding.channel, binding.read)), 1)[0]);
    }
    const std::uint16_t count = expectWords(ask(message(model, station, binding.channel, binding.readCount)), 1)[0];
    if (count == 0) {
        return Table{};
    }
    return pointsOf(
        expectWords(ask(message(model, station, binding.channel, binding.read, {count})), 1 + 2 * std::size_t{count}));
}

std::int64_t fromWord(const Descriptor& descriptor, std::uint16_t word) {
    const std::int64_t number = descriptor.min < 0 ? std::int64_t{static_cast<std::int16_t>(word)} : std::int64_t{word};
    return number * (descriptor.binding ? descriptor.binding->resolution : 1);
}

Table pointsOf(const Words& data) {
    Table table;
    for (std::size_t at = 1; at + 1 < data.size(); at += 2) {
        table.push_back({static_cast<std::int16_t>(data[at]), static_cast<std::int16_t>(data[at + 1])});
    }
    return table;
}

} // namespace r7::m3
