// frames and decode, for PLC programmers.
#include "cli/commands/commands.h"
#include "cli/link/stated_settings.h"
#include "cli/terminal/console.h"
#include "core/explain/explain.h"
#include "core/mechatrolink/binding.h"

#include <QJsonArray>

#include <iostream>

namespace r7::cli {
namespace {

QString wordsOf(const QByteArray& bytes) {
    QStringList words;
    for (const std::uint16_t word : m3::packBytes(bytes)) {
        words << hex(word, 4);
    }
    return words.join(' ');
}

QJsonObject printExplanation(const QByteArray& bytes, const m3::Explanation& explanation, bool quiet) {
    QJsonArray fields;
    std::vector<QStringList> rows{{Text::tr("Byte"), Text::tr("Hex"), Text::tr("Field"), Text::tr("Meaning")}};
    for (const m3::FramePart& field : explanation.fields) {
        const QString range = QString::number(field.offset) +
                              (field.size > 1 ? '-' + QString::number(field.offset + field.size - 1) : QString());
        const QString digits = m3::formatHex(bytes.mid(field.offset, field.size));
        rows.push_back({range, digits, field.name, field.meaning});
        fields.push_back(QJsonObject{{"offset", field.offset},
                                     {"size", field.size},
                                     {"hex", digits},
                                     {"name", field.name.english()},
                                     {"meaning", field.meaning.english()}});
    }

    if (!quiet) {
        print(explanation.summary.str() + '\n');
        printTable(rows, "  ");
    }
    return {{"summary", explanation.summary.english()}, {"fields", fields}};
}

} // namespace

ExitStatus runFrames(const Arguments& arguments) {
    const ParameterFile file = loadParameterFile(arguments.operands[0]).file;
    const Model& model = *file.model;
    QStringList lines{"# " + Text::tr("%1 at %2").arg(model.name, hex(file.station)).str() +
                      (file.name.isEmpty() ? "" : ": " + file.name.simplified())};
    const auto comment = [&lines](const Text& text) { lines << "# " + text.str(); };
    if (model.messageCode == 0) {
        comment(Text::tr("This model does not support messages. Set its parameters through the configurator jack."));
    } else {
        comment(Text::tr("Send these 42H/7FH messages in order. A good response repeats the message."));
    }
    if (arguments.has("words")) {
        comment(Text::tr("Hexadecimal registers: byte 2k is the low half of register k, byte 2k+1 the high half."));
    }

    QJsonArray messages;
    QJsonArray skipped;
    QStringList skippedLines;
    for (const Descriptor& descriptor : model.parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        if (!value) {
            continue;
        }
        if (!descriptor.binding || descriptor.binding->write == 0) {
            skipped.push_back(descriptor.key);
            skippedLines << "#   " + descriptor.key + " = " + formatValue(descriptor, *value);
            continue;
        }

        for (const m3::VendorMessage& message : m3::writeMessages(model, file.station, descriptor, *value)) {
            const QByteArray bytes = m3::encode(message);
            const Text summary = m3::explain(bytes, {&model}).summary;
            lines << QString();
            comment(Text::tr("%1 (%2, command %3H, %4 bytes)")
                        .arg(summary.str().section(": ", 1), descriptor.key, hex(message.command), bytes.size()));

            if (message.data.size() > 1 + 2 * surePoints) {
                comment(Text::tr("Warning: %1")
                            .arg(Text::tr("The manual does not say whether one message can carry more than 16 points. "
                                          "Check the response.")));
            }
            lines << (arguments.has("words") ? wordsOf(bytes) : m3::formatHex(bytes));

            QJsonArray words;
            std::ranges::copy(m3::packBytes(bytes), std::back_inserter(words));
            messages.push_back(QJsonObject{{"key", descriptor.key},
                                           {"command", message.command},
                                           {"hex", m3::formatHex(bytes)},
                                           {"words", words},
                                           {"summary", summary.english()}});
        }
    }

    if (!skippedLines.isEmpty()) {
        lines << QString();
        comment(Text::tr("Messages cannot set these values. They need the configurator jack:"));
        lines += skippedLines;
    }
    if (arguments.json()) {
        printJson(QJsonObject{{"messages", messages}, {"unreachable", skipped}});
    } else {
        print(lines.join('\n'));
    }
    return Done;
}

ExitStatus runDecode(const Arguments& arguments) {
    m3::Context context;
    if (arguments.has("model")) {
        context.model = &modelNamed(arguments.value("model"));
    } else if (arguments.has("file")) {
        context.model = loadParameterFile(arguments.value("file")).file.model;
    }
    if (context.model != nullptr) {
        context.settings = statedSettings(arguments, *context.model);
    }
    const bool fromInput = arguments.operands.isEmpty() || arguments.operands == QStringList{"-"};
    std::vector<QByteArray> captures;
    if (!fromInput) {
        captures.push_back(m3::parseHex(arguments.operands.join('\n')));
    }
    for (std::string line; fromInput && !inputIsTerminal() && std::getline(std::cin, line);) {
        captures.push_back(m3::parseHex(QString::fromStdString(line)));
    }
    std::erase(captures, QByteArray());
    if (captures.empty()) {
        throw Error(ErrorCode::Usage, Text::tr("Give the bytes to explain, as in: r7ctl decode 03 42 00 00 7F …"));
    }

    QJsonArray json;
    ExitStatus status = Done;
    for (const QByteArray& bytes : captures) {
        const m3::Explanation explanation = m3::explain(bytes, context);
        if (!explanation.understood) {
            tell(explanation.summary);
            status = BadUsage;
            continue;
        }
        if (!json.isEmpty() && !arguments.json()) {
            print({});
        }
        json.push_back(printExplanation(bytes, explanation, arguments.json()));
        if (context.model != nullptr && bytes[0] == m3::DataRwa && bytes[1] == 0) {
            if (const Text assumed = layoutAssumption(*context.model, context.settings); !assumed.isEmpty()) {
                tell(assumed);
            }
        }
    }
    if (arguments.json() && !json.isEmpty()) {
        printJson(fromInput ? QJsonValue(json) : json[0]);
    }
    return status;
}

} // namespace r7::cli
