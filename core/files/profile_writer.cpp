// Writes profiles.
#include "core/files/profile.h"
#include "core/modules/catalog.h"

#include <QRegularExpression>

namespace r7 {
namespace {

template <class Numbers>
QString list(const Numbers& numbers) {
    QStringList items;
    for (const int number : numbers) {
        items << QString::number(number);
    }
    return '[' + items.join(", ") + ']';
}

QString rows(const std::vector<std::vector<int>>& lists) {
    QString text = "[\n";
    for (const std::vector<int>& each : lists) {
        text += "    " + list(each) + ",\n";
    }
    return lists.empty() ? "[]" : text + ']';
}

QString requestRows(const std::vector<WriteRequest>& requests) {
    std::vector<std::vector<int>> lists;
    for (const WriteRequest& request : requests) {
        lists.push_back({request.function, request.address});
        if (request.values.empty()) {
            lists.back().push_back(request.count);
        }
        lists.back().insert(lists.back().end(), request.values.begin(), request.values.end());
    }
    return rows(lists);
}

template <class Value>
QString line(const QString& key, const Value& value) {
    return QString("%1 = %2\n").arg(key).arg(value);
}

QString quoted(const QString& word) {
    return '"' + word + '"';
}

QString orderName(bool lowFirst) {
    return quoted(lowFirst ? "low-first" : "high-first");
}

QString typeName(const RegisterType& type) {
    if (type.signedOnLinear) {
        return quoted("count32");
    }
    return quoted((type.isSigned ? 'i' : 'u') + QString::number(16 * type.words));
}

QString inlineTable(const QString& lines) {
    return "{ " + lines.trimmed().replace('\n', ", ") + " }";
}

QString mappingText(const Descriptor& descriptor, const RegisterMapping& mapping) {
    const bool curve = descriptor.kind == Kind::Curve;
    QString text = line("address", mapping.address) + line("type", typeName(curve ? mapping.pointType : mapping.type));
    if (mapping.coarser != mapping.finer) {
        text += line("step", QString::number(static_cast<double>(mapping.coarser) / mapping.finer));
    }
    if (!mapping.codes.empty()) {
        text += line("codes", list(mapping.codes));
    }

    if (curve) {
        text += line("count", mapping.countAddress) + line("y", mapping.pointAddress(0, /*isY=*/true)) +
                line("stride", mapping.stride) + line("points", mapping.points) +
                line("whole", mapping.whole ? "true" : "false");
    }
    if (mapping.unused) {
        text += line("unused", *mapping.unused);
    }
    return inlineTable(text);
}

QString actionText(const ActionMapping& mapping) {
    QString text = line("address", mapping.address) + line("code", mapping.code);
    if (mapping.valueAddress) {
        text += line("value", *mapping.valueAddress);
    }
    if (mapping.function) {
        text += line("function", *mapping.function);
    }
    return inlineTable(text + line("before", mapping.before ? "true" : "false") +
                       line("after", mapping.after ? "true" : "false"));
}

QString identityText(const JackMap& jack) {
    QString text = "\n[identity]\n" + line("address", jack.signatureAddress) + line("expect", list(jack.signature)) +
                   line("function", jack.signatureFunction) + line("serial", jack.serialAddress) +
                   line("serial_registers", jack.serialRegisters) + line("serial_function", jack.serialFunction) +
                   line("text_order", orderName(jack.lowByteFirst));
    const QStringList forms{"hundredths", "bcd", "bytes", "text", "none"};
    if (jack.firmwareForm != FirmwareForm::None) {
        text += line("firmware", jack.firmwareAddress) + line("firmware_function", jack.firmwareFunction);
    }
    return text + line("firmware_form", quoted(forms.at(static_cast<int>(jack.firmwareForm))));
}

QString fixedText(const QString& key, const std::vector<WriteRequest>& requests) {
    if (std::ranges::all_of(requests, [](const WriteRequest& request) { return request.pdu.isEmpty(); })) {
        return "# Function, address, and the values.\n" + line(key, requestRows(requests));
    }

    QString frames;
    for (const WriteRequest& request : requests) {
        const QByteArray answer = request.pdu.isEmpty() ? request.bytes().left(5) : request.answer;
        frames += "    " +
                  quoted(request.bytes().toHex(' ').toUpper() + " -> " +
                         (answer.isEmpty() ? "none" : answer.toHex(' ').toUpper())) +
                  ",\n";
    }
    return "# Each request as it was seen, and how its reply starts.\n" + line(key + "_frames", "[\n" + frames + ']');
}

QString levelText(const QString& key, std::optional<bool> level) {
    return level ? line(key, *level ? "true" : "false") : QString();
}

QString savingText(Saving saving) {
    const QStringList lines{"\"stated\"",
                            "\"unproven\" # nobody has seen its writes outlast a loss of power; see r7ctl learn prove",
                            "\"proven\"", "\"failed\" # its writes were lost with the power"};
    return line("saving", lines.at(static_cast<int>(saving)));
}

QString jackText(const Model& model, const JackMap& jack) {
    QString text = "\n[line]\n" + line("baud", jack.line.baud) + line("parity", quoted(jack.line.parity)) +
                   line("stop_bits", jack.line.stopBits) + line("unit", jack.line.unit) +
                   levelText("dtr", jack.line.dtr) + levelText("rts", jack.line.rts) +
                   line("word_order", orderName(jack.lowWordFirst)) + line("read_function", jack.readFunction) +
                   line("read_offset", jack.readOffset) + line("write_function", jack.writeFunction) +
                   line("largest_request", jack.largestRequest) + identityText(jack);

    std::vector<std::vector<int>> constants;
    constants.reserve(jack.constants.size());
    for (const auto& [address, value] : jack.constants) {
        constants.push_back({address, value});
    }
    text += "\n[writing]\n" + fixedText("before", jack.before) + fixedText("after", jack.after) +
            "# Function, address, and the number of registers.\n" + line("requests", requestRows(jack.requests)) +
            line("constants", rows(constants));

    text += "\n[parameters]\n";
    for (const Descriptor& descriptor : model.parameters) {
        if (const auto found = jack.parameters.find(descriptor.key); found != jack.parameters.end()) {
            text += line(descriptor.key, mappingText(descriptor, found->second));
        }
    }

    text += "\n[actions]\n";
    for (const auto& [key, mapping] : jack.actions) {
        text += line(key, actionText(mapping));
    }
    return text;
}

} // namespace

QString renderProfile(const Profile& profile, const QStringList& header) {
    QString text;
    for (const QString& comment : header) {
        text += "# " + comment.simplified() + '\n';
    }

    text += line("format", 3) + savingText(profile.saving) + line("model", quoted(profile.model->shortName)) +
            line("confirmed", profile.confirmed ? "true" : "false");
    if (profile.jack) {
        text += jackText(*profile.model, *profile.jack);
    }

    text += "\n[status_bits]\n";
    for (const auto& [name, bit] : profile.statusBits) {
        text += line(name, bit);
    }
    text += "\n[command_bits]\n" + line("always", profile.commandAlways);
    for (const auto& [name, bit] : profile.commandBits) {
        text += line(name, bit);
    }
    return text;
}

QString withSaving(const QString& source, Saving saving) {
    static const QRegularExpression old(R"(^[ \t]*saving[ \t]*=.*\n)", QRegularExpression::MultilineOption);
    static const QRegularExpression format(R"(^[ \t]*format[ \t]*=.*\n)", QRegularExpression::MultilineOption);
    const QString lines = line("format", 3) + savingText(saving);
    return QString(source).remove(old).replace(format,
                                               source.contains("\r\n") ? QString(lines).replace('\n', "\r\n") : lines);
}

} // namespace r7
