// calc: a model's calculators, on a file.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/terminal/console.h"
#include "core/files/own_units.h"
#include "core/machine/record.h"
#include "core/parameters/decimal.h"

#include <QJsonObject>

namespace r7::cli {
namespace {

QString fieldList(const Procedure& procedure) {
    QStringList labels;
    for (const Field& field : procedure.fields) {
        labels << field.label;
    }
    return labels.join(", ");
}

} // namespace

QStringList typedFor(const Arguments& arguments, const Procedure& procedure) {
    QStringList typed = arguments.values("value");
    if (typed.size() == 1 && procedure.fields.size() > 1) {
        const QString text = normalizeTyped(typed[0]);
        typed = text.split(text.contains("..") ? ".." : ",");
    }
    if (typed.size() != std::ssize(procedure.fields) && !procedure.fields.empty()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Give --value with these, separated by commas: %1.").arg(fieldList(procedure)));
    }
    return typed;
}

ParameterFile editFile(const QString& path, const std::function<Text(ParameterFile&)>& change, bool dryRun) {
    ParsedFile parsed = loadParameterFile(path);
    const Text warning = change(parsed.file);
    if (!dryRun) {
        Record(BackupStore()).saveFile(path, updateParameterFile(parsed.source, parsed.file));
        tell(Text::tr("Saved %1.").arg(path));
    }

    if (!warning.isEmpty()) {
        tell(Text::tr("Warning: %1").arg(warning));
    }
    for (const Problem& problem : staleUnits(parsed.file)) {
        tell(describe(problem, path));
    }
    return parsed.file;
}

void storeWorked(const Arguments& arguments, const Worked& worked) {
    if (arguments.has("into")) {
        editFile(arguments.value("into"), [&worked](ParameterFile& file) { return takeWorked(file, worked); });
    }
}

ExitStatus runCalc(const Arguments& arguments) {
    const ParameterFile file = loadParameterFile(arguments.operands[0]).file;
    const Model& model = *file.model;
    const Procedure* procedure = model.procedure(arguments.operands.value(1));
    if (procedure == nullptr || !procedure->isCalculator) {
        std::vector<QStringList> rows;
        for (const Procedure& each : model.procedures) {
            if (each.isCalculator) {
                rows.push_back({each.id, each.title, "--value " + fieldList(each)});
            }
        }
        printTable(rows);
        if (arguments.operands.size() > 1) {
            throw Error(ErrorCode::Usage,
                        Text::tr("There is no calculator \"%1\". Choose one of these.").arg(arguments.operands[1]));
        }
        return Done;
    }

    const Worked worked = work(model, *procedure,
                               {.known = merged(model.defaults(), file.values),
                                .units = file.units,
                                .typed = typedFor(arguments, *procedure)});
    const auto take = [&](ParameterFile& target) { return takeWorked(target, worked, procedure->derivesUnit); };
    const ParameterFile changed = editFile(arguments.operands[0], take, arguments.has("dry-run"));
    std::vector<QStringList> rows;
    for (const auto& [key, value] : worked.values) {
        rows.push_back({key, displayValue(model.parameter(key), value)});
    }
    for (const auto& [id, unit] : worked.units) {
        rows.push_back({"units." + id, describe(unit)});
    }
    if (arguments.json()) {
        printJson(toJson(changed));
    } else {
        printTable(rows);
    }
    if (!worked.note.isEmpty()) {
        tell(worked.note);
    }
    return Done;
}

} // namespace r7::cli
