// learn: probes, captures, and the profile that follows from them.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/diagnostics/suggestion.h"
#include "core/explain/explain.h"
#include "core/learn/foreign_report.h"
#include "core/learn/learner.h"
#include "core/learn/lesson_fit.h"
#include "core/learn/probes.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "core/write/saving_proof.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace r7::cli {
namespace {

using namespace learn;

void printChanges(const ParameterFile& probe, const ParameterSet& before) {
    std::vector<QStringList> rows;
    for (const Entry& entry : changesIn(probe, before)) {
        const Descriptor& descriptor = *entry.descriptor;
        rows.push_back({probe.model->fullLabel(descriptor), descriptor.kind == Kind::Curve
                                                                ? formatValue(descriptor, entry.value)
                                                                : displayValue(descriptor, entry.value).str()});
    }
    printTable(rows, "  ");
}

const QString& onlyOperand(const Arguments& arguments, const QString& usage) {
    if (arguments.operands.size() != 2) {
        throw Error(ErrorCode::Usage, Text::tr("Usage: %1").arg("r7ctl learn " + usage));
    }
    return arguments.operands[1];
}

ExitStatus writeProbes(const Arguments& arguments) {
    const std::vector<ParameterFile> probes = probesFor(modelNamed(onlyOperand(arguments, "probes MODEL -o DIR")));
    const QDir folder(arguments.value("output"));
    QStringList paths;
    for (std::size_t number = 1; number <= probes.size(); ++number) {
        paths << folder.filePath(QString("probe-%1").arg(number, 2, 10, QChar('0')) + parameterSuffix);
        requireNew(arguments, paths.back());
    }

    makeFolder(folder.path());
    tell(benchWarning());
    ParameterSet before;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        writeFile(paths[i], renderProbe(probes[i], before).toUtf8());
        if (!arguments.json()) {
            print(paths[i]);
            printChanges(probes[i], before);
        }
        before = probes[i].values;
    }

    if (arguments.json()) {
        printJson(QJsonArray::fromStringList(paths));
    }
    tell(Text::tr("For each test set: enter it in R7CFG, start a capture, write the module, read it back, and save the "
                  "capture."));
    return Done;
}

/// A request at a time, since a log may hold a million.
void printTrafficJson(const Capture& capture, const Traffic& traffic) {
    const auto orNull = [](const auto& value) { return value ? QJsonValue(*value) : QJsonValue(); };
    const bool isModbus = traffic.isModbus();
    QJsonObject head{{"protocol", isModbus ? "modbus-rtu" : "unknown"},
                     {"sure", isModbus || capture.isSure},
                     {"baud", orNull(capture.line.baud)},
                     {"parity", orNull(capture.line.parity)},
                     {"stop_bits", orNull(capture.line.stopBits)},
                     {"dtr", orNull(capture.line.dtr)},
                     {"rts", orNull(capture.line.rts)},
                     {"ends_in_frame", isModbus && traffic.endsInFrame}};
    if (capture.use) {
        QJsonArray stretches;
        for (const auto& [first, last] : capture.use->passedOver) {
            stretches.push_back(QJsonArray{first, last});
        }
        head["log"] = QJsonObject{{"rows", capture.use->rows},
                                  {"rows_used", capture.use->rowsUsed},
                                  {"bytes_used", qint64{capture.use->bytesUsed}},
                                  {"rows_passed_over", stretches}};
    }

    QByteArray text = QJsonDocument(head).toJson().trimmed().chopped(2) + ",\n    \"requests\": [";
    const char* before = "\n        ";
    for (const Exchange& exchange : std::span(traffic.exchanges).first(isModbus ? traffic.exchanges.size() : 0)) {
        QJsonArray values;
        std::ranges::copy(exchange.values, std::back_inserter(values));
        const QJsonObject request{{"unit", exchange.unit},
                                  {"function", exchange.function},
                                  {"address", exchange.address},
                                  {"count", exchange.count},
                                  {"values", values},
                                  {"done", exchange.outcome == Exchange::Outcome::Done}};
        text += std::exchange(before, ",\n        ") + QJsonDocument(request).toJson(QJsonDocument::Compact);
        if (text.size() > 1 << 16 && !printBytes(std::exchange(text, {}))) {
            return;
        }
    }
    printBytes(text + "\n    ]\n}\n");
}

ExitStatus showCapture(const Arguments& arguments) {
    const Capture capture = loadCapture(onlyOperand(arguments, "show CAPTURE"));
    const Traffic traffic = trafficIn(capture);
    if (arguments.json()) {
        printTrafficJson(capture, traffic);
        return Done;
    }

    const auto printLine = [](const Text& line) { return printBytes(line.str().toUtf8() + '\n'); };
    printLine(summaryOf(capture, traffic));
    if (traffic.isModbus()) {
        std::ignore = std::ranges::all_of(traffic.exchanges,
                                          [&](const Exchange& exchange) { return printLine(describe(exchange)); });
        return Done;
    }

    constexpr qsizetype enoughFrames = 10'000;
    std::ranges::for_each(
        framingOf({capture.bursts.begin(),
                   capture.bursts.begin() + std::min<qsizetype>(enoughFrames, std::ssize(capture.bursts))}),
        printLine);
    std::ignore = std::ranges::all_of(capture.bursts, [&](const Burst& burst) {
        return printLine((burst.toModule ? "> " : "< ") + m3::formatHex(burst.bytes));
    });
    return Done;
}

/// Either path may hold an equals sign of its own.
std::pair<QString, QString> splitPair(const QString& operand) {
    const qsizetype suffix = operand.indexOf(".toml=", 0, Qt::CaseInsensitive);
    const qsizetype at = suffix >= 0 ? suffix + 5 : operand.indexOf('=');
    if (at <= 0) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Give each test set with its capture, as in probe-01.r7.toml=one.pcapng."));
    }
    return {operand.left(at), operand.mid(at + 1)};
}

Material materialOf(const Arguments& arguments) {
    Material material{
        .serial = normalizeTyped(arguments.value("serial")),
        .firmware = static_cast<int>(std::clamp<std::int64_t>(parseDecimal(arguments.value("firmware"), 2), 0, 9999))};
    for (const QString& operand : arguments.operands.mid(1)) {
        const auto [file, capture] = splitPair(operand);
        material.lessons.push_back({loadParameterFile(file).file, loadCapture(capture), capture});
    }
    if (material.lessons.empty()) {
        splitPair({});
    }

    for (const QString& operand : arguments.values("action")) {
        material.actions.push_back(actionNamed(*material.lessons[0].file.model, operand.section('=', 0, 0)));
        material.actions.back().capture = loadCapture(operand.section('=', 1));
    }
    if (arguments.has("line")) {
        material.line = parseLine(arguments.value("line"));
    }
    return material;
}

QJsonObject learnedToJson(const Learned& learned) {
    QJsonArray keys;
    for (const auto& entry : learned.profile.jack->parameters) {
        keys.push_back(entry.first);
    }
    QJsonArray gaps;
    for (const Gap& gap : learned.gaps) {
        gaps.push_back(QJsonObject{{"key", gap.descriptor->key},
                                   {"reason", gap.reason.english()},
                                   {"in_part", keys.contains(gap.descriptor->key)}});
    }
    return {{"learned", keys}, {"left_out", gaps}};
}

ExitStatus writeProfile(const Arguments& arguments) {
    const QString path = arguments.value("output");
    requireNew(arguments, path);
    const Material material = materialOf(arguments);
    if (!isModbus(material.lessons)) {
        requireReadable(material.lessons);
        writeFile(path + ".report.txt", foreignReport(material.lessons).toUtf8());
        throw Error(ErrorCode::Unsupported, foreignNotice(path + ".report.txt"));
    }

    const Learned learned = learnProfile(material);
    writeFile(path, learned.text().toUtf8());
    for (std::size_t i = 0; i < material.lessons.size(); ++i) {
        if (const Text doubt = checkLesson(material.lessons, i); !doubt.isEmpty()) {
            tell(Text("%1: %2").arg(material.lessons[i].name, doubt));
        }
    }
    for (const Gap& gap : learned.gaps) {
        tell(Text("%1: %2").arg(gap.descriptor->key, describe(learned, gap)));
    }
    for (const Text& note : learned.notes) {
        tell(note);
    }

    if (arguments.json()) {
        printJson(learnedToJson(learned));
    } else {
        print(summaryOf(learned));
    }
    if (learned.furtherProbe) {
        const ParameterSet& last = material.lessons.back().file.values;
        const QString next = path + ".next" + parameterSuffix;
        writeFile(next, renderProbe(*learned.furtherProbe, last).toUtf8());
        tell(Text::tr("One more test set would detect more parameters: %1. Capture it, and add it to this command.")
                 .arg(next));
        if (!arguments.json()) {
            printChanges(*learned.furtherProbe, last);
        }
    }
    tell(caveat().str() + "\n  r7ctl read --link \"jack:PORT?profile=" + path + '"');
    tell(restoreWarning());
    return Done;
}

ExitStatus prove(const Arguments& arguments) {
    CommandLink connection(arguments);
    const auto device = connection.open(connection.station());
    if (awaitsPowerCycle(connection.store(), device->info())) {
        confirm(Text::tr("Have you switched the module off and on since the write?"), arguments.has("yes"));
    }

    const SavingVerdict verdict = proveSaving(*device, connection.store());
    if (arguments.json()) {
        printJson(QJsonObject{{"proven", verdict.isProven}, {"message", verdict.message.english()}});
    } else {
        print(verdict.message);
    }
    return verdict.isProven ? Done : Differences;
}

} // namespace

ExitStatus runLearn(const Arguments& arguments) {
    const QString& step = arguments.operands[0];
    if (step == "probes") {
        return writeProbes(arguments);
    }
    if (step == "show") {
        return showCapture(arguments);
    }
    if (step == "profile") {
        return writeProfile(arguments);
    }
    if (step == "prove") {
        return prove(arguments);
    }

    throw Error(ErrorCode::Usage, Text::tr("There is no command \"%1\". %2")
                                      .arg("learn " + step, suggest(step, {"probes", "show", "profile", "prove"})));
}

} // namespace r7::cli
