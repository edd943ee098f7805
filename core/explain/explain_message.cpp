// Explains a function 42H message or its error response.
#include "core/explain/explain.h"
#include "core/mechatrolink/binding.h"
#include "core/mechatrolink/id_table.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"

#include <QtEndian>

namespace r7::m3 {
namespace {

const Model* modelWithMessageCode(std::uint8_t code, const Context& context) {
    if (code == 0) {
        return nullptr;
    }
    if (context.model != nullptr && context.model->messageCode == code) {
        return context.model;
    }
    const auto found = std::ranges::find(allModels(), code, &Model::messageCode);
    return found == allModels().end() ? nullptr : *found;
}

struct Meaning {
    Text title;
    const Descriptor* data = nullptr; // what the data words hold
};

Meaning meaningOf(const Model& model, const VendorMessage& message) {
    const std::uint8_t command = message.command;
    for (const Descriptor& descriptor : model.parameters) {
        const auto& binding = descriptor.binding;
        if (!binding || binding->channel != message.channel || command == 0) {
            continue;
        }
        if (command == binding->write) {
            return {Text::tr("Set %1").arg(model.fullLabel(descriptor)), &descriptor};
        }

        if (command == binding->read) {
            return {Text::tr("Read %1").arg(model.fullLabel(descriptor)), &descriptor};
        }
        if (command == binding->writeCount) {
            return {Text::tr("Set %1").arg(Text::tr("Number of points")), &descriptor};
        }
        if (command == binding->readCount) {
            return {Text::tr("Read %1").arg(Text::tr("Number of points")), &descriptor};
        }
    }

    for (const Action& action : model.actions) {
        if (action.route == Route::Message && action.command == command && message.channel >= 1 &&
            message.channel <= action.channels) {
            const Text title = action.channels > 1
                                   ? Text::join({Text::tr("Channel %1").arg(message.channel - 1), action.label}, " · ")
                                   : action.label;
            return {title, action.value ? &*action.value : nullptr};
        }
    }

    throw Error(ErrorCode::Invalid, Text::tr("The %1 has no command %2H on channel code %3H.")
                                        .arg(model.shortName, hex(command), hex(message.channel)));
}

Text explainWords(const Meaning& meaning, const Words& data, Explanation& out) {
    if (meaning.data == nullptr || (meaning.data->kind != Kind::Curve && data.size() > 1)) {
        throw Error(ErrorCode::Invalid, Text::tr("The message has more data than its command takes."));
    }
    if (meaning.data->kind != Kind::Curve) {
        const Value value = fromWord(*meaning.data, data[0]);
        const Text shown = displayValue(*meaning.data, value);
        out.fields.push_back({16, 2, meaning.data->label, checkValue(*meaning.data, value).value_or(shown)});
        return shown;
    }
    out.fields.push_back({16, 2, Text::tr("Number of points"), data[0]});

    int number = 0;
    for (const Point& point : pointsOf(data)) {
        ++number;
        out.fields.push_back({14 + 4 * number, 4, Text::tr("Point %1").arg(number),
                              Text("X %1 %, Y %2 %").arg(formatDecimal(point.x, 2), formatDecimal(point.y, 2))});
    }
    return Text::tr("%1 points").arg(data[0]);
}

void explainVendor(const QByteArray& bytes, const Context& context, Explanation& out) {
    const VendorMessage message = decodeVendor(bytes);
    const Model* model = modelWithMessageCode(message.model, context);
    if (model == nullptr) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr("Model code %1H is unknown. The LC2 has 01H and the STYVS1 has 02H.").arg(hex(message.model)));
    }

    const Meaning meaning = meaningOf(*model, message);
    out.fields.push_back({6, 2, Text::tr("Protocol ID"), "MG Co."});
    out.fields.push_back({8, 4, Text::tr("Data length"), Text::tr("%1 bytes").arg(4 + 2 * message.data.size())});
    out.fields.push_back({12, 1, Text::tr("Status"), bytes[12] == 0 ? Text::tr("Normal") : Text::tr("Must be zero")});
    out.fields.push_back({13, 1, Text::tr("Model", "field of a message"), model->name});
    out.fields.push_back({14, 1, Text::tr("Channel"), message.channel - 1});
    out.fields.push_back({15, 1, Text::tr("Command"), meaning.title});
    out.summary = Text("%1 %2: %3").arg(hex(message.station), model->shortName, meaning.title);
    if (!message.data.empty()) {
        out.summary = Text("%1 = %2").arg(out.summary, explainWords(meaning, message.data, out));
    }
}

void explainMemory(const QByteArray& bytes, const Context& context, Explanation& out) {
    const int count = qFromBigEndian<std::uint16_t>(bytes.constData() + 6);
    out.summary = Text::tr("Read memory");
    out.fields.push_back({5, 1, Text::tr("Mode"), Text::tr("Must be 13H: volatile memory, 4-byte items")});
    out.fields.push_back({6, 2, Text::tr("Items"), Text::tr("%1 (byte order assumed)").arg(count)});

    // An answer with one item is as long as a request. No item that can be read looks like a valid address but 0.
    const bool beyondMemory =
        bytes.size() == 12 && count == 1 && qFromBigEndian<std::uint32_t>(bytes.constData() + 8) > 0x19F;
    if (bytes.size() == 12 && !context.response.value_or(beyondMemory)) {
        const auto address = qFromBigEndian<std::uint32_t>(bytes.constData() + 8);
        readMemory(0, address, count);
        const IdItem* item = address % 4 == 0 ? idItem(static_cast<std::uint8_t>(address / 4)) : nullptr;
        out.fields.push_back(
            {8, 4, Text::tr("Address"), Text("%1H %2").arg(hex(address, 4), item != nullptr ? item->name : Text())});
        return;
    }
    if (bytes.size() != 8 + 4 * count) {
        throw Error(ErrorCode::Invalid, messageErrorText(0x03, 0));
    }

    for (int i = 0; i < count; ++i) {
        out.fields.push_back(
            {8 + 4 * i, 4, Text::tr("Item %1").arg(i + 1), hex(idNumber(bytes.mid(8 + 4 * i, 4)), 8) + 'H'});
    }
}

} // namespace

Explanation explainMessage(const QByteArray& bytes, const Context& context) {
    if (bytes.size() < 8) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("A message has at least 8 bytes, but this one has %1.").arg(bytes.size()));
    }

    const auto byte = [&bytes](int at) {
        return at < bytes.size() ? static_cast<std::uint8_t>(bytes[at]) : std::uint8_t{};
    };

    const bool failed = byte(1) == messageErrorFunction;
    const bool vendor = byte(4) == vendorSubfunction;
    const bool memory = byte(4) == readMemorySubfunction;
    Explanation out;
    Text subfunction = Text::tr("Unknown");
    if (vendor) {
        subfunction = Text::tr("Vendor command");
    } else if (memory) {
        subfunction = Text::tr("Read memory");
    }

    out.fields = {{0, 1, Text::tr("Station"), hex(byte(0))},
                  {1, 1, Text::tr("Function"), failed ? Text::tr("Error response") : Text::tr("Message")},
                  {2, 2, Text::tr("Extended address, status"), {}},
                  {4, 1, Text::tr("Subfunction"), subfunction}};

    if (failed) {
        out.summary = messageErrorText(byte(5), byte(12));
        out.fields.push_back({5, 1, Text::tr("Error code"), out.summary});
        if (byte(5) == vendorAreaError && bytes.size() >= 16) {
            out.fields.push_back({12, 1, Text::tr("Vendor error code"), hex(byte(12)) + 'H'});
            out.fields.push_back({13, 3, Text::tr("Model, channel, command"), {}});
        }
    } else if (vendor) {
        explainVendor(bytes, context, out);
    } else if (memory) {
        explainMemory(bytes, context, out);
    } else {
        throw Error(ErrorCode::Invalid, messageErrorText(0x01, 0));
    }
    return out;
}

} // namespace r7::m3
