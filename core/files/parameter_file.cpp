#include "core/files/parameter_file.h"

#include "core/diagnostics/suggestion.h"
#include "core/files/own_units.h"
#include "core/files/toml_document.h"
#include "core/modules/validation.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace r7 {
namespace {

int stationOf(const TomlEntry& entry, const QString& source) {
    if (entry.type != TomlEntry::Type::Integer) {
        return parseStation(entry.text);
    }
    const qint64 station = entry.text.toLongLong();
    if (station < firstStation || station > lastStation) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1 is not a station address. Give 0x03 to 0xEF, as on the rotary switches.")
                        .arg(source.mid(entry.begin, entry.end - entry.begin)));
    }
    return static_cast<int>(station);
}

QString quotedText(const TomlEntry& entry) {
    if (entry.type != TomlEntry::Type::String) {
        throw Error(ErrorCode::Invalid, Text::tr("Put this text in double quotes."));
    }
    return entry.text;
}

/// "position.count_mode=3", or several with spaces between them.
ParameterSet parseAssignments(const Model& model, const QString& text) {
    ParameterSet values;
    for (const QString& assignment : text.split(' ', Qt::SkipEmptyParts)) {
        const Descriptor& descriptor = model.parameter(assignment.section('=', 0, 0));
        values[descriptor.key] = parseValue(descriptor, assignment.section('=', 1));
    }
    return values;
}

void readValue(const TomlEntry& entry, ParsedFile& parsed) {
    const QString name = entry.key.section('.', -1);
    if (QStringList{"format", "model", "station", "name", "notes", "serial", "use"}.contains(name)) {
        throw Error(ErrorCode::Invalid, Text::tr("This line stands under [%1], so it counts as part of that table. "
                                                 "Move it above the first table.")
                                            .arg(entry.key.section('.', 0, -2).left(40)));
    }

    const Descriptor& descriptor = parsed.file.model->parameter(entry.key);
    QString text = entry.text;
    const QString written = parsed.source.mid(entry.begin, entry.end - entry.begin).remove('"').remove('\'');
    const bool isWhole =
        descriptor.decimals == 0 && (descriptor.kind == Kind::Number || descriptor.kind == Kind::NumberChoice);
    if (isWhole && mayBeThousands(written)) {
        text = normalizeTyped(written).section('.', 0, 0); // files have always been read so
        parsed.problems.push_back(Problem::caution(
            entry.key,
            Text::tr("%1 is read as %2. If you mean %3, leave out the point.").arg(written, text, text + "000"),
            entry.line));
    }
    if (descriptor.kind != Kind::Curve && !text.trimmed().isEmpty()) {
        parsed.illegal[descriptor.key] = text;
    }
    parsed.file.values[descriptor.key] = parseValue(descriptor, text);
    parsed.illegal.erase(descriptor.key);
}

void readEntry(const TomlEntry& entry, ParsedFile& parsed) {
    ParameterFile& file = parsed.file;
    if (entry.key == "format" || entry.key == "model") {
        return;
    }

    if (entry.key == "station") {
        file.station = stationOf(entry, parsed.source);
        if (file.station > 9 && entry.type == TomlEntry::Type::Integer &&
            !parsed.source.mid(entry.begin, 2).startsWith('0')) {
            parsed.problems.push_back(Problem::caution(
                entry.key,
                Text::tr("%1 is decimal, so the rotary switches must show %2. To make that clear, write 0x%2.")
                    .arg(file.station, hex(file.station)),
                entry.line));
        }
    } else if (entry.key == "name") {
        file.name = quotedText(entry);
    } else if (entry.key == "notes") {
        file.notes = quotedText(entry);
    } else if (entry.key == "serial") {
        file.serial = normalizeTyped(quotedText(entry));
    } else if (!entry.key.contains('.') && entry.key != "use") {
        QStringList known{"format", "model", "station", "name", "notes", "serial", "use"};
        for (const Descriptor& descriptor : file.model->parameters) {
            known << descriptor.key;
        }
        throw Error(ErrorCode::Invalid, Text::tr("This key is unknown. %1").arg(suggest(entry.key, known)));
    } else if (!assignDisplayKey(file, entry.key, entry.text)) {
        readValue(entry, parsed);
    }
}

} // namespace

std::vector<Channel> channelsOf(const ParameterFile& file, const ParameterSet& known) {
    return withUnits(channelsOf(*file.model, known), usableUnits(file.units, known));
}

bool assignDisplayKey(ParameterFile& file, const QString& key, const QString& text) {
    if (key == "use") {
        file.use = file.model->use(normalizeTyped(text).replace('-', '_')).id;
        return true;
    }
    if (key == "watch.register") {
        file.registers = text.isEmpty() ? std::nullopt : std::optional(parseRegister(text, 6));
        return true;
    }
    if (key.startsWith("check.")) {
        assignPlanKey(file.checks, *file.model, key, text);
        return true;
    }
    if (!key.startsWith("units.") && !key.startsWith("watch.")) {
        return false;
    }

    QStringList known{"watch.register"};
    for (const Channel& channel : measuredChannels(*file.model)) {
        for (const char* name : {"unit", "zero", "full", "per_count", "made_for"}) {
            known << "units." + channel.id + '.' + name;
        }
    }
    if (!known.contains(key)) {
        throw Error(ErrorCode::Invalid, Text::tr("This key is unknown. %1").arg(suggest(key, known)));
    }

    const QString id = key.section('.', 1, 1);
    const QString name = key.section('.', 2);
    ChannelUnit unit = file.units.contains(id) ? file.units.at(id) : ChannelUnit();
    if (name == "unit") {
        unit.unit = text.trimmed();
    } else if (name == "made_for") {
        unit.madeFor = parseAssignments(*file.model, text);
    } else if (name == "zero") {
        unit.zero = text.isEmpty() ? 0 : parseReal(text);
    } else {
        std::optional<double>& number = name == "full" ? unit.full : unit.perCount;
        number = text.isEmpty() ? std::nullopt : std::optional(parseReal(text));
    }

    file.units[id] = unit;
    if (name == "unit" && text.isEmpty()) {
        file.units.erase(id);
    }
    return true;
}

Problems unitProblems(const ParameterFile& file) {
    Problems problems;
    for (const Channel& channel : file.units.empty() ? std::vector<Channel>() : measuredChannels(*file.model)) {
        const auto unit = file.units.find(channel.id);
        if (const auto problem = unit != file.units.end() ? checkUnit(channel, unit->second) : std::nullopt) {
            problems.push_back({"units." + channel.id, *problem});
        }
    }
    return problems;
}

ParsedFile parseParameterFile(const QString& source) {
    const TomlDocument document = parseToml(source);
    ParsedFile parsed{{}, source, document.problems};
    Problems& problems = parsed.problems;
    if (document.entries.empty() && !problems.empty()) {
        return parsed;
    }

    if (const auto problem = checkFormat(document, parameterFormat)) {
        problems.push_back(*problem);
        if (document.find("format") != nullptr) {
            return parsed;
        }
    }

    const TomlEntry* model = document.find("model");
    if (model == nullptr) {
        problems.push_back(
            {.key = "model",
             .text = Text::tr("The model is missing. Add a line such as model = \"STYVS1\" above the first table."),
             .line = 1});
        return parsed;
    }

    try {
        parsed.file.model = &modelNamed(model->text);
    } catch (const Error& error) {
        problems.push_back({.key = "model", .text = error.text(), .line = model->line});
        return parsed;
    }

    if (document.find("station") == nullptr) {
        problems.push_back(
            {.key = "station",
             .text = Text::tr("The station is missing. Add a line such as station = 0x03 above the first table."),
             .line = model->line});
    }

    for (const TomlEntry& entry : document.entries) {
        try {
            readEntry(entry, parsed);
        } catch (const Error& error) {
            problems.push_back({.key = entry.key.left(80), .text = error.text(), .line = entry.line});
        }
    }

    for (Problem& problem : unitProblems(parsed.file)) {
        const auto table = document.tableLines.find(problem.key);
        problem.line = table != document.tableLines.end() ? table->second : 0;
        problems.push_back(problem);
    }

    parsed.complete = !hasErrors(problems);
    if (std::ranges::count(problems, false, &Problem::warning) != std::ssize(parsed.illegal)) {
        parsed.illegal.clear();
    }

    Problems found = validate(*parsed.file.model, parsed.file.values);
    std::ranges::move(staleUnits(parsed.file), std::back_inserter(found));
    for (Problem& problem : found) {
        if (const TomlEntry* entry = document.find(problem.key)) {
            problem.line = entry->line;
        }
        problems.push_back(std::move(problem));
    }
    std::ranges::stable_sort(problems, {}, &Problem::line);
    return parsed;
}

ParsedFile inspectParameterFile(const QString& path) {
    try {
        return parseParameterFile(decodeText(readBytes(path, tomlSizeLimit)));
    } catch (const Error& error) {
        return {.problems = {{{}, error.text()}}};
    }
}

ParsedFile loadParameterFile(const QString& path) {
    ParsedFile parsed = parseParameterFile(readText(path, tomlSizeLimit));
    throwIfErrors(parsed.problems, ErrorCode::File, path);
    return parsed;
}

QJsonValue valueToJson(const Descriptor& descriptor, const Value& value) {
    if (const auto* table = std::get_if<Table>(&value)) {
        QJsonArray points;
        for (const Point& point : *table) {
            points.push_back(QJsonArray{decimalToDouble(point.x, 2), decimalToDouble(point.y, 2)});
        }
        return points;
    }

    const std::int64_t number = std::get<std::int64_t>(value);
    if (descriptor.kind == Kind::Flag) {
        return number != 0;
    }
    if (descriptor.kind == Kind::Choice) {
        return formatValue(descriptor, value);
    }
    return decimalToDouble(number, descriptor.decimals);
}

QJsonObject toJson(const ParameterFile& file) {
    QJsonObject parameters;
    for (const auto& [key, value] : file.values) {
        parameters[key] = valueToJson(file.model->parameter(key), value);
    }

    QJsonObject json{{"model", file.model->name}, {"station", file.station}, {"parameters", parameters}};
    for (const auto& [key, text] :
         {std::pair{"name", file.name}, {"notes", file.notes}, {"serial", file.serial}, {"use", file.use}}) {
        if (!text.isEmpty()) {
            json[key] = text;
        }
    }

    for (const auto& [id, unit] : file.units) {
        QJsonObject units = json["units"].toObject();
        units[id] = QJsonObject{{"unit", unit.unit},
                                {"zero", unit.zero},
                                {unit.full ? "full" : "per_count", unit.full.value_or(unit.perCount.value_or(0))}};
        json["units"] = units;
    }

    for (const auto& [id, plan] : file.checks) {
        QJsonObject checks = json["check"].toObject();
        checks[id] =
            QJsonObject{{"points", QJsonDocument::fromJson(pointsText(plan).toUtf8()).array()},
                        {"tolerance", plan.tolerance ? QJsonValue(*plan.tolerance) : QJsonValue()},
                        {"interval_months", plan.intervalMonths ? QJsonValue(*plan.intervalMonths) : QJsonValue()}};
        json["check"] = checks;
    }

    if (file.registers) {
        json["watch"] = QJsonObject{{"register", file.registers->text()}};
    }
    return json;
}

} // namespace r7
