// new, check, show and set.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/files/own_units.h"
#include "core/files/project.h"
#include "core/files/toml_document.h"
#include "core/machine/record.h"
#include "core/modules/validation.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

QString keyOf(const QString& assignment) {
    return normalizeTyped(assignment).section('=', 0, 0).trimmed().toLower();
}

void assign(ParameterFile& file, const QString& assignment) {
    const qsizetype equals = foldToAscii(assignment).indexOf('=');
    if (equals < 0) {
        throw Error(ErrorCode::Usage, Text::tr("Write KEY=VALUE, with no spaces around the equals sign."));
    }

    const QString key = keyOf(assignment);
    QString text = assignment.mid(equals + 1); // a name keeps its own characters
    if (text.size() >= 2 && text.startsWith('"') && text.endsWith('"')) {
        text = text.mid(1, text.size() - 2);
    }

    if (key == "station") {
        file.station = parseStation(text);
    } else if (key == "name" || key == "notes") {
        (key == "name" ? file.name : file.notes) = text;
    } else if (key == "serial") {
        file.serial = normalizeTyped(text);
    } else if (assignDisplayKey(file, key, text)) {
        if (key == "watch.register" && file.registers) {
            tell(conversionOf(*file.registers));
        }
    } else if (const Descriptor& descriptor = file.model->parameter(key); text.isEmpty()) {
        file.values.erase(descriptor.key);
    } else {
        file.values[descriptor.key] = parseValue(descriptor, text);
    }
}

} // namespace

ExitStatus runNew(const Arguments& arguments) {
    const Model& model = modelNamed(arguments.operands[0]);
    const ParameterFile file{.model = &model,
                             .station =
                                 arguments.has("station") ? parseStation(arguments.value("station")) : firstStation,
                             .values = model.defaults()};
    if (arguments.has("output")) {
        requireNew(arguments, arguments.value("output"));
        Record(BackupStore()).saveFile(arguments.value("output"), renderParameterFile(file), Record::Saving::NewFile);
    }

    if (arguments.json()) {
        printJson(toJson(file));
    } else if (!arguments.has("output")) {
        printBytes(renderParameterFile(file).toUtf8());
    }
    return Done;
}

ExitStatus runCheck(const Arguments& arguments) {
    std::vector<ProjectEntry> entries;
    // Only the files of one folder make a machine. Loose files may well share a station.
    for (const QString& operand : arguments.operands) {
        std::ranges::move(inspectProject({operand}), std::back_inserter(entries));
    }

    QJsonArray json;
    bool failed = false;
    for (const auto& [path, parsed] : entries) {
        QJsonArray problems;
        for (const Problem& problem : parsed.problems) {
            tell(describe(problem, path));
            problems.push_back(QJsonObject{{"line", problem.line},
                                           {"key", problem.key},
                                           {"warning", problem.warning},
                                           {"message", problem.text.english()}});
        }

        const bool valid = !hasErrors(parsed.problems);
        failed = failed || !valid;
        json.push_back(QJsonObject{{"file", path}, {"valid", valid}, {"problems", problems}});
        if (valid && !arguments.json()) {
            print(Text::tr("%1: OK").arg(path));
        }
    }

    if (arguments.json()) {
        printJson(json);
    }
    return failed ? BadUsage : Done;
}

ExitStatus runShow(const Arguments& arguments) {
    const ParameterFile file = loadParameterFile(arguments.operands[0]).file;
    if (arguments.json()) {
        printJson(toJson(file));
        return Done;
    }

    print(Text::tr("%1 at %2").arg(file.model->name, hex(file.station)).str() +
          (file.name.isEmpty() ? "" : ": " + file.name));
    if (!file.serial.isEmpty()) {
        print(Text::tr("Serial number").str() + ": " + file.serial);
    }
    if (!file.notes.isEmpty()) {
        print(file.notes);
    }

    std::vector<QStringList> rows;
    for (const Descriptor& descriptor : file.model->parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        QString shown = Text::tr("Not set");
        if (value) {
            shown = descriptor.kind == Kind::Curve ? displayValue(descriptor, *value).str()
                                                   : withUnit(formatValue(descriptor, *value), descriptor.unit);
        }
        const bool changed = value && *value != descriptor.factory;
        rows.push_back(
            {changed ? "*" : " ", descriptor.key, shown,
             changed && descriptor.kind == Kind::Curve ? formatValue(descriptor, *value) : descriptor.label.str()});
    }

    for (const Channel& channel : channelsOf(file, file.values)) {
        if (channel.hasOwnUnit) {
            rows.push_back(
                {" ", "units." + channel.id, channel.engineering->unit,
                 Text::tr("One count is %1")
                     .arg(withUnit(QString::number(channel.engineering->factor), channel.engineering->unit))});
        }
    }

    for (const Channel& channel : channelsOf(file, file.values)) {
        if (const auto plan = file.checks.find(channel.id); plan != file.checks.end()) {
            rows.push_back({" ", "check." + channel.id, {}, describe(plan->second, channel.bestScale().unit)});
        }
    }

    if (!file.use.isEmpty()) {
        rows.push_back({" ", "use", file.use, file.model->use(file.use).label});
    }
    if (file.registers) {
        rows.push_back({" ", "watch.register", file.registers->text(), conversionOf(*file.registers)});
    }

    printTable(rows);
    for (const Problem& problem : staleUnits(file)) {
        tell(describe(problem, arguments.operands[0]));
    }
    print(Text::tr("* marks a change from the factory default."));
    return Done;
}

ExitStatus runSet(const Arguments& arguments) {
    const QString& path = arguments.operands[0];
    ParsedFile parsed = parseParameterFile(readText(path, tomlSizeLimit));
    if (parsed.file.model == nullptr) {
        throwIfErrors(parsed.problems, ErrorCode::File, path);
    }
    const ParameterFile before = parsed.file;

    // A bad value may be the very thing that is being corrected; any other would be lost, so it stops the edit.
    Problems problems = parsed.complete ? Problems() : parsed.problems;
    for (const QString& assignment : arguments.operands.mid(1)) {
        const QString key = keyOf(assignment);
        std::erase_if(problems, [&key](const Problem& problem) { return problem.key == key && problem.line > 0; });
        try {
            assign(parsed.file, assignment);
        } catch (const Error& error) {
            problems.push_back({key, error.text()});
        }
    }
    if (!hasErrors(problems)) {
        problems = validate(*parsed.file.model, parsed.file.values);
        std::ranges::copy(unitProblems(parsed.file), std::back_inserter(problems));
        trackUnits(before, parsed.file);
        std::ranges::copy(staleUnits(parsed.file), std::back_inserter(problems));
    }
    if (hasErrors(problems)) {
        problems.push_back({{}, Text::tr("The file was not saved.")});
        throwIfErrors(problems, ErrorCode::Invalid, path);
    }
    Record(BackupStore()).saveFile(path, updateParameterFile(parsed.source, parsed.file));
    for (const Problem& warning : problems) {
        tell(describe(warning, path));
    }
    if (arguments.json()) {
        printJson(toJson(parsed.file));
    }
    return Done;
}

} // namespace r7::cli
